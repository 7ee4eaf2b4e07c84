// Makes apps/web/examples/clone.ztr: a made-up read of the second version of the example plasmid, across its changed base.
import { join } from 'node:path';
import { SeqRecord, Trace } from '@seq/core';
import { readFile, writeFile } from '@seq/seqio/node';
import { example } from './drive.js';

const SPACING = 10;
const POOR_END = 18;

const [plasmid] = await readFile(example('plasmid-v2.gb')).toArray();
const residues = plasmid!.subseq(170, 930).toUpperCase();
const peaks = Array.from(residues, (_, at) => (at + 1) * SPACING);
const quality = peaks.map((_, at) => Math.min(55, 4 + Math.round((16 * Math.min(at, residues.length - 1 - at)) / POOR_END)));

function channel(base: string): number[] {
  const samples = Array<number>((residues.length + 1) * SPACING).fill(0);
  peaks.forEach((peak, at) => {
    if (residues[at] !== base) return;
    const height = 800 + 250 * Math.sin(at * 2.4);
    for (let offset = 1 - SPACING; offset < SPACING; offset++)
      samples[peak + offset]! += Math.round(height * Math.exp(-(offset ** 2) / 11));
  });
  return samples;
}

const trace = new Trace({ A: channel('A'), C: channel('C'), G: channel('G'), T: channel('T'), peaks });
await writeFile(join(import.meta.dirname, '..', 'examples', 'clone.ztr'), [
  new SeqRecord({ id: 'clone', residues, quality, trace }),
]);
