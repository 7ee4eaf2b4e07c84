import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Checks, dataFile, ROOT, run, scratchFile, seqio } from '../support.js';

/** gffread reads any start codon by the table and marks a stop with a dot, so the first residue and a last stop are left out. */
const proteins = (fasta: string): string[] =>
  fasta
    .split(/^>.*\n/m)
    .slice(1)
    .map((lines) => lines.replace(/\s/g, '').replaceAll('.', '*').replace(/\*$/, '').slice(1))
    .sort();

function converted(input: readonly string[], name: string, ...flags: string[]): string {
  const path = scratchFile(name);
  seqio('convert', ...input, '-o', path, '-q', ...flags);
  return path;
}

/** gffread gets our proteins from our GFF3 and GTF of a record, and gt accepts the GFF3. */
function checkProteins(path: string, name: string): void {
  // A CDS with a part on another record has no protein here, and gffread makes one of the rest.
  const ours = proteins(seqio('extract', path, '--translate', '--skip-invalid', '-q'));
  const count = seqio('convert', path, '--to', 'tsv', '--set', 'types=CDS', '-q').trim().split('\n').length - 1;
  assert(ours.length > count / 2);
  const [genome, gff3] = [converted([path], `${name}.fa`), converted([path], `${name}.gff3`, '--set', 'sequences=false')];
  for (const annotation of [gff3, converted([path], `${name}.gtf`)]) {
    const theirs = proteins(run('gffread', ['-g', genome, '-y', '-', annotation]));
    assert.deepEqual([theirs.length, ours.filter((protein) => !theirs.includes(protein))], [count, []], annotation);
  }
  assert.match(run('gt', ['gff3validator', '-typecheck', 'so', gff3]), /input is valid GFF3/);
}

/** tbl2asn reads our table without complaint, finds no error in its features, and makes our proteins of it. */
function checkTable(name: string, ...input: string[]): void {
  converted(input, `${name}.tbl`);
  const titled = seqio('convert', ...input, '--to', 'fasta', '-q').replace(
    /^(>\S+).*/gm,
    `$1 [organism=Example organism]${name === 'bakta' ? ' [gcode=11]' : ''}`,
  );
  const path = scratchFile(`${name}.fsa`, titled);
  const { status, stderr } = spawnSync('tbl2asn', ['-i', path, '-a', 's', '-V', 'vb'], { cwd: dirname(path), encoding: 'utf8' });
  assert.equal(status, 0);
  assert.doesNotMatch(stderr, /ERROR/);
  assert.doesNotMatch(readFileSync(scratchFile(`${name}.val`), 'utf8'), /^(ERROR|REJECT).*SEQ_FEAT/m);
  const proteinsOf = (...files: string[]): string[] => proteins(seqio('extract', ...files, '--translate', '-q'));
  assert.deepEqual(proteinsOf(scratchFile(`${name}.gbf`)), proteinsOf(...input));
}

const example = (name: string): string => join(ROOT, 'examples', name);

export const checks: Checks = {
  'gffread and gt on GenBank with CDSs and no mRNAs': () => checkProteins(dataFile('genbank/bioperl_U58726.gb'), 'bare'),
  'gffread and gt on GenBank with mRNAs': () => checkProteins(dataFile('genbank/bioperl_ATF14F8.gbk'), 'plant'),
  'gffread and gt on EMBL with several isoforms of a gene'() {
    const path = run('dpkg', ['-L', 'emboss-test'])
      .split('\n')
      .find((line) => line.endsWith('/test/embl/inv.dat'));
    checkProteins(path!, 'worm');
  },

  'gffread reads the transcripts of our BED'() {
    const path = dataFile('genes/gencode_human_chr1.gff3');
    const structures = (file: string): string[] =>
      run('gffread', ['--table', '@strand,@exons,@cds', file]).replace(/\.$/gm, '').split('\n').sort();
    assert(structures(path).length > 2);
    assert.deepEqual(structures(converted([path], 'gencode.bed')), structures(path));
  },

  'tbl2asn takes our table of GFF3': () => checkTable('example', example('genes.gff3'), '--fasta', example('genes.fasta')),
  'tbl2asn takes our table of GTF': () =>
    checkTable('yeast', dataFile('genes/refseq_yeast_chr1.gtf'), '--fasta', dataFile('genes/refseq_yeast_chr1.fa')),
  'tbl2asn takes our table of Bakta': () => checkTable('bakta', dataFile('genes/bakta.gff3')),
  'tbl2asn takes our table of spliced GenBank': () => checkTable('spliced', dataFile('genbank/bioperl_U58726.gb')),
};
