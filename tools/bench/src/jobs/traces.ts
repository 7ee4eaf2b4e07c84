import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Job } from '../job.js';
import { biopython, cached, dataFile, sameBytes, seqio } from '../support.js';

const READS = ['biopython_3730.ab1', 'biopython_310.ab1', 'biopython_nonascii_encoding.ab1'];
const COUNT = 1000;

export const jobs: Job[] = [
  {
    name: 'abi-fastq',
    title: '1,000 AB1 files to FASTQ',
    target: 3,
    async prepare() {
      const names = Array.from({ length: COUNT }, (_, index) => `read${index}.ab1`);
      const folder = await cached('ab1', (path) => {
        mkdirSync(path);
        names.forEach((name, index) => copyFileSync(dataFile(`trace/${READS[index % READS.length]}`), join(path, name)));
      });
      const files = names.map((name) => join(folder, name));
      return {
        ours: seqio('convert', ...files, '--to', 'fastq', '-q'),
        peer: biopython('abi-to-fastq.py', ...files),
        check: sameBytes,
      };
    },
  },
];
