import { Feature, type Layout, type Location, type Qualifier } from '@seq/core';
import type { UniqueNames } from '../names.js';
import { locationOf } from '../segment.js';
import type { BedLine, Stretch } from './line.js';

/** The `/so_type` of the thick part of a line, where that is no CDS. */
export const THICK_TYPE: string = 'thick_region';

/** The name of the qualifier that holds a column which is not BED's own. */
export const extraName = (column: number): string => `column_${column}`;

function locate(blocks: readonly Stretch[], strand: 1 | -1): Location {
  const segments = blocks.map(({ start, end }) => ({ start, end, strand, partialStart: false, partialEnd: false }));
  return locationOf(strand > 0 ? segments : segments.reverse());
}

export const clip = (blocks: readonly Stretch[], to: Stretch): Stretch[] =>
  blocks
    .map(({ start, end }) => ({ start: Math.max(start, to.start), end: Math.min(end, to.end) }))
    .filter(({ start, end }) => start <= end);

/** Programs fill the thick columns of what has no thick part in different ways. */
function layoutOf({ columnCount, thick, start, end }: BedLine, hasPart: boolean): Layout {
  if (!thick || hasPart || (thick.start === start && thick.end < start)) return { bedColumns: columnCount };
  return { bedColumns: columnCount, bedThick: thick.end >= thick.start ? 'whole' : thick.end === end ? 'end' : 'zero' };
}

/** The feature that a line stands for, and after it the CDS or other part that the line draws thick. */
export function featuresOfLine(line: BedLine, ids: UniqueNames): Feature[] {
  const { start, end, columnCount, name, score, thick, color, blocks, extras } = line;
  const strand = line.strandMark === '-' ? -1 : 1;
  const strandMark = line.strandMark === '.' || line.strandMark === '?' ? line.strandMark : undefined;
  const isTranscript = columnCount === 12 && !strandMark;
  const inner = thick && (isTranscript || thick.start > start || thick.end < end) ? clip(blocks, thick) : [];
  const label: Qualifier[] = name ? [['label', name]] : [];
  const id = inner.length > 0 ? ids.take(name ?? `${start}-${end}`) : undefined;
  const qualifiers: Qualifier[] = id ? [['ID', id], ...label] : [...label];
  if (score) qualifiers.push(['score', score]);
  if (color) qualifiers.push(['color', color]);
  extras.forEach((value, at) => qualifiers.push([extraName(columnCount + at + 1), value]));
  const type = !isTranscript ? 'misc_feature' : id ? 'mRNA' : 'misc_RNA';
  const whole = new Feature({ type, location: locate(blocks, strand), qualifiers, strandMark, layout: layoutOf(line, !!id) });
  if (!id) return [whole];
  const own: Qualifier[] = isTranscript
    ? [['Parent', id], ...label]
    : [
        ['so_type', THICK_TYPE],
        ['Parent', id],
      ];
  return [
    whole,
    new Feature({ type: isTranscript ? 'CDS' : 'misc_feature', location: locate(inner, strand), qualifiers: own, strandMark }),
  ];
}
