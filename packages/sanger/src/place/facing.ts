import type { Chain } from '@seq/pairwise';

/** In `facingCalls`, a base of the reference that the read lacks. */
export const NO_CALL = -1;

/** For each reference base of a chain, the index from 0 of the call that faces it. */
export function facingCalls(chain: Chain): Int32Array {
  const { strand, referenceStart, referenceEnd, queryStart, queryEnd } = chain;
  const calls = new Int32Array(referenceEnd - referenceStart + 1).fill(NO_CALL);
  let [offset, call] = [0, (strand > 0 ? queryStart : queryEnd) - 1];
  function pairUpTo(end: number): void {
    for (; offset < end; call += strand) calls[offset++] = call;
  }
  for (const edit of chain.edits) {
    const paired = Math.min(edit.referenceLength, edit.queryLength);
    pairUpTo(edit.referenceStart - referenceStart + paired);
    offset += edit.referenceLength - paired;
    call += strand * (edit.queryLength - paired);
  }
  pairUpTo(calls.length);
  return calls;
}
