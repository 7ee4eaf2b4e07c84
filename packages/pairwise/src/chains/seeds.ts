import { SeqError } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import type { Steps } from '../progress.js';
import { type Bases, totalLength } from './bases.js';

const CODES = new Int8Array(128).fill(-1);
[...'ACGT'].forEach((base, code) => (CODES[base.charCodeAt(0)] = code));

const SCATTER = 0x9e3779b1 | 0;
const MAX_BASES = 2 ** 31 - 1;
/** How many words are read between two pauses. */
export const WINDOW = 1 << 16;

/** A seed's place packs its position with `flipped`, 1 if its word reads lower on the other strand. Places sort by position. */
export const placeOf = (position: number, flipped: number): number => 2 * position + flipped;
export const positionAt = (place: number): number => (place >>> 1) | 0;
export const strandBetween = (place: number, other: number): 1 | -1 => ((place ^ other) & 1 ? -1 : 1);

/** Picks words by their hash, so that the same words are picked in any sequence and on either strand. */
export class Sampler {
  readonly wordLength: number;
  /** One word in 2 to this power is picked. */
  readonly sparseness: number;
  /** The seeds of the last window. No two words have the same hash. */
  hashes = new Int32Array(0);
  places = new Uint32Array(0);

  /** A small reference can afford every word, and short ones, which find more distant likenesses. */
  constructor(referenceLength: number) {
    [this.wordLength, this.sparseness] =
      referenceLength <= 3e4
        ? [11, 0]
        : referenceLength <= 3e5
          ? [13, 0]
          : referenceLength <= 2e6
            ? [14, 2]
            : referenceLength <= 16e6
              ? [15, 3]
              : [16, 3];
  }

  /** Picks among the words that start in the window at `from`, and says how many it picked. */
  read(bases: Uint8Array, from: number): number {
    const most = Math.min(WINDOW, bases.length - from) + 1;
    if (most > this.hashes.length) [this.hashes, this.places] = [new Int32Array(most), new Uint32Array(most)];
    const { wordLength, hashes, places } = this;
    const end = Math.min(bases.length, from + WINDOW + wordLength - 1);
    const mask = (-1 >>> (32 - 2 * wordLength)) | 0;
    const top = 2 * wordLength - 2;
    const unpicked = ~(-1 >>> this.sparseness);
    let count = 0;
    for (let at = from, forward = 0, reverse = 0, firstWhole = from + wordLength - 1; at < end; at++) {
      const code = CODES[bases[at]!]!;
      if (code < 0) firstWhole = at + wordLength;
      forward = ((forward << 2) | (code & 3)) & mask;
      reverse = (reverse >>> 2) | ((~code & 3) << top);
      // All ones if the other strand reads lower. A branch here would be mispredicted half of the time.
      const flipped = (reverse - forward) >> 31;
      const hash = Math.imul((reverse & flipped) | (forward & ~flipped), SCATTER);
      if (at < firstWhole) continue;
      hashes[count] = hash;
      places[count] = placeOf(at + 1 - wordLength, flipped & 1);
      count += +((hash & unpicked) === 0);
    }
    return count;
  }
}

/** The seeds of all references, in buckets by hash. Positions count through the references laid end to end. */
export class SeedTable {
  readonly sampler: Sampler;
  readonly length: number;
  /** The position at which each reference starts. */
  readonly offsets: number[] = [];
  /** Where each bucket starts in `hashes` and `places`. A bucket is in order of position. */
  buckets = new Uint32Array(0);
  hashes = new Int32Array(0);
  places = new Uint32Array(0);
  /** Kept only so that the compiler does not drop the reads. */
  prefetched = 0;
  private readonly bucketBits: number;

  constructor(readonly references: readonly Bases[]) {
    this.length = totalLength(references);
    if (this.length > MAX_BASES) {
      throw new SeqError(
        'limit-exceeded',
        `the references hold ${grouped(this.length)} bases, and the limit is ${grouped(MAX_BASES)}`,
      );
    }
    this.sampler = new Sampler(this.length);
    this.bucketBits = Math.max(4, 31 - Math.clz32(this.length >> this.sampler.sparseness));
  }

  bucketOf(hash: number): number {
    return (hash << this.sampler.sparseness) >>> (32 - this.bucketBits);
  }

  /** Reads the references, and sorts their seeds into the buckets by counting. */
  *fill(): Steps<this> {
    const { sampler } = this;
    const windows: { hashes: Int32Array; places: Uint32Array; offset: number }[] = [];
    const buckets = (this.buckets = new Uint32Array(2 ** this.bucketBits + 1));
    let offset = 0;
    for (const { forward, length } of this.references) {
      this.offsets.push(offset);
      for (let from = 0; from < length; from += WINDOW) {
        const count = sampler.read(forward, from);
        windows.push({ hashes: sampler.hashes.slice(0, count), places: sampler.places.slice(0, count), offset });
        this.tally(count);
        yield (0.7 * (offset + from)) / this.length;
      }
      offset += length;
    }
    accumulate(buckets);
    this.hashes = new Int32Array(buckets.at(-1)!);
    this.places = new Uint32Array(buckets.at(-1)!);
    for (const [index, { hashes, places, offset }] of windows.reverse().entries()) {
      this.deal(hashes, places, placeOf(offset, 0));
      yield 0.7 + (0.3 * index) / windows.length;
    }
    return this;
  }

  /** Brings the buckets of some of the sampler's seeds into the cache. Without a branch between them, the reads overlap. */
  prefetch(from: number, to: number): void {
    const { buckets, hashes, places, sampler } = this;
    const last = hashes.length - 1;
    let sum = 0;
    for (let seed = from; seed < to && last >= 0; seed++) {
      const slot = Math.min(last, buckets[this.bucketOf(sampler.hashes[seed]!)]!);
      sum ^= hashes[slot]! ^ places[slot]!;
    }
    this.prefetched = sum;
  }

  private tally(count: number): void {
    const { buckets, sampler } = this;
    for (let seed = 0; seed < count; seed++) buckets[this.bucketOf(sampler.hashes[seed]!)]!++;
  }

  /** Takes a slot for each seed from the end of its bucket, which leaves `buckets` pointing at their starts in the end. */
  private reserve(hashes: Int32Array): Uint32Array {
    const slots = this.sampler.places;
    for (let seed = hashes.length - 1; seed >= 0; seed--) slots[seed] = --this.buckets[this.bucketOf(hashes[seed]!)]!;
    return slots;
  }

  /** A loop of its own lets the processor wait for many scattered writes at once. */
  private deal(hashes: Int32Array, places: Uint32Array, shift: number): void {
    const slots = this.reserve(hashes);
    for (let seed = 0; seed < hashes.length; seed++) {
      this.hashes[slots[seed]!] = hashes[seed]!;
      this.places[slots[seed]!] = places[seed]! + shift;
    }
  }
}

function accumulate(counts: Uint32Array): void {
  for (let index = 1; index < counts.length; index++) counts[index]! += counts[index - 1]!;
}
