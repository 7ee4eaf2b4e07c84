import { clamp } from '../svg/numbers.js';

/** Moves ascending positions as little as possible so that they are `gap` apart and lie from `low` to `high`. They must fit. */
export function spread(wanted: readonly number[], gap: number, low: number, high: number): number[] {
  // With each one's share of the gaps taken off, the positions need only ascend: neighbours that do not are pooled at their mean.
  const pools: { sum: number; count: number }[] = [];
  wanted.forEach((position, index) => {
    const pool = { sum: position - index * gap, count: 1 };
    for (let last; (last = pools.at(-1)) && last.sum / last.count > pool.sum / pool.count; pools.pop()) {
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  const placed: number[] = [];
  for (const { sum, count } of pools) {
    const base = clamp(sum / count, low, high - (wanted.length - 1) * gap);
    for (let member = 0; member < count; member++) placed.push(base + placed.length * gap);
  }
  return placed;
}

export interface Room {
  readonly gap: number;
  readonly low: number;
  readonly high: number;
  /** How far a label may be from where it belongs. */
  readonly reach: number;
}

/** Takes as many of the items as there is room for, the earlier first, and gives each a position. */
export function placeSome<T>(items: readonly T[], wanted: (item: T) => number, room: Room): [item: T, position: number][] {
  const { gap, low, high, reach } = room;
  let chosen: T[] = [];
  let positions: number[] = [];
  // A place that refused one label will refuse the next, which bounds the work by the size of the picture.
  const full = new Set<number>();
  for (const item of items) {
    if (chosen.length * gap > high - low) break;
    const place = Math.round(wanted(item) / gap);
    if (full.has(place)) continue;
    const trial = [...chosen, item].sort((a, b) => wanted(a) - wanted(b));
    const placed = spread(trial.map(wanted), gap, low, high);
    if (placed.every((position, index) => Math.abs(position - wanted(trial[index]!)) <= reach))
      [chosen, positions] = [trial, placed];
    else full.add(place);
  }
  return chosen.map((item, index) => [item, positions[index]!]);
}
