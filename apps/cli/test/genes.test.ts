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
