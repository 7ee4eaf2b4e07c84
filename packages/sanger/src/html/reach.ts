// A chart of how far each read reaches along one stretch of a reference.
import { grouped } from '@seq/core/toolkit';
import { findingsOf, stretchText } from '../report/words.js';
import type { Finding, PlacedRead, Stretch, Verification } from '../results.js';
import { COLOURS, escaped, shortName, svg, tag, text, WIDTH } from './markup.js';

const [LEFT, RIGHT] = [190, WIDTH - 30];
const ROW = 16;
const MOST_ROWS = 400;

/** The stretches that a read aligns to, cut at the origin. */
export function piecesOf({ records }: Verification, { chains }: PlacedRead): (Stretch & { strand: 1 | -1 })[] {
  return chains.flatMap(({ reference, referenceStart, referenceEnd, strand }) => {
    const { length } = records.references[reference]!;
    const pieces = [0, length].map((turn) => ({
      start: Math.max(1, referenceStart - turn),
      end: Math.min(length, referenceEnd - turn),
    }));
    return pieces.filter(({ start, end }) => start <= end).map((piece) => ({ ...piece, reference, strand }));
  });
}

/** A round distance that gives five to ten ticks. */
function tickStep(length: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, length / 10)));
  return [1, 2, 5, 10].find((times) => length / (times * power) <= 10)! * power;
}

export function drawReach(result: Verification, view: Stretch): string {
  const length = view.end - view.start + 1;
  const xOf = (position: number): number =>
    LEFT + ((RIGHT - LEFT) * Math.max(0, Math.min(length, position - view.start))) / length;
  const isInView = ({ reference, start, end }: Stretch): boolean =>
    reference === view.reference && end >= view.start && start <= view.end;
  const bar = ({ start, end }: Pick<Stretch, 'start' | 'end'>, y: number, fill: string, tooltip: string): string =>
    tag(
      'rect',
      { x: xOf(start), y: y + 3, width: Math.max(1, xOf(end + 1) - xOf(start)), height: ROW - 6, fill },
      `<title>${escaped(tooltip)}</title>`,
    );
  const findings = findingsOf(result).filter(({ reference, position }) =>
    isInView({ reference, start: position, end: position }),
  );
  const mark = ({ position, confident }: Finding, y: number): string =>
    tag('rect', { x: xOf(position) - 1, y, width: 3, height: ROW - 1, fill: confident ? COLOURS.bad : COLOURS.unsure });

  const parts: string[] = [];
  const step = tickStep(length);
  for (let position = Math.ceil(view.start / step) * step; position <= view.end; position += step)
    parts.push(
      text(grouped(position), xOf(position), 10, { 'text-anchor': 'middle', 'font-size': 10 }),
      tag('path', { d: `M${Math.round(xOf(position))} 13v6`, stroke: 'currentColor' }),
    );
  let y = 18;
  const gaps = result.uncovered.flatMap((gap) =>
    gap.start <= gap.end
      ? gap
      : [
          { ...gap, start: 1 },
          { ...gap, end: Infinity },
        ],
  );
  parts.push(
    text('covered by a good read', 0, y + 12, { 'font-weight': 'bold' }),
    bar(view, y, COLOURS.good, 'covered'),
    ...gaps.filter(isInView).map((gap) => bar(gap, y, '#c9ced6', 'not covered')),
    ...findings.map((finding) => mark(finding, y)),
  );
  y += ROW + 6;
  const rows = result.reads
    .flatMap((read, index) => (read.placed ? { read, index, pieces: piecesOf(result, read).filter(isInView) } : []))
    .filter(({ pieces }) => pieces.length > 0)
    .sort((a, b) => a.read.start - b.read.start);
  for (const { read, index, pieces } of rows.slice(0, MOST_ROWS)) {
    const own = findings.filter(({ evidence }) => evidence.some((one) => one.read === index && one.supports));
    const colour = read.ambiguous ? COLOURS.grey : read.strand > 0 ? COLOURS.forward : COLOURS.reverse;
    parts.push(
      text(`${read.strand > 0 ? '→' : '←'} ${shortName(read.name)}`, 0, y + 12, { 'font-size': 11 }),
      ...pieces.map((piece) => bar(piece, y, colour, `${read.name}: ${stretchText(result, read)}`)),
      ...own.map((finding) => mark(finding, y)),
    );
    y += ROW;
  }
  if (rows.length > MOST_ROWS) parts.push(text(`and ${grouped(rows.length - MOST_ROWS)} more`, 0, (y += ROW)));
  return svg(y + 4, `The reach of each read on ${stretchText(result, view)}`, parts);
}
