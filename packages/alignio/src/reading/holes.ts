/** Where earlier blocks left a row or an annotation short: an index into its text, and how many columns are missing there. */
export type Hole = readonly [at: number, size: number];

/** A text that arrives a block at a time. Its holes are filled at the end, and only if they turn out to be real. */
export interface Interleaved {
  text: string;
  holes?: Hole[];
  /** The sum of the holes' sizes. */
  missing?: number;
}

/** The columns that the text has reached, its holes included. */
export const reachOf = ({ text, missing = 0 }: Interleaved): number => text.length + missing;

/** Notes a hole if the text has not reached the start of the block whose piece comes next. Returns whether it did. */
export function skipTo(line: Interleaved, column: number): boolean {
  const size = column - reachOf(line);
  if (size <= 0) return false;
  (line.holes ??= []).push([line.text.length, size]);
  line.missing = (line.missing ?? 0) + size;
  return true;
}

export function fillHoles({ text, holes = [] }: Interleaved, filler: string): string {
  const pieces = holes.map(([at, size], index) => text.slice(holes[index - 1]?.[0] ?? 0, at) + filler.repeat(size));
  return pieces.join('') + text.slice(holes.at(-1)?.[0] ?? 0);
}
