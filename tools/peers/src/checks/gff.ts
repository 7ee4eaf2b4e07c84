import assert from 'node:assert/strict';
import { type Checks, dataFile, run, scratchFile, seqio } from '../support.js';

function asGff3(name: string): string {
  const path = scratchFile('out.gff3');
  seqio('convert', dataFile(name), '-o', path, '-q');
  return path;
}

const validates = (name: string) => (): void =>
  assert.match(run('gt', ['gff3validator', '-typecheck', 'so', asGff3(name)]), /input is valid GFF3/);

const sequences = (fasta: string): string[] =>
  fasta
    .split(/^>.*\n/m)
    .slice(1)
    .map((lines) => lines.replace(/\s/g, '').toUpperCase())
    .sort();

export const checks: Checks = {
  'gt accepts the GFF3 of E. coli': validates('pairs/ecoli_NC_000913.new.gb.gz'),
  'gt accepts the GFF3 of a chloroplast with trans-splicing': validates('genbank/biopython_NC_000932.gb'),
  'gt accepts the GFF3 of spliced genes': validates('genbank/bioperl_ATF14F8.gbk'),

  'gt splices the same mRNAs from our GFF3'() {
    const name = 'genbank/bioperl_NT_021877.gbk';
    const [gff, fasta] = [scratchFile('spliced.gff3'), scratchFile('spliced.fa')];
    seqio('convert', dataFile(name), '-o', gff, '--set', 'sequences=false', '-q');
    seqio('convert', dataFile(name), '-o', fasta, '-q');
    const sorted = scratchFile('sorted.gff3', run('gt', ['gff3', '-sort', gff]));
    const theirs = sequences(run('gt', ['extractfeat', '-type', 'exon', '-join', '-seqfile', fasta, '-matchdescstart', sorted]));
    assert(theirs.length > 0);
    assert.deepEqual(theirs, sequences(seqio('extract', dataFile(name), '--type', 'mRNA', '-q')));
  },
};
