import { type Block, sameBytes } from '../block.js';

/** Where the same word starts in the reference and in the query, in order along the reference. */
export interface Anchors {
  readonly inA: number[];
  readonly inB: number[];
}

const BASE = 0x01000193;
const SCATTER = 0x9e3779b1;
const UNSEEN = -1;
const REPEATED = -2;

/** A word length at which chance matches within the block are rare. */
export function wordLength({ a0, a1, b0, b1 }: Block, bitsPerResidue: number): number {
  return Math.ceil((Math.log2((a1 - a0 + 1) * (b1 - b0 + 1)) + 4) / bitsPerResidue);
}

function hashAt(bytes: Uint8Array, start: number, length: number): number {
  let hash = 0;
  for (let index = start; index < start + length; index++) hash = (Math.imul(hash, BASE) + bytes[index]!) | 0;
  return hash;
}

/** Cuts the reference into words, and finds those that occur once among them and once anywhere in the query. */
export function findAnchors(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block, length: number): Anchors {
  const anchors: Anchors = { inA: [], inB: [] };
  const count = Math.floor((a1 - a0) / length);
  if (count === 0 || b1 - b0 < length) return anchors;
  const shift = Math.clz32(count) - 2;
  const mask = -1 >>> shift;
  const slots = new Int32Array(mask + 1).fill(-1);
  const hashes = new Int32Array(count);
  const found = new Int32Array(count).fill(UNSEEN);
  const slotOf = (hash: number): number => {
    let slot = Math.imul(hash, SCATTER) >>> shift;
    while (slots[slot]! >= 0 && hashes[slots[slot]!] !== hash) slot = (slot + 1) & mask;
    return slot;
  };
  for (let word = 0; word < count; word++) {
    const slot = slotOf((hashes[word] = hashAt(a, a0 + word * length, length)));
    if (slots[slot]! >= 0) found[slots[slot]!] = REPEATED;
    else slots[slot] = word;
  }
  let leading = 1;
  for (let power = 1; power < length; power++) leading = Math.imul(leading, BASE);
  for (let at = b0, hash = hashAt(b, b0, length - 1); at + length <= b1; at++) {
    hash = (Math.imul(hash, BASE) + b[at + length - 1]!) | 0;
    const word = slots[slotOf(hash)]!;
    if (word >= 0) found[word] = found[word] === UNSEEN ? at : REPEATED;
    hash = (hash - Math.imul(b[at]!, leading)) | 0;
  }
  found.forEach((at, word) => {
    if (at < 0 || !sameBytes(a, a0 + word * length, b, at, length)) return;
    anchors.inA.push(a0 + word * length);
    anchors.inB.push(at);
  });
  return anchors;
}

/** The indices of a longest run of values, not necessarily adjacent, in which each exceeds the one before. */
export function longestRise(values: readonly number[]): number[] {
  const tails: number[] = [];
  const before = new Int32Array(values.length);
  values.forEach((value, index) => {
    let high = tails.length;
    let low = high > 0 && values[tails[high - 1]!]! < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[tails[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    before[index] = low > 0 ? tails[low - 1]! : -1;
    tails[low] = index;
  });
  for (let at = tails.length - 1; at > 0; at--) tails[at - 1] = before[tails[at]!]!;
  return tails;
}
