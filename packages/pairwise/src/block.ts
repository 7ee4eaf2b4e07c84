/** A stretch of the reference `a` and the stretch of the query `b` in its place: 0-based, ends excluded. */
export interface Block {
  a0: number;
  a1: number;
  b0: number;
  b1: number;
}

export const blockSize = ({ a0, a1, b0, b1 }: Block): number => Math.max(a1 - a0, b1 - b0);

/** The block without the residues that its two sides share at either end. */
export function trimmed(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block): Block {
  for (; a0 < a1 && b0 < b1 && a[a1 - 1] === b[b1 - 1]; b1--) a1--;
  for (; a0 < a1 && b0 < b1 && a[a0] === b[b0]; b0++) a0++;
  return { a0, a1, b0, b1 };
}

export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  for (let index = 0; index < length; index++) if (a[aStart + index] !== b[bStart + index]) return false;
  return true;
}

/** A block with the edits within it, in order. Everything between them matches. */
export interface Path extends Block {
  edits: Block[];
}

/** Written out, since a spread gives each result a shape of its own, and the engine then keeps compiling what reads them. */
export const pathOver = ({ a0, a1, b0, b1 }: Block, edits: Block[]): Path => ({ a0, a1, b0, b1, edits });

/** The `| 0` keeps the numbers integers. One floating-point field would make the engine box those of every block. */
export const shifted = ({ a0, a1, b0, b1 }: Block, alongA: number, alongB: number): Block => ({
  a0: (a0 + alongA) | 0,
  a1: (a1 + alongA) | 0,
  b0: (b0 + alongB) | 0,
  b1: (b1 + alongB) | 0,
});

/** The length of the block's shorter side. */
export const blockWidth = ({ a0, a1, b0, b1 }: Block): number => Math.min(a1 - a0, b1 - b0);

/** Moves an insertion or deletion as far left as it gives the same result, but not below `floor` in the reference. */
export function slideLeft(a: Uint8Array, b: Uint8Array, edit: Block, floor: number): Block {
  const { a0, a1, b0, b1 } = edit;
  let steps = 0;
  if (b0 === b1) while (a0 - steps > floor && a[a0 - steps - 1] === a[a1 - steps - 1]) steps++;
  else if (a0 === a1) while (a0 - steps > floor && b[b0 - steps - 1] === b[b1 - steps - 1]) steps++;
  return steps === 0 ? edit : shifted(edit, -steps, -steps);
}

/** The edits with each gap at its leftmost place. Gaps of one kind that then touch become one. */
export function leftAligned(a: Uint8Array, b: Uint8Array, edits: readonly Block[], floor: number): Block[] {
  const placed: Block[] = [];
  for (let edit of edits) {
    for (;;) {
      const last = placed.at(-1);
      edit = slideLeft(a, b, edit, last?.a1 ?? floor);
      if (!last || (last.a0 !== edit.a1 && last.b0 !== edit.b1)) break;
      placed.pop();
      edit = { a0: last.a0, a1: edit.a1, b0: last.b0, b1: edit.b1 };
    }
    placed.push(edit);
  }
  return placed;
}
