/** Residues that stand side by side both before and after some edits. */
export interface Stretch {
  readonly text: string;
  /** The position that the first had before the edits, or 0 if they are new. */
  readonly from: number;
}

/** A sequence as a randomly balanced tree of stretches, so that an edit anywhere takes logarithmic time. */
export type Rope = RopeNode | undefined;

interface RopeNode extends Stretch {
  readonly priority: number;
  size: number;
  left: Rope;
  right: Rope;
}

export const sizeOf = (rope: Rope): number => rope?.size ?? 0;

export const ropeOf = (text: string, from: number): Rope =>
  text ? { text, from, priority: Math.random(), size: text.length, left: undefined, right: undefined } : undefined;

function linked(node: RopeNode, left: Rope, right: Rope): Rope {
  node.left = left;
  node.right = right;
  node.size = sizeOf(left) + node.text.length + sizeOf(right);
  return node;
}

/** One rope after the other. Both are used up. */
export function joinRopes(first: Rope, second: Rope): Rope {
  if (!first || !second) return first ?? second;
  return first.priority > second.priority
    ? linked(first, first.left, joinRopes(first.right, second))
    : linked(second, joinRopes(first, second.left), second.right);
}

/** The first `count` residues, and the rest. The rope is used up. */
export function splitRope(rope: Rope, count: number): [Rope, Rope] {
  if (!rope) return [undefined, undefined];
  const { left, right, text, from } = rope;
  const inside = count - sizeOf(left);
  if (inside <= 0) {
    const [head, tail] = splitRope(left, count);
    return [head, joinRopes(tail, linked(rope, undefined, right))];
  }
  if (inside >= text.length) {
    const [head, tail] = splitRope(right, inside - text.length);
    return [joinRopes(linked(rope, left, undefined), head), tail];
  }
  return [
    joinRopes(left, ropeOf(text.slice(0, inside), from)),
    joinRopes(ropeOf(text.slice(inside), from && from + inside), right),
  ];
}

/** A rope's stretches, in order. */
export function stretchesOf(rope: Rope, found: Stretch[] = []): Stretch[] {
  if (!rope) return found;
  stretchesOf(rope.left, found).push(rope);
  return stretchesOf(rope.right, found);
}
