import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { createReadStream, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { writeAnnotation, writeGenome } from '../annotation.js';
import type { Job, Race } from '../job.js';
import { cached, seqio, textOf } from '../support.js';

const LINES = 300_000;
const HUMAN_LINES = 3_400_000;
/** By default gffread drops the gene lines and nearly every attribute. We keep them all. */
const KEEP_ALL = ['-F', '--keep-genes', '--keep-exon-attrs'];

const annotation = (format: 'gff3' | 'gtf', lines: number): Promise<string> =>
  cached(`annotation-${lines}.${format}`, (path) => writeAnnotation(path, format, lines));

/** How many exon and CDS lines a file has, with a sum over their places that does not depend on their order. */
async function pieces(path: string): Promise<[count: number, sum: number]> {
  let [count, sum] = [0, 0];
  for await (const line of createInterface(createReadStream(path))) {
    const [id, , type, start, end] = line.split('\t', 5);
    if (type !== 'exon' && type !== 'CDS') continue;
    count++;
    sum += createHash('md5').update(`${id} ${type} ${start} ${end}`).digest().readUInt16BE();
  }
  return [count, sum];
}

/** The GFF3 with all its gene lines first, so that no gene is tidy. */
async function scattered(): Promise<string> {
  const whole = await annotation('gff3', LINES);
  return cached('scattered.gff3', (path) => {
    const lines = textOf(whole).match(/^chr.*\n/gm)!;
    const rank = (line: string): number => Number(!line.includes('\tgene\t'));
    writeFileSync(path, `##gff-version 3\n${lines.sort((a, b) => rank(a) - rank(b)).join('')}`);
  });
}

async function conversion(format: 'gff3' | 'gtf', lines: number, flags: readonly string[] = []): Promise<Race> {
  return race(await annotation(format, lines), lines, flags);
}

function race(input: string, lines: number, flags: readonly string[] = []): Race {
  return {
    ours: seqio('convert', input, '--to', 'gff3'),
    peer: { name: ['gffread', ...flags].join(' '), command: ['gffread', ...flags, input] },
    async check(ours, peer) {
      const found = await pieces(ours);
      assert(found[0] > lines / 2, 'exons are missing');
      assert.deepEqual(found, await pieces(peer));
    },
  };
}

const proteins = (path: string): string[] =>
  textOf(path)
    .split(/^>.*\n/m)
    .slice(1)
    .map((lines) => lines.replaceAll('\n', ''))
    .sort();

export const jobs: Job[] = [
  { name: 'genes-gff3', title: 'GFF3 to GFF3, 300,000 lines', target: 1, prepare: () => conversion('gff3', LINES) },
  {
    name: 'genes-gff3-whole',
    title: 'GFF3 to GFF3, 300,000 lines, with the peer keeping every attribute too',
    prepare: () => conversion('gff3', LINES, KEEP_ALL),
  },
  {
    name: 'genes-scattered',
    title: 'GFF3 to GFF3, 300,000 lines, with all gene lines first',
    prepare: async () => race(await scattered(), LINES),
  },
  { name: 'genes-gtf', title: 'GTF to GFF3, 300,000 lines', target: 1, prepare: () => conversion('gtf', LINES) },
  {
    name: 'genes-proteins',
    title: 'Proteins from 300,000 lines of GFF3 and a genome',
    target: 1,
    async prepare() {
      const [input, genome] = [await annotation('gff3', LINES), await cached('annotated.fa', (path) => writeGenome(path, LINES))];
      return {
        ours: seqio('extract', input, '--fasta', genome, '--translate', '-q'),
        peer: { name: 'gffread', command: ['gffread', '-g', genome, '-y', '-', input] },
        check(ours, peer) {
          assert(proteins(ours).length > 0, 'there are no proteins');
          assert.deepEqual(proteins(ours), proteins(peer));
        },
      };
    },
  },
  {
    name: 'genes-human',
    title: 'GFF3 to GFF3, 3.4 million lines',
    memoryTarget: 1500,
    onRequest: true,
    prepare: () => conversion('gff3', HUMAN_LINES),
  },
];
