import { expect, it } from 'vitest';
import { sandbox } from './run.js';

const GTF = ['CDS 2 11 . + 1 short', 'CDS 1 6 . + 0 long', 'CDS 10 18 . + 0 long']
  .map((line) => line.split(' '))
  .map((columns) => `c\tx\t${columns.slice(0, 6).join('\t')}\tgene_id "g"; transcript_id "${columns[6]}";\n`)
  .join('');
const files = {
  'a.gtf': GTF,
  'a.fa': '>c\nATGAAACCCTGGTTTTAA\n',
  'a.jsonl': '{"id":"c","residues":"","features":[{"type":"CDS","location":"1..7"}]}\n',
  'p.gff': 'c\tProdigal:2\tCDS\t1\t9\t.\t+\t0\tID=a\n',
  'p.fa': '>c\nATGTGATAA\n',
};
const seqio = (line: string) => sandbox(files).seqio(line.split(' '));

it('extract names the transcript, and can keep the longest', () => {
  expect(seqio('extract a.gtf --fasta a.fa --translate --longest --name-by transcript_id').stdout).toBe(
    '>long [locus_tag=g] [transcript_id=long] [type=CDS] [record=c] [location=join(1..6,10..18)]\nMKWF\n',
  );
});

it('extract trims a CDS to its frame, and --fasta serves any input without residues', () => {
  expect(seqio('extract a.gtf --fasta a.fa --type CDS --in-frame').stdout).toContain('[trimmed=1,0]\nGAAACCCTG\n');
  expect(seqio('extract a.jsonl --fasta a.fa --in-frame').stdout).toContain('[trimmed=0,1]\nATGAAA\n');
});

it('--table overrides a code that was only assumed', () => {
  expect(seqio('extract p.gff --fasta p.fa --translate --table 4').stdout).toMatch(/\nMW\n$/);
});

it("--strict refuses to lose a feature's source", () => {
  expect(seqio('convert p.gff --fasta p.fa --to genbank --strict')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('source'),
  });
});

// Two isoforms, a CDS that lies directly under its gene, and a gene whose exons are only implied.
const GFF3 = `gene 1 18 + . ID=g;Name=abc
mRNA 1 18 + . ID=long;Parent=g
exon 1 6 + . Parent=long
exon 10 18 + . Parent=long
CDS 1 6 + 0 Parent=long;protein_id=p1
CDS 10 18 + 0 Parent=long;protein_id=p1
mRNA 1 9 + . ID=rna;Parent=g;transcript_id=short
exon 1 9 + . Parent=rna
CDS 1 9 + 0 ID=p2;Parent=rna
gene 4 12 - . ID=h
CDS 4 12 - 0 Parent=h
gene 7 18 + . ID=i
mRNA 7 18 + . ID=implied;Parent=i
CDS 7 18 + 0 Parent=implied
`.replace(/^(\S+ \S+ \S+) (.*)$/gm, (_, place: string, rest: string) => `c x ${place} . ${rest}`.replaceAll(' ', '\t'));

it.each([
  ['--translate', 4],
  ['--translate --qualifier protein_id', 1],
  ['--translate --longest', 3],
  ['--translate --name-by Name', 4],
  ['--type exon', 3],
  ['--type gene,mRNA', 6],
])('extract %s builds only some features of GFF3, and gives what all of them give', (flags, count) => {
  const box = sandbox({ 'a.gff3': GFF3, 'a.fa': files['a.fa'] });
  box.seqio('convert a.gff3 --fasta a.fa -o a.jsonl'.split(' '));
  const { stdout } = box.seqio(`extract a.gff3 --fasta a.fa ${flags}`.split(' '));
  expect(stdout.match(/^>/gm)).toHaveLength(count);
  expect(stdout).toBe(box.seqio(`extract a.jsonl ${flags}`.split(' ')).stdout);
});
