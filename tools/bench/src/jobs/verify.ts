import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Feature, SeqRecord } from '@seq/core';
import { readFile, writeFile } from '@seq/seqio/node';
import type { Contender, Job, Race } from '../job.js';
import { genome } from '../strains.js';
import { cached, dataFile, seqio, textOf } from '../support.js';

const TRACES = [
  'trace/biopython_3730.ab1',
  'sanger/Spec-2xU6gRNA-1.ab1',
  'sanger/BZO903-13409037-13409037.ab1',
  'sanger/ice_good_example_edited.ab1',
];
const WELLS = 96;
const PLASMID_LENGTH = 10_000;
/** The call that the reference lacks, in each read. */
const PLANTED = 150;

async function plate(): Promise<string[]> {
  const names = Array.from({ length: WELLS }, (_, well) => `well${well}.ab1`);
  const folder = await cached('verify-plate', (path) => {
    mkdirSync(path);
    names.forEach((name, well) => copyFileSync(dataFile(TRACES[well % TRACES.length]!), join(path, name)));
  });
  return names.map((name) => join(folder, name));
}

/** The first `length` bases of E. coli with their genes, in which the reads take the place of the last. */
function reference(length: number): Promise<string> {
  return cached(`verify-${length}.gb`, async (path) => {
    const [host] = await readFile(genome('NC_002695')).toArray();
    const reads = await Promise.all(TRACES.map(async (name) => (await readFile(dataFile(name)).toArray())[0]!.residues));
    const insert = reads.map((calls) => calls.slice(0, PLANTED) + calls.slice(PLANTED + 1)).join('');
    const start = length - insert.length;
    const features = [
      ...host!.features.filter(({ end }) => end < start),
      new Feature({ type: 'CDS', location: `${start + 1}..${length}` }),
    ];
    const residues = host!.residues.slice(0, start) + insert;
    await writeFile(path, [new SeqRecord({ id: 'clone', circular: true, residues, features })], { format: 'genbank' });
  });
}

async function race(length: number): Promise<Race> {
  const [reads, path] = [await plate(), await reference(length)];
  return {
    ours: { ...seqio('verify', path, ...reads, '--format', 'json'), statuses: [1] },
    peer: convertAndWait(reads),
    check(ours, converted) {
      const result = JSON.parse(textOf(ours)) as {
        reads: { placed: boolean }[];
        variants: { confident: boolean; ref: string }[];
      };
      if (result.reads.filter(({ placed }) => placed).length !== WELLS) throw new Error('not every read was placed');
      const found = result.variants.filter(({ confident, ref }) => confident && ref === '').length;
      if (found !== TRACES.length) throw new Error(`${found} insertions were found, and ${TRACES.length} planted`);
      if (textOf(converted).split('\n').length <= 4 * WELLS) throw new Error('not every read was converted');
    },
  };
}

/** The aim is twice the time of converting, plus a second. That is half the speed of converting and waiting half a second. */
function convertAndWait(reads: string[]): Contender {
  const { command } = seqio('convert', ...reads, '--to', 'fastq', '-q');
  return { name: 'seqio convert, plus 0.5 s', command: ['sh', '-c', '"$@" && sleep 0.5', 'sh', ...command] };
}

export const jobs: Job[] = [
  {
    name: 'verify-plate',
    title: 'Check 96 AB1 files against a 10 kb plasmid',
    target: 0.5,
    prepare: () => race(PLASMID_LENGTH),
  },
  {
    name: 'verify-genome',
    title: 'Check 96 AB1 files against an annotated 5 Mb genome',
    prepare: () => race(5_000_000),
  },
];
