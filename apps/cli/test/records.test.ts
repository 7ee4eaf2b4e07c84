import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const plasmid = readFileSync(new URL('../../../examples/plasmid.gb', import.meta.url), 'utf8');
const fastq = (...rows: string[][]) => rows.map(([id, bases, scores]) => `@${id}\n${bases}\n+\n${scores}\n`).join('');
const FILES = {
  'a.fa': '>c10 one\nACGTNN\n>c2 two\nacg\n',
  'b.fa': '>c2 again\nACG\n',
  'r1.fq': fastq(['a/1', 'ACGT', 'IIII'], ['b/1', 'ACGT', 'III!'], ['c/1', 'ACGT', 'IIII']),
  'r2.fq': fastq(['a/2', 'GGCC', 'I!!!'], ['b/2', 'GGCC', 'IIII'], ['c/2', 'GGCC', 'IIII']),
  'names.csv': '\ufeff"c2","two"\r\n\r\nc9,nine\r\n',
};

test.each([
  ['filter a.fa b.fa --max-n 0.3 --description-pattern (?i)^TWO', '>c2 two\nacg\n'],
  ['head a.fa b.fa -n 1', '>c10 one\nACGTNN\n'],
  ['dedupe b.fa a.fa --by sequence', '>c2 again\nACG\n>c10 one\nACGTNN\n'],
  ['sort a.fa b.fa --by natural --to tab', 'c2\tacg\nc2\tACG\nc10\tACGTNN\n'],
  ['rename a.fa b.fa --pattern ^(c)\\d+ --replacement $1{n} --case upper', '>c1 one\nACGTNN\n>c2 two\nACG\n>c3 again\nACG\n'],
  [
    'rename b.fa --pattern (c)(?<digit>\\d)(x)? --replacement ${1}0_{nr}_${digit}$<digit>$3_$0$&$$1',
    '>c0_1_22_c2c2$1 again\nACG\n',
  ],
  ['rename a.fa --pattern 1* --replacement _', '>_c__0_ one\nACGTNN\n>_c_2_ two\nacg\n'],
  ['rename a.fa --map names.csv', '>c10 one\nACGTNN\n>two two\nacg\n'],
  [
    'table b.fa r2.fq',
    'id\tlength\tGC(%)\tmean_quality\tfile\nc2\t3\t66.67\t\tb.fa\na/2\t4\t100.00\t1.25\tr2.fq\nb/2\t4\t100.00\t40.00\tr2.fq\nc/2\t4\t100.00\t40.00\tr2.fq\n',
  ],
  ['filter --paired r1.fq r2.fq --min-quality 20 --to fasta', '>c/1\nACGT\n>c/2\nGGCC\n'],
])('%s', (line, stdout) => expect(sandbox(FILES).seqio(line.split(' '))).toMatchObject({ status: 0, stdout }));

test('a record keeps its features through the stages, and can be written under its versioned accession', () => {
  const versioned = plasmid
    .replace(/^(ACCESSION|VERSION).*\n/gm, '')
    .replace(/^KEYWORDS/m, 'ACCESSION   X1\nVERSION     X1.3\n$&');
  const { seqio } = sandbox({ 'p.gb': versioned });
  expect(seqio(['sample', 'p.gb', '-n', '1']).stdout).toBe(seqio(['convert', 'p.gb']).stdout);
  expect(seqio(['sort', 'p.gb', '--to', 'fasta', '--set', 'id=accession.version']).stdout).toMatch(/^>X1\.3 /);
});

test.each(['$2', '${name}', '{kv}'])('rename refuses %s, which stands for nothing', (replacement) => {
  const result = sandbox(FILES).seqio(['rename', 'a.fa', '--pattern', '(c)', '--replacement', replacement]);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(replacement) });
});

test('trim --quality 0 keeps every call', () => {
  expect(sandbox(FILES).seqio(['trim', 'r2.fq', '--quality', '0'])).toMatchObject({ status: 0, stdout: FILES['r2.fq'] });
});

test('trim keeps two files in step', () => {
  const { seqio, text } = sandbox(FILES);
  const { stderr } = seqio(['trim', '--paired', 'r1.fq', 'r2.fq', '--min-length', '2', '-o', 't1.fq', '-O', 't2.fa']);
  expect([text('t1.fq'), text('t2.fa')]).toEqual([
    fastq(['b/1', 'ACG', 'III'], ['c/1', 'ACGT', 'IIII']),
    '>b/2\nGGCC\n>c/2\nGGCC\n',
  ]);
  expect(stderr).toContain('left out 1 pair');
});

test('paired files can keep their names', () => {
  const { seqio, text } = sandbox(FILES);
  seqio(['head', '--paired', 'r1.fq', 'r2.fq', '-n', '1', '--out-dir', 'out', '--keep-names']);
  expect([text('out/r1.fq'), text('out/r2.fq')]).toEqual([fastq(['a/1', 'ACGT', 'IIII']), fastq(['a/2', 'GGCC', 'I!!!'])]);
});

test('split keeps pairs together, in two files or one', () => {
  const { seqio, text, folder } = sandbox(FILES);
  seqio(['split', '--paired', 'r1.fq', 'r2.fq', '--parts', '2', '--out-dir', 'two']);
  expect(readdirSync(join(folder, 'two'))).toHaveLength(4);
  expect([text('two/part-00002_R1.fastq'), text('two/part-00002_R2.fastq')]).toEqual([
    fastq(['c/1', 'ACGT', 'IIII']),
    fastq(['c/2', 'GGCC', 'IIII']),
  ]);
  seqio(['split', '--paired', '--records', '2', '--out-dir', 'one'], seqio(['head', '--paired', 'r1.fq', 'r2.fq']).stdout);
  expect(text('one/part-00002.fastq')).toBe(fastq(['c/1', 'ACGT', 'IIII'], ['c/2', 'GGCC', 'IIII']));
});

test('mates that disagree are an error that leaves neither output', () => {
  const { seqio, folder } = sandbox({ 'r1.fq': FILES['r1.fq'], 'r2.fq': FILES['r2.fq'].replace('c/2', 'd/2') });
  const { status, stderr } = seqio(['sample', '--paired', 'r1.fq', 'r2.fq', '--share', '1', '-o', 's1.fq', '-O', 's2.fq']);
  expect([status, readdirSync(folder)]).toEqual([2, ['r1.fq', 'r2.fq']]);
  expect(stderr).toMatch(/r1.fq and r2.fq, record "c\/1".*pair 3.*"d\/2"/);
});

test('stats prints the rows of the good files, and exits 2', () => {
  const { status, stdout, stderr } = sandbox({ ...FILES, 'bad.fq': '@a\nAC\n' }).seqio([
    'stats',
    '-T',
    'bad.fq',
    'a.fa',
    'gone.fa',
    'b.fa',
  ]);
  expect([status, stdout.split('\n').map((line) => line.split('\t')[0])]).toEqual([2, ['file', 'a.fa', 'b.fa', '']]);
  expect(stderr).toMatch(/bad.fq.*truncated.*\n.*gone.fa/);
});

test('grep --positions lists more matches than the heap could hold', () => {
  const { seqio, text } = sandbox({ 'cg.fa': `>a\n${'CG'.repeat(200_000)}\n` });
  const { status } = seqio(['grep', 'cg.fa', '--motif', 'CG', '--positions', '-o', 'out.tsv'], '', {
    NODE_OPTIONS: '--max-old-space-size=48',
  });
  expect([status, text('out.tsv').split('\n').length]).toEqual([0, 400_002]);
});
