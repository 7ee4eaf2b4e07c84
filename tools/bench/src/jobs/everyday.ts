import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  chromosomeInput,
  distinctRecordsInput,
  fastqInput,
  genbankInput,
  matesInput,
  shortRecordsInput,
  smallGenomeInput,
} from '../inputs.js';
import type { Contender, Job, Race } from '../job.js';
import { biopython, CACHE, cached, sameBytes, seqio, textOf } from '../support.js';

interface Row extends Omit<Job, 'prepare'> {
  input(): Promise<string>;
  /** Each command line is split at its spaces, and the input is added to it. */
  readonly ours: string;
  readonly peer: string;
  readonly check?: Race['check'];
}

const program = (line: string, ...more: string[]): Contender => ({ name: line, command: [...line.split(' '), ...more] });

function row({ input, ours, peer, check = sameBytes, target = 1, ...job }: Row): Job {
  async function prepare(): Promise<Race> {
    const path = await input();
    return { ours: seqio(...ours.split(' '), path), peer: program(peer, path), check };
  }
  return { ...job, target, prepare };
}

const linesOf = (path: string): string[] => textOf(path).trimEnd().split('\n');
const idsOf = (path: string): string[] => linesOf(path).flatMap((line, index) => (index % 4 ? [] : line.split(' ', 1)));

/** Each side has random numbers of its own, so only the sizes of the samples can agree. */
function sameSize(ours: string, peer: string): void {
  const [us, them] = [idsOf(ours).length, idsOf(peer).length];
  assert(them > 0 && Math.abs(us - them) < 0.05 * them, `the samples have ${us} and ${them} reads`);
}

/** Compares the first columns of two tables, of which ours may have a heading. */
const sameColumns =
  (count: number, headings: number) =>
  (ours: string, peer: string): void => {
    const cut = (line: string): string => line.split('\t', count).join();
    const [us, them] = [linesOf(ours).slice(headings), linesOf(peer)];
    assert.equal(us.length, them.length);
    us.forEach((line, index) => assert.equal(cut(line), cut(them[index]!)));
  };

/** getorf leaves out the stop codon, and also gives the few ORFs that run off an end. */
function sameOrfs(ours: string, peer: string): void {
  const sequencesOf = (path: string): string[] =>
    textOf(path)
      .split(/^>.*\n/m)
      .slice(1)
      .map((lines) => lines.replaceAll('\n', '').toUpperCase());
  const [us, them] = [sequencesOf(ours), sequencesOf(peer)];
  const known = new Set(them);
  assert(
    us.every((orf) => known.has(orf.slice(0, -3))),
    'getorf lacks one of our ORFs',
  );
  assert(us.length > 0.99 * them.length, `we found ${us.length} ORFs, and getorf ${them.length}`);
}

const reads = { input: fastqInput, memoryTarget: 150 };
const short = { input: shortRecordsInput, memoryTarget: 150 };

const tabInput = async (): Promise<string> => {
  const [node, ...args] = seqio('convert', await shortRecordsInput(), '-q', '--to', 'tab', '-o').command;
  return cached('hairpin.tab', (path) => execFileSync(node!, [...args, path]));
};

