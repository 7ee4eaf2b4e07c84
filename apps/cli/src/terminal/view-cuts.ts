import type { PlotRange } from '@seq/plot';
import type { CutSite } from '@seq/utils';
import { alignedTable, type Cell } from './table.js';

const endsOf = (overhang: number): string =>
  overhang === 0 ? 'blunt' : `${overhang > 0 ? "5'" : "3'"} overhang of ${Math.abs(overhang)}`;

/** A table of the cuts that lie in a range. */
export function cutSitesText(cuts: readonly CutSite[], range?: PlotRange): string {
  const rows = cuts
    .filter(({ cutAfter }) => !range || (cutAfter >= range.start && cutAfter <= range.end))
    .map(({ enzyme, cutAfter, start, end, strand, overhang }): Cell[] => [
      enzyme,
      cutAfter,
      `${start}..${end}`,
      strand > 0 ? '+' : '-',
      endsOf(overhang),
    ]);
  return rows.length > 0 ? alignedTable([['enzyme', 'cuts after', 'site', 'strand', 'ends'], ...rows]) : 'no cut sites\n';
}
