import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@seq/seqio';
import { type Checks, dataFile, PYTHON, ROOT, run, scratchFile, script, seqio } from '../support.js';

const SINGLES = ['genbank/biopython_NC_005816.gb', 'legacy/bioperl_test_badlf.gcg'];
const ALL = [...SINGLES, 'legacy/biopython_Cw_prot.pir'];

const BIOPYTHON =
  'import sys\nfrom Bio import SeqIO\nfor r in SeqIO.parse(sys.argv[1], "pir"): print(r.id, r.seq.upper(), sep="\\t")';

/** A line for each record: its id and its residues. */
function ours(path: string): string {
  const records = seqio('convert', path, '--to', 'jsonl').trim().split('\n');
  return records
    .map((line) => JSON.parse(line) as Record<string, string>)
    .map(({ id, residues }) => `${id}\t${residues!.toUpperCase()}\n`)
    .join('');
}

function expectRead(format: string, files: readonly string[], peer: (path: string) => string): void {
  for (const file of files.map(dataFile)) {
    assert.equal(peer(scratchFile(`ours.${format}`, seqio('convert', file, '--to', format))), ours(file), file);
  }
}

const bioperl = (format: string) => (path: string) => run('perl', [script('legacy-residues.pl'), path, format]);

/** BioPerl's reading of our GAME has the residues, and each part of each feature. It has a spliced CDS whole, with its product. */
function expectGame(path: string): void {
  const [record] = parse(readFileSync(path));
  const written = scratchFile('ours.game', seqio('convert', path, '--to', 'game'));
  const peer = JSON.parse(run('perl', [script('flat-features.pl'), written, 'game'])) as {
    residues: string;
    features: { type: string; parts: number[][]; qualifiers: string[][] }[];
  };
  const ranges = (parts: readonly (readonly number[])[]): string[] =>
    parts.map(([start, end, strand]) => `${start}..${end} ${start === end ? '' : strand}`).sort();
  const parts = new Set(peer.features.flatMap(({ type, parts }) => ranges(parts).map((range) => `${type} ${range}`)));
  assert.equal(peer.residues, record!.residues.toUpperCase());
  for (const feature of record!.features) {
    const own = ranges(feature.parts.map(({ start, end, strand }) => [Math.min(start, end), end, strand]));
    for (const range of own) assert(parts.has(`${feature.type} ${range}`), `${path}: ${feature.type} ${range} is missing`);
    if (
      feature.type !== 'CDS' ||
      feature.get('trans_splicing') !== undefined ||
      (record!.circular && own.length > 1 && feature.parts.some(({ start }) => start === 1))
    )
      continue;
    const whole = peer.features.find(({ type, parts }) => type === 'CDS' && ranges(parts).join() === own.join());
    assert(whole, `${path}: the CDS at ${own} is not whole`);
    assert.equal(whole.qualifiers.find(([name]) => name === 'product')?.[1], feature.get('product'));
  }
}

export const checks: Checks = {
  'Biopython reads our PIR': () => expectRead('pir', ALL, (path) => run(PYTHON, ['-c', BIOPYTHON, path])),
  'BioPerl reads our PIR': () => expectRead('pir', ALL, bioperl('pir')),
  // BioPerl verifies the checksum, and reads one record from a file.
  'BioPerl reads our GCG': () => expectRead('gcg', SINGLES, bioperl('gcg')),
  'BioPerl reads our GAME': () =>
    [
      join(ROOT, 'examples', 'plasmid.gb'),
      ...['genbank/biopython_NC_005816.gb', 'genbank/biopython_NC_000932.gb'].map(dataFile),
    ].forEach(expectGame),
  'BioPerl reads our ACeDB': () => expectRead('ace', ALL, bioperl('ace')),
};