const rows: Row[] = [
  { ...reads, name: 'trim', title: 'trim reads by quality', ours: 'trim', peer: 'seqtk trimfq' },
  {
    ...reads,
    name: 'filter',
    title: 'filter reads by length and quality',
    target: 1.5,
    ours: 'filter --min-length 100 --min-quality 25',
    peer: 'seqkit seq -m 100 -Q 25',
  },
  {
    ...reads,
    name: 'filter-pattern',
    title: 'filter reads by a pattern in the id',
    ours: 'filter --id-pattern :1\\d+$',
    peer: 'seqkit grep -r -p :1\\d+$',
  },
  {
    ...reads,
    name: 'grep-motif',
    title: 'keep the reads that have a motif',
    target: 3,
    ours: 'grep --motif GCTTCCCTGACGA',
    peer: 'seqkit grep -s -p GCTTCCCTGACGA',
  },
  { ...reads, name: 'head', title: 'the first million reads', ours: 'head -n 1000000', peer: 'seqkit head -n 1000000' },
  {
    ...reads,
    name: 'sample-share',
    title: 'sample a tenth of the reads',
    ours: 'sample --share 0.1',
    peer: 'seqkit sample -p 0.1',
    check: sameSize,
  },
  {
    ...reads,
    name: 'sample-count',
    title: 'sample 10,000 reads',
    ours: 'sample -n 10000',
    peer: 'seqkit sample -2 -n 10000',
    check: sameSize,
  },
  {
    ...short,
    input: distinctRecordsInput,
    name: 'dedupe-id',
    title: 'dedupe short records by id',
    ours: 'dedupe',
    peer: 'seqkit rmdup',
  },
  {
    ...reads,
    name: 'dedupe-sequence',
    title: 'dedupe reads by sequence',
    ours: 'dedupe --by sequence',
    peer: 'seqkit rmdup -s -P',
  },
  { input: distinctRecordsInput, name: 'sort', title: 'sort short records by id', ours: 'sort', peer: 'seqkit sort' },
  {
    ...reads,
    name: 'rename',
    title: 'rename reads by a pattern',
    ours: 'rename --pattern ^ST-(\\w+) --replacement $1',
    peer: 'seqkit replace -p ^ST-(\\w+) -r $1',
  },
  { ...reads, name: 'rename-case', title: 'put reads in lower case', ours: 'rename --case lower', peer: 'seqkit seq -l' },
  {
    ...reads,
    name: 'table',
    title: 'a table of length, GC and quality',
    ours: 'table',
    peer: 'seqkit fx2tab -n -i -l -g -q',
    check: sameColumns(4, 1),
  },
  {
    ...short,
    name: 'tab-write',
    title: 'short FASTA records to tab',
    ours: 'convert --to tab',
    peer: 'seqkit fx2tab -i',
    check: sameColumns(2, 0),
  },
  { ...short, input: tabInput, name: 'tab-read', title: 'tab to FASTA', ours: 'convert --to fasta', peer: 'seqkit tab2fx -w 60' },
  {
    input: smallGenomeInput,
    name: 'orfs',
    title: 'find ORFs',
    ours: 'orfs',
    peer: 'getorf -auto -stdout -find 3 -minsize 72',
    check: sameOrfs,
  },
  // One and a half times the record, and Node's own 40 MB.
  {
    input: () => chromosomeInput(250, true),
    name: 'revcom-long',
    title: 'reverse-complement one record of 250 Mb',
    memoryTarget: 415,
    ours: 'revcom',
    peer: 'seqtk seq -r -l 60',
  },
];

const renameByMap: Job = {
  name: 'rename-map',
  title: 'rename short records by a map',
  target: 1,
  async prepare() {
    const input = await shortRecordsInput();
    const map = await cached('hairpin-names.tsv', (path) => {
      const ids = new Set(textOf(input).match(/(?<=^>)\S+/gm));
      writeFileSync(path, [...ids].map((id, index) => `${id}\tmir${index}\n`).join(''));
    });
    return {
      ours: seqio('rename', input, '--map', map),
      peer: program('seqkit replace -p ^(\\S+) -r {kv} -k', map, input),
      check: sameBytes,
    };
  },
};

const splitPairs: Job = {
  name: 'split-pairs',
  title: 'split two files of mates',
  target: 1,
  memoryTarget: 150,
  async prepare() {
    const [first, second] = [await matesInput(1), await matesInput(2)];
    const [ours, theirs] = [join(CACHE, 'pairs-ours'), join(CACHE, 'pairs-peer')];
    const sideOf = (folder: string, mark: string): string[] =>
      readdirSync(folder)
        .filter((name) => name.includes(mark))
        .sort()
        .map((name) => join(folder, name));
    return {
      ours: seqio('split', '--paired', first, second, '--records', '100000', '--out-dir', ours),
      peer: program('seqkit split2 -s 100000 -f', '-1', first, '-2', second, '-O', theirs),
      async check() {
        for (const side of [1, 2]) {
          const [us, them] = [sideOf(ours, `_R${side}`), sideOf(theirs, `mates-${side}`)];
          assert(us.length > 1 && us.length === them.length, `there are ${us.length} and ${them.length} parts`);
          for (const [index, path] of us.entries()) await sameBytes(path, them[index]!);
        }
      },
    };
  },
};

const samplePairs: Job = {
  name: 'sample-pairs',
  title: 'sample a tenth of two files of mates',
  target: 1,
  memoryTarget: 150,
  async prepare() {
    const mates = [await matesInput(1), await matesInput(2)];
    const twice = 'for file; do seqkit sample -p 0.1 "$file"; done';
    return {
      ours: seqio('sample', '--paired', ...mates, '--share', '0.1'),
      peer: { name: 'seqkit sample, on each', command: ['sh', '-c', twice, 'sh', ...mates] },
      check: sameSize,
    };
  },
};

const versionedIds: Job = {
  name: 'versioned-ids',
  title: 'GenBank to FASTA, with versions in the ids',
  async prepare() {
    const input = await genbankInput();
    const withoutDescriptions = (path: string): string => textOf(path).replace(/ .*/g, '').toUpperCase();
    return {
      ours: seqio('convert', input, '--to', 'fasta', '--set', 'id=accession.version'),
      peer: biopython('genbank-to-fasta.py', input),
      check: (ours, peer) => assert(withoutDescriptions(ours) === withoutDescriptions(peer), 'the ids or sequences differ'),
    };
  },
};

export const jobs: Job[] = [...rows.map(row), renameByMap, splitPairs, samplePairs, versionedIds];
