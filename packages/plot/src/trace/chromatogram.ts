import { findQualityRange, SeqError, type SeqRecord } from '@seq/core';
import { grouped, plural, wrongShape } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import { type PlotOptions, type PlotRange, rangeWithin } from '../options.js';
import { box, path, round, rule } from '../svg/markup.js';
import { quantile, span } from '../svg/numbers.js';
import { COLOURS } from '../svg/palette.js';
import { type LegendEntry, Sheet } from '../svg/sheet.js';
import { label } from '../svg/text.js';
import { BAR_HEIGHT, drawBars, drawLetters, drawPositions, GOOD_SCORE, TOP_SCORE } from './calls.js';
import { BASE_COLOURS, BASES, drawChannels, fullSignal } from './channels.js';
import { callsOf, MOST_ROWS, type Row, rowsOf, uncalledRows } from './rows.js';

/** Options for `chromatogram`. */
export interface ChromatogramOptions extends PlotOptions {
  /** The calls to draw. */
  readonly range?: PlotRange;
  /** The calls to leave unshaded, or `false` to shade none. By default the file's clip, or else what `trimByQuality` would keep. */
  readonly keep?: PlotRange | false;
  /** Multiplies the height of the peaks, by 0.1 to 100. Those that outgrow their row are cut off flat. */
  readonly scaleY?: number;
  /** Multiplies the distance between peaks, by 1 to 10. */
  readonly scaleX?: number;
}

const SHADE = '.11';
const SHADE_ALL: PlotRange = { start: 1, end: 0 };

function checkScale(name: string, scale: number, least: number, most: number): void {
  if (typeof scale !== 'number' || !(scale >= least && scale <= most))
    throw wrongShape(`${name} from ${least} to ${most}`, scale);
}

/** Path data for the shade over each stretch of a row's calls that is not kept. */
function shades({ calls, from, to, pixelsPerSample }: Row, kept: PlotRange, left: number, top: number, height: number): string {
  const isCut = (index: number): boolean =>
    index in calls && (calls[index]!.position < kept.start || calls[index]!.position > kept.end);
  const edge = (index: number): number =>
    index === 0 ? -3 : index === calls.length ? (to - from) * pixelsPerSample + 3 : (calls[index - 1]!.x + calls[index]!.x) / 2;
  let d = '';
  for (let index = 0, start = 0; index < calls.length; index++) {
    if (!isCut(index)) start = index + 1;
    else if (!isCut(index + 1)) d += box(left + edge(start), top, edge(index + 1) - edge(start), height);
  }
  return d;
}

function legendFor(hasSamples: boolean, hasScores: boolean, isShaded: boolean): LegendEntry[] {
  const scores = [
    { name: `quality ${GOOD_SCORE} or more (a full bar is ${TOP_SCORE})`, colour: COLOURS.grey },
    { name: `below ${GOOD_SCORE}`, colour: COLOURS.orange },
  ];
  return [
    hasSamples ? BASES.map((name) => ({ name, colour: BASE_COLOURS[name]! })) : [],
    hasScores ? scores : [],
    isShaded ? [{ name: 'trimmed', colour: 'currentColor', opacity: SHADE }] : [],
  ].flat();
}

/** A read as SVG, wrapped into rows: quality bars, calls over their peaks, and the four channels. It draws what of these the record has. */
export function chromatogram(record: SeqRecord, options: ChromatogramOptions = {}): string {
  record = toRecord(record);
  const { id, residues, length } = record;
  const trace = record.trace?.sampleCount ? record.trace : undefined;
  if (!trace && !record.quality?.length)
    throw new SeqError('missing-data', 'expected a trace or quality scores to draw', { record: id });
  // Files without qualities often hold a zero for each.
  const quality = record.quality?.some(Boolean) || !trace ? record.quality : undefined;
  const range = rangeWithin(length, options.range, id);
  const { keep = record.trace?.clip ?? (quality ? (findQualityRange(quality) ?? SHADE_ALL) : false) } = options;
  if (options.keep) rangeWithin(length, options.keep, id);
  const { scaleX = 1, scaleY = 1 } = options;
  checkScale('scaleX', scaleX, 1, 10);
  checkScale('scaleY', scaleY, 0.1, 100);
  const sheet = new Sheet(options);
  const { left, right } = sheet;
  // More calls than this cannot fit the rows, so they need not be looked at.
  const calls = callsOf(record, { start: range.start, end: Math.min(range.end, range.start + MOST_ROWS * sheet.width) });
  const rows = calls.length > 0 ? rowsOf(calls, right - left, scaleX) : uncalledRows(trace!.sampleCount, right - left, scaleX);
  const signals = trace ? rows.map((row) => fullSignal(trace, row)) : [];
  // Each row has its own scale, as the signal fades; but noise is not blown up to look like a read.
  const weakest = Math.max(1, quantile(signals, 0.75) / 3);

  const extent = options.range ? `bases ${span(range.start, range.end)} of ${grouped(length)}` : plural(length, 'base');
  const kept = keep && (keep.end < keep.start ? 'trimming keeps none' : `trimming keeps ${span(keep.start, keep.end)}`);
  sheet.heading(id, [length > 0 ? extent : 'no base calls', kept, record.description]);
  let isShaded = false;
  rows.forEach((row, index) => {
    const top = sheet.y;
    if (row.calls.length > 0) {
      sheet.add(drawPositions(row, left, top + 7));
      sheet.y += quality ? 15 + BAR_HEIGHT : 12;
      if (quality) sheet.add(drawBars(quality, row, left, sheet.y));
      if (residues) sheet.add(drawLetters(residues, row, left, sheet.y + 14));
      sheet.y += 19;
    } else sheet.add(label(`sample ${grouped(Math.max(0, Math.round(row.from)))}`, left, top + 7, { size: 10, muted: true }));
    if (trace) {
      const height = rows.length <= 2 ? 130 : 80;
      sheet.y += height + (row.calls.length > 0 ? 0 : 15);
      sheet.add(rule(`M${left} ${round(sheet.y)}h${round((row.to - row.from) * row.pixelsPerSample)}`, '.25'));
      sheet.add(drawChannels(trace, row, { left, bottom: sheet.y, height }, Math.max(weakest, signals[index]!) / scaleY));
    }
    const shade = keep ? shades(row, keep, left, top, sheet.y - top + 2) : '';
    isShaded ||= shade !== '';
    sheet.add(path(shade, { 'fill-opacity': SHADE }));
    sheet.y += 14;
  });
  sheet.legend(legendFor(Boolean(trace), Boolean(quality) && calls.length > 0, isShaded));
  const missing = range.end - range.start + 1 - rows.reduce((sum, row) => sum + row.calls.length, 0);
  const reason = rows.length === MOST_ROWS ? 'for want of room; choose a range' : 'for want of a peak position';
  sheet.note(missing > 0 && `Not drawn: ${plural(missing, 'call')}, ${reason}.`);
  return sheet.finish(`Chromatogram of ${id}, ${extent}`);
}
