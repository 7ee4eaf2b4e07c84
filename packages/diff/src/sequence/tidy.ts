import { type Block, blockSize, trimmed } from './block.js';

/** Moves an insertion or deletion as far left as it gives the same result, but not below `floor` in the old sequence. */
function slideLeft(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block, floor: number): Block {
  let steps = 0;
  if (b0 === b1) while (a0 - steps > floor && a[a0 - steps - 1] === a[a1 - steps - 1]) steps++;
  else if (a0 === a1) while (a0 - steps > floor && b[b0 - steps - 1] === b[b1 - steps - 1]) steps++;
  return { a0: a0 - steps, a1: a1 - steps, b0: b0 - steps, b1: b1 - steps };
}

/**
 * Gives each edit its leftmost place, and joins edits that are parted only by a match as short as chance would give.
 * A stretch replaced by an unrelated one so becomes one edit, where an aligner finds hundreds.
 */
export function tidy(a: Uint8Array, b: Uint8Array, edits: readonly Block[], bitsPerResidue: number): Block[] {
  const isChance = (left: Block, right: Block): boolean =>
    (right.a0 - left.a1) * bitsPerResidue <= 2 * Math.log2(blockSize(left) * blockSize(right));
  const kept: Block[] = [];
  for (let edit of edits) {
    for (;;) {
      const last = kept.at(-1);
      edit = slideLeft(a, b, edit, last?.a1 ?? 0);
      if (!last || blockSize(edit) === 0 || !isChance(last, edit)) break;
      kept.pop();
      edit = trimmed(a, b, { a0: last.a0, a1: edit.a1, b0: last.b0, b1: edit.b1 });
      if (blockSize(edit) === 0) break;
    }
    if (blockSize(edit) > 0) kept.push(edit);
  }
  return kept;
}
