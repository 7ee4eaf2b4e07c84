import type { SequenceLike } from '@seq/core';
import type { Chain } from '@seq/pairwise';
import { expect } from 'vitest';

/** The same pseudo-random residues for the same seed. */
export function random(length: number, seed = 1, letters = 'ACGT') {
  let state = Math.imul(seed + 7, 0x85ebca6b) | 1;
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
    return letters[(state >>> 12) % letters.length];
  };
  return Array.from({ length }, next).join('');
}

export const flip = (bases: string) =>
  Array.from(bases, (base) => 'TGCA'['ACGT'.indexOf(base)] ?? base)
    .reverse()
    .join('');
export const turn = (bases: string, by: number) => bases.slice(by) + bases.slice(0, by);
export const mutate = (bases: string, position: number) =>
  bases.slice(0, position - 1) + flip(bases[position - 1]!) + bases.slice(position);
export const line = (residues: string) => ({ residues, alphabet: 'dna' as const });
export const circle = (residues: string) => ({ ...line(residues), circular: true });

/** Checks that the edits are in order, and that they turn the chain's stretch of the reference into that of the query. */
export function expectTrue(chain: Chain, reference: SequenceLike, query: SequenceLike, edits = chain.edits) {
  const [a, b] = [reference, query].map(({ residues, circular }) => residues.toUpperCase().repeat(circular ? 2 : 1)) as [
    string,
    string,
  ];
  const facing = (start: number, length: number) => (chain.strand > 0 ? String : flip)(b.slice(start - 1, start - 1 + length));
  let [built, done] = ['', chain.referenceStart - 1];
  for (const { referenceStart, referenceLength, queryStart, queryLength } of edits) {
    built += a.slice(done, referenceStart - 1);
    const expected = chain.strand > 0 ? chain.queryStart + built.length : chain.queryEnd + 1 - built.length - queryLength;
    if (referenceStart <= done || queryStart !== expected || referenceLength + queryLength === 0)
      expect.fail(`a misplaced edit at ${referenceStart}`);
    built += facing(queryStart, queryLength);
    done = referenceStart - 1 + referenceLength;
  }
  expect(done).toBeLessThanOrEqual(chain.referenceEnd);
  expect(chain.referenceEnd).toBeLessThanOrEqual(a.length);
  expect(built + a.slice(done, chain.referenceEnd) === facing(chain.queryStart, chain.queryEnd - chain.queryStart + 1)).toBe(
    true,
  );
}
