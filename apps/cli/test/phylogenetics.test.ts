import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const files = {
  'cox.fa': '>E.coli(K12)\nACGTACG\n>b\nACGTACC\n',
  'rag.aln': 'CLUSTAL W\n\nb  GGCTTA\nc  GGTTTC\n',
  'shape.phy': '2 3\nb  010\nc  1?0\n',
};

function start() {
  const box = sandbox(files);
  return { ...box, run: (line: string) => box.seqio(line.split(' ')) };
}

test('aln concat joins by taxon, and saves the partitions and the names', () => {
  const { run, text } = start();
  const { status, stderr } = run(
    'aln concat cox.fa rag.aln shape.phy -o all.phy --partitions all.txt --name-map names.tsv --strict',
  );
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^seqio: filled 3 missing rows in 3 of 3 alignments\n.*mix types.*\n$/),
  ]);
  expect(text('all.phy')).toBe(
    ' 3 16\nE.coli_K12_  ACGTACG---------\nb            ACGTACCGGCTTA010\nc            -------GGTTTC1?0\n',
  );
  expect(text('all.txt')).toBe('DNA, cox = 1-7\nDNA, rag = 8-13\nBIN, shape = 14-16\n');
  expect(text('names.tsv')).toBe('old\tnew\nE.coli(K12)\tE.coli_K12_\nb\tb\nc\tc\n');
});

test('aln columns selects by character set and codon position, and the sets follow', () => {
  const { run, text } = start();
  run('aln concat cox.fa rag.aln -o all.jsonl');
  const third = run('aln columns all.jsonl --charset cox --charset rag --codon-position 3 --to fasta --partitions third.nex');
  expect(third).toEqual({ status: 0, stdout: '>E.coli(K12)\nGC--\n>b\nGCCA\n>c\n--TC\n', stderr: '' });
  expect(text('third.nex')).toContain('charset cox = 1-2;\n  charset rag = 3-4;');
  expect(run('aln columns all.jsonl --charset rag --to fasta -q').stdout).toContain('>b\nGGCTTA\n');
  expect(run('aln columns all.jsonl --codon-position 1,2').stderr).toMatch(/"rag" starts within one/);
  expect(run('aln columns all.jsonl --charset none')).toMatchObject({ status: 2, stderr: expect.stringMatching(/"cox", "rag"/) });
});

test('a job that fails leaves neither alignment nor partitions', () => {
  const { run, folder } = start();
  expect(run('aln columns cox.fa --range 1-3 -o out.phy --partitions out.txt').stderr).toMatch(/no character sets/);
  expect(run('aln concat cox.fa rag.aln -o out.phy --partitions cox.fa').status).toBe(2);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files));
});

test('safe names reach FASTA too', () => {
  expect(start().run('convert cox.fa --set safeNames=true').stdout).toMatch(/^>E.coli_K12_\n/);
});

test('a matrix of digits has a consensus and converts to FASTA, but to no format that would drop them', () => {
  const { run } = start();
  expect(run('aln consensus shape.phy').stdout).toBe('>consensus of 2 rows\n010\n');
  expect(run('convert shape.phy --to fasta').stdout).toBe('>b\n010\n>c\n1?0\n');
  expect(run('convert shape.phy --to genbank').status).toBe(2);
});

test('plain concat points to aln concat', () => {
  const { run } = start();
  const advises = (line: string) => run(line).stderr.includes('seqio aln concat');
  expect(['concat rag.aln', 'concat cox.fa cox.fa', 'concat cox.fa'].map(advises)).toEqual([true, true, false]);
});
