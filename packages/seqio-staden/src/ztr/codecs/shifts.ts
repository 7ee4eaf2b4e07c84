// Two encodings that bring each call's four values together, that of the called base first.
import { corrupt } from './output.js';

/** The channels in the order in which they are stored for a call whose own channel is the index. */
export const CALLED_FIRST: readonly (readonly number[])[] = [
  [0, 1, 2, 3],
  [1, 0, 2, 3],
  [2, 0, 1, 3],
  [3, 0, 1, 2],
];

export function decodeShiftedScores(data: Uint8Array): Uint8Array {
  if (data.length % 4 !== 0) throw corrupt('expected four scores for each call');
  const count = data.length / 4 - 1;
  const bytes = new Uint8Array(1 + 4 * count);
  for (let call = 0; call < count; call++) {
    bytes[1 + call] = data[4 + 4 * call]!;
    for (let other = 0; other < 3; other++) bytes[1 + count + 3 * call + other] = data[5 + 4 * call + other]!;
  }
  return bytes;
}

export function decodeShiftedSamples(data: Uint8Array, calls: Uint8Array): Uint8Array {
  if (data.length !== 8 + 8 * calls.length) throw corrupt(`expected four samples for each of ${calls.length} calls`);
  const bytes = new Uint8Array(2 + 8 * calls.length);
  calls.forEach((code, call) => {
    CALLED_FIRST[Math.max(0, 'ACGT'.indexOf(String.fromCharCode(code)))]!.forEach((channel, rank) => {
      const [from, to] = [8 + 8 * call + 2 * rank, 2 + 2 * (channel * calls.length + call)];
      bytes[to] = data[from]!;
      bytes[to + 1] = data[from + 1]!;
    });
  });
  return bytes;
}
