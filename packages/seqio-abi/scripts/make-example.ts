// Writes examples/read.ab1: a made-up read with the crowded start and fading end of a real one.
import { SeqRecord, Trace } from '@seq/core';
import { writeFile } from '@seq/core/node';
import { BASES, perBase } from '@seq/core/toolkit';
import { abi } from '../src/index.js';

const LENGTH = 320;
const SPACING = 12;
const MIXED_CALL = 150;

let state = 7;
const random = (): number => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const signal = perBase(() => Float64Array.from({ length: (LENGTH + 2) * SPACING }, () => 4 + 8 * random()));

function addBell(base: number, centre: number, height: number, width: number): void {
  const samples = signal[BASES[base % 4]!];
  for (let at = 0; at < samples.length; at++) samples[at]! += height * Math.exp(-(((at - centre) / width) ** 2) / 2);
}

const calls = Array.from({ length: LENGTH }, (_, index) => {
  const noise = Math.min(1, Math.max(0, (32 - index) / 22, (index - 250) / 50));
  const isMixed = index + 1 === MIXED_CALL;
  const base = isMixed ? 0 : Math.floor(4 * random());
  const peak = (index + 1) * SPACING + Math.round((random() - 0.5) * (2 + 5 * noise));
  const height = (1400 - 2.4 * index) * (0.65 + 0.5 * random()) * (1 - 0.6 * noise) * (isMixed ? 0.55 : 1);
  const width = 2.5 + index / 400 + 2.2 * noise;
  addBell(base, peak, height, width);
  if (isMixed) addBell(2, peak, 0.9 * height, width);
  addBell(base + 1 + Math.floor(3 * random()), peak + 8 * (random() - 0.5), height * (0.04 + 0.8 * noise) * random(), width);
  const score = isMixed ? 14 : Math.round(3 + 51 * (1 - noise) ** 2 + 7 * random());
  return { call: isMixed ? 'R' : score < 5 ? 'N' : BASES[base], peak, score };
});

const trace = new Trace({
  ...perBase((base) => signal[base].map(Math.round)),
  peaks: calls.map(({ peak }) => peak),
  comments: [['COMM', 'Made-up example data']],
});
const residues = calls.map(({ call }) => call).join('');
const record = new SeqRecord({ id: 'example_read', residues, quality: calls.map(({ score }) => score), trace });
await writeFile('examples/read.ab1', [record], { format: abi });
