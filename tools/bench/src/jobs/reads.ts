import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fastqInput, gzippedFastqInput, longReadsInput, shortRecordsInput } from '../inputs.js';
import type { Contender, Job, Race } from '../job.js';
import { biopython, library, ROOT, sameBytes, seqio, textOf } from '../support.js';

const peer = (...command: string[]): Contender => ({ name: command.slice(0, -1).join(' '), command });
const toFasta = (input: string): Contender => seqio('convert', input, '--to', 'fasta', '--set', 'lineWidth=0');

function streaming(
  name: string,
  title: string,
  target: number | undefined,
  input: () => Promise<string>,
  race: (input: string) => Race,
): Job {
  return { name, title, target, memoryTarget: 150, prepare: async () => race(await input()) };
}

// seqkit 2.3 gives wrong quartiles where all lengths are equal, so those columns are left out.
const SHARED_COLUMNS = ['num_seqs', 'sum_len', 'min_len', 'avg_len', 'max_len', 'sum_gap', 'N50', 'Q20(%)', 'Q30(%)', 'GC(%)'];

function figuresOf(path: string): number[] {
  const [names = [], values = []] = textOf(path)
    .split('\n')
    .map((line) => line.split('\t'));
  const figures = SHARED_COLUMNS.map((name) => Number(values[names.indexOf(name)]));
  assert(figures.every(Number.isFinite), `a column is missing in ${path}`);
  return figures;
}

const stats = (input: string): Race => ({
  ours: seqio('stats', '-a', '-T', input),
  peer: peer('seqkit', 'stats', '-a', '-T', input),
  check: (ours, theirs) => assert.deepEqual(figuresOf(ours), figuresOf(theirs)),
});

const fastqToFasta = (input: string): Race => ({ ours: toFasta(input), peer: peer('seqkit', 'fq2fa', input), check: sameBytes });

export const jobs: Job[] = [
  streaming('fastq-fasta', 'FASTQ to FASTA', 1.2, fastqInput, fastqToFasta),
  streaming('fastq-gzip', 'FASTQ to FASTA, from gzip', 1.3, gzippedFastqInput, (input) => ({
    ours: toFasta(input),
    peer: peer('seqtk', 'seq', '-A', input),
    check: sameBytes,
  })),
  streaming('stats', 'stats -a on FASTQ', 2, fastqInput, stats),
  streaming('fastq-records', '`for await` over FASTQ records in the library', 2, fastqInput, (input) => ({
    ours: library('read-fastq.ts', input),
    peer: biopython('read-fastq.py', input),
    check: sameBytes,
  })),
  streaming('long-reads', 'long reads to FASTA', undefined, longReadsInput, fastqToFasta),
  streaming('short-records', 'rewrap short FASTA records', 1, shortRecordsInput, (input) => ({
    ours: seqio('convert', input, '--set', 'lineWidth=70'),
    peer: peer('seqkit', 'seq', '-w', '70', input),
    check: sameBytes,
  })),
  streaming('short-stats', 'stats on short FASTA records', 1, shortRecordsInput, (input) => ({
    ours: seqio('stats', '-T', input),
    peer: peer('seqkit', 'stats', '-T', input),
    check: sameBytes,
  })),
  {
    name: 'start',
    title: 'convert a 3 kb plasmid',
    // Within 1.6 times the peer's time.
    target: 0.625,
    prepare: () => ({
      ours: seqio('convert', join(ROOT, 'examples', 'plasmid.gb'), '--to', 'embl'),
      peer: { name: '`node -e 0`', command: [process.execPath, '-e', '0'] },
      check: (ours) => assert.match(textOf(ours), /^ID {3}[^]*\n\/\/\n$/),
    }),
  },
];
