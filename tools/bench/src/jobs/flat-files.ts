import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { genbankInput } from '../inputs.js';
import type { Job } from '../job.js';
import { biopython, CACHE, library, sameBytes, seqio, textOf } from '../support.js';

const seqret = (input: string, ...flags: string[]): string[] => [
  'seqret',
  '-auto',
  '-sformat',
  'genbank',
  input,
  '-stdout',
  ...flags,
];

/** Throws unless both files give the same list, and it is not empty. */
function sameFacts(factsOf: (text: string) => string[], what: string): (ours: string, peer: string) => void {
  return (ours, peer) => {
    const [a, b] = [factsOf(textOf(ours)), factsOf(textOf(peer))];
    assert(a.length > 0, `no ${what} in ${ours}`);
    assert(a.length === b.length && a.every((fact, index) => fact === b[index]), `the ${what} differ: ${ours} and ${peer}`);
  };
}

// seqret words titles, headers and newer feature keys its own way, so only what both must agree on is compared.
const sameResidues = sameFacts((text) => text.split(/^>.*\n/m).slice(1), 'residues');
const sameEntries = sameFacts(
  (text) => (text.match(/^ {5}[a-z].*|^FT {3}\S+ +[^,\n]*/gm) ?? []).map((line) => line.replace(/^FT +\S+ +/, '')),
  'features or residues',
);

// Each of these parsers merges or respells qualifiers in its own way, so the records, residues and features are compared.
const sameCounts = sameFacts((text) => text.trim().split(' ').slice(0, 3), 'counts');

/** A race with a parser from npm. That is no dependency of the project, so it is installed into the cache when first needed. */
function againstPackage(name: string, peerPackage: string, version: string): Job {
  return {
    name,
    title: 'parse GenBank in the library, touching every residue, location and qualifier',
    target: 20,
    memoryTarget: 150,
    async prepare() {
      const input = await genbankInput();
      const folder = join(CACHE, `${name}-${version}`);
      if (!existsSync(join(folder, 'package-lock.json')))
        execFileSync('npm', [
          'install',
          '--prefix',
          folder,
          '--ignore-scripts',
          '--no-audit',
          '--no-fund',
          `${peerPackage}@${version}`,
        ]);
      const peer = { ...library('parse-genbank-npm.ts', folder, peerPackage, input), name: `${peerPackage} ${version}` };
      return { ours: library('parse-genbank.ts', input), peer, check: sameCounts };
    },
  };
}

export const jobs: Job[] = [
  {
    name: 'genbank-parse',
    title: 'parse GenBank in the library, touching every residue, location and qualifier',
    target: 4,
    memoryTarget: 150,
    async prepare() {
      const input = await genbankInput();
      return { ours: library('parse-genbank.ts', input), peer: biopython('parse-genbank.py', input), check: sameBytes };
    },
  },
  againstPackage('genbank-parser', 'genbank-parser', '3.0.0'),
  againstPackage('genbank-teselagen', '@teselagen/bio-parsers', '0.4.38'),
  {
    name: 'genbank-fasta',
    title: 'GenBank to FASTA',
    target: 1,
    memoryTarget: 150,
    async prepare() {
      const input = await genbankInput();
      return {
        ours: seqio('convert', input, '--to', 'fasta', '-q'),
        peer: { name: 'EMBOSS seqret', command: seqret(input, '-osformat', 'fasta') },
        check: sameResidues,
      };
    },
  },
  {
    name: 'genbank-embl',
    title: 'GenBank to EMBL',
    target: 2.5,
    memoryTarget: 150,
    async prepare() {
      const input = await genbankInput();
      return {
        ours: seqio('convert', input, '--to', 'embl', '-q'),
        peer: { name: 'EMBOSS seqret -feature', command: seqret(input, '-osformat', 'embl', '-feature') },
        check: sameEntries,
      };
    },
  },
];
