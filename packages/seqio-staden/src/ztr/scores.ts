import type { PerBase } from '@seq/core';
import { baseIndex, perBase } from '@seq/core/toolkit';
import { corrupt } from './codecs/output.js';
import { CALLED_FIRST } from './codecs/shifts.js';

/** Visits each score with its place in a CNF4 chunk: those of the called bases, then the other three of each call. */
function eachScore(calls: Uint8Array, visit: (channel: number, call: number, place: number) => void): void {
  calls.forEach((code, call) => {
    // Any call but A, C and G is stored as T is.
    const channels = CALLED_FIRST.at(baseIndex(code))!;
    channels.forEach((channel, rank) => visit(channel, call, rank === 0 ? 1 + call : calls.length + 3 * call + rank));
  });
}

/** A chunk's scores on the Phred scale, with its first byte still in place. */
export function phredScores(data: Uint8Array, count: number, scale: string | undefined): Uint8Array {
  if (data.length !== 1 + count) throw corrupt(`expected ${count} scores, found ${Math.max(0, data.length - 1)}`);
  return scale === 'LO' ? data.map((byte) => Math.round(10 * Math.log10(1 + 10 ** (((byte << 24) >> 24) / 10)))) : data;
}

export function readAccuracies(scores: Uint8Array, calls: Uint8Array): PerBase<Uint8Array> {
  const accuracies = perBase(() => new Uint8Array(calls.length));
  const lists = Object.values(accuracies) as Uint8Array[];
  eachScore(calls, (channel, call, place) => (lists[channel]![call] = scores[place]!));
  return accuracies;
}

export function writeAccuracies({ A, C, G, T }: PerBase<Uint8Array>, calls: Uint8Array): Uint8Array {
  const data = new Uint8Array(1 + 4 * calls.length);
  const lists = [A, C, G, T];
  eachScore(calls, (channel, call, place) => (data[place] = lists[channel]![call]!));
  return data;
}
