import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { repeated } from '../inputs.js';
import type { Job } from '../job.js';
import { cached, debianFile, ROOT, seqio, textOf } from '../support.js';

const reads = (): Promise<string> =>
  repeated('some-reads.fq', 28, () => gunzipSync(readFileSync(debianFile('seqkit-examples', 'Illimina1.8.fq.gz'))));

const REGION = 'chr23:100000001-100001000';

/** A folder with 3 GB in 24 records, and samtools' index. Each record repeats a line of its own. */
const indexedGenome = (): Promise<string> =>
  cached('indexed-genome', (folder) => {
    mkdirSync(folder);
    const path = join(folder, 'genome.fa');
    for (let number = 1; number <= 24; number++) {
      const line = Array.from({ length: 60 }, (_, at) => 'ACGT'[((at + number) ** 2 % 61) % 4]).join('');
      appendFileSync(path, `>chr${number}\n`);
      appendFileSync(path, Buffer.alloc(61 * 2_083_333, `${line}\n`));
    }
    execFileSync('samtools', ['faidx', path]);
  });

export const jobs: Job[] = [
  {
    name: 'write-gzip',
    title: 'write .fq.gz, at most 5% larger',
    target: 0.75,
    memoryTarget: 150,
    async prepare() {
      const input = await reads();
      // seqkit compresses by the suffix of its output's name.
      const output = await cached('standard-output.fq.gz', (path) => symlinkSync('/dev/stdout', path));
      return {
        ours: seqio('convert', input, '--gzip'),
        peer: { name: 'seqkit seq', command: ['seqkit', 'seq', input, '-o', output] },
        check(ours, peer) {
          assert(gunzipSync(readFileSync(ours)).equals(gunzipSync(readFileSync(peer))), 'the records differ');
          assert(statSync(ours).size <= 1.05 * statSync(peer).size, 'our file is more than 5% larger');
        },
      };
    },
  },
  {
    name: 'region',
    title: 'a region of an indexed 3 GB genome',
    // About the time that the command takes to start.
    target: 0.8,
    async prepare() {
      const genome = join(await indexedGenome(), 'genome.fa');
      return {
        ours: seqio('subseq', '--strict', genome, REGION),
        peer: { ...seqio('convert', join(ROOT, 'examples', 'genes.fasta')), name: 'seqio convert on a tiny file' },
        check(ours) {
          const expected = execFileSync('samtools', ['faidx', genome, REGION], { encoding: 'utf8' });
          assert.equal(textOf(ours), expected.replace(REGION, 'chr23'));
        },
      };
    },
  },
];
