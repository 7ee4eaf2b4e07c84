// Which entries a text report shows when there is no room for all.
import type { Line } from './line.js';
import { byWeight, type Section } from './outline.js';

type Listed = Section['entries'][number];

/** The entries of a section that are shown, each as its lines. */
export type Shown = Line[][];

/** The most lines of entries. With the summary and the headings, that makes about three screens. */
const BUDGET = 110;
/** The most lines of one entry, where others are left out for lack of room. */
const MOST_PER_ENTRY = 5;
/** How much more room than the others a section gets. */
const SHARES: Partial<Record<Section['name'], number>> = { broken: 5, edits: 1.5, extent: 1.5, changed: 0.7, header: 0.7 };

/** A value that changed may take a second line. */
const heightOf = (lines: readonly Line[]): number =>
  lines.length + lines.filter((line) => line.some((part) => part[0] === 'break')).length;

function allIfTheyFit(sections: readonly Section[], linesOf: (entry: Listed) => Line[]): Shown[] | undefined {
  let room = BUDGET;
  const shown = sections.map((): Shown => []);
  for (const [at, { entries }] of sections.entries()) {
    for (const entry of entries) {
      const lines = linesOf(entry);
      room -= heightOf(lines);
      if (room < 0) return undefined;
      shown[at]!.push(lines);
    }
  }
  return shown;
}

/** All entries if they fit. Otherwise the sections take turns at adding their heaviest, until the room is used. */
export function withinBudget(sections: readonly Section[], linesOf: (entry: Listed, most?: number) => Line[]): Shown[] {
  const all = allIfTheyFit(sections, linesOf);
  if (all) return all;
  const queues = sections.map(({ name, entries }) => ({
    ranked: entries.toSorted(byWeight),
    shown: [] as Shown,
    used: 0,
    share: SHARES[name] ?? 1,
  }));
  for (let room = BUDGET; room > 0;) {
    const open = queues.filter(({ ranked, shown }) => shown.length < ranked.length);
    const next = open.sort((a, b) => a.used / a.share - b.used / b.share)[0];
    if (!next) break;
    const lines = linesOf(next.ranked[next.shown.length]!, MOST_PER_ENTRY);
    next.shown.push(lines);
    next.used += heightOf(lines);
    room -= heightOf(lines);
  }
  return queues.map(({ shown }) => shown);
}
