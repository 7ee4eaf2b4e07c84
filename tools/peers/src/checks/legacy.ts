import assert from 'node:assert/strict';
import { type Checks, dataFile, PYTHON, run, scratchFile, script, seqio } from '../support.js';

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

export const checks: Checks = {
  'Biopython reads our PIR': () => expectRead('pir', ALL, (path) => run(PYTHON, ['-c', BIOPYTHON, path])),
  'BioPerl reads our PIR': () => expectRead('pir', ALL, bioperl('pir')),
  // BioPerl verifies the checksum, and reads one record from a file.
  'BioPerl reads our GCG': () => expectRead('gcg', SINGLES, bioperl('gcg')),
  'BioPerl reads our ACeDB': () => expectRead('ace', ALL, bioperl('ace')),
};
