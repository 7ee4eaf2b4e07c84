/** Indices from 0, with `to` left out. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const sizeOf = ({ from, to }: Span): number => to - from;

export const modulo = (value: number, length: number): number => ((value % length) + length) % length;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => (values.length > 0 ? sum(values) / values.length : 0);

export const highest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

export const hundredths = (share: number): number => Math.round(share * 100) / 100;

/** The value below which this share of the values lies, or 0 if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))] ?? 0;
}

/** The indices from `from` up to `to`, within a list of `length`. */
export function indices(from: number, to: number, length: number = Infinity): number[] {
  const list: number[] = [];
  for (let at = Math.max(0, from); at < Math.min(to, length); at++) list.push(at);
  return list;
}

/** The share of the items that pass a test. */
export const shareOf = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.length > 0 ? items.filter(test).length / items.length : 0;

/** The runs of one value in a list of marks. */
export function runsOf(marks: Uint8Array, value: 0 | 1): Span[] {
  const runs: Span[] = [];
  for (let from = marks.indexOf(value); from >= 0;) {
    const next = marks.indexOf(1 - value, from);
    runs.push({ from, to: next < 0 ? marks.length : next });
    from = next < 0 ? -1 : marks.indexOf(value, next);
  }
  return runs;
}
