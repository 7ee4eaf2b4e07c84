import { groupBy } from '@seq/core/toolkit';
import type { PlotRange } from '../options.js';
import { box, path } from '../svg/markup.js';
import { clamp } from '../svg/numbers.js';
import { COLOURS } from '../svg/palette.js';
import type { Sheet } from '../svg/sheet.js';
import { fitText, label, textWidth } from '../svg/text.js';
import { Axis } from './axis.js';
import { bandTrack, callouts, landmarks, strandBands } from './bands.js';
import { cutTrack } from './cuts.js';
import type { Drawing } from './drawing.js';
import type { Mark, Omissions } from './marks.js';
import { arrowTrack } from './track.js';

const MOST_ROWS = 10;
const PIXELS_PER_ARROW = 26;

const TRACK_COLOURS = ['sky', 'orange', 'green', 'purple', 'yellow', 'vermilion'] as const;

/** Tracks by type. GenPept calls everything a Region or a Site, so a name that recurs among those gets a track too. */
function tracksOf(marks: readonly Mark[]): [name: string, marks: Mark[]][] {
  const namesakes = groupBy(marks, ({ name }) => name);
  const recurs = ({ feature, name }: Mark): boolean =>
    /^(Region|Site)$/.test(feature.type) && name !== '' && namesakes.get(name)!.length > 2;
  return [...groupBy(marks, (mark) => (recurs(mark) ? mark.name : mark.feature.type))].map(([track, members], index) => {
    const colour = COLOURS[TRACK_COLOURS[index % TRACK_COLOURS.length]!];
    return [
      track,
      members.map((mark) => ({
        ...mark,
        colour: mark.origin === 'default' ? colour : mark.colour,
        name: recurs(mark) ? '' : mark.name,
      })),
    ];
  });
}

/** A protein's features overlap heavily and have no strand, so each type gets a track. */
function drawByType(sheet: Sheet, marks: readonly Mark[], { start, end }: PlotRange, omissions: Omissions): void {
  const tracks = tracksOf(marks);
  for (const [, members] of tracks.splice(40)) for (const mark of members) omissions.undrawn.add(mark);
  const gutter = tracks.reduce((widest, [type]) => Math.max(widest, textWidth(fitText(type, 130)) + 12), 0);
  const axis = new Axis(start - 1, end, sheet.left + gutter, sheet.right - 4);
  sheet.add(axis.ruler(sheet.y + 18, -1));
  sheet.y += 22;
  tracks.forEach(([type, members], index) => {
    const track = arrowTrack(members, axis, { labelledLanes: members.length > 30 ? 0 : 4 }, omissions);
    if (index % 2 === 0)
      sheet.add(path(box(sheet.left - 6, sheet.y, sheet.right - sheet.left + 12, track.height + 6), { 'fill-opacity': '.04' }));
    sheet.add(label(fitText(type, 130), sheet.left, sheet.y + 13, { muted: true }) + track.draw(sheet.y + 5));
    sheet.y += track.height + 6;
  });
  sheet.y += 8;
}

/** Draws arrows under a ruler, on as many rows as they need; or, for a genome, a stripe for each strand. */
export function drawLinear(
  sheet: Sheet,
  { record, marks, cuts, mayMerge }: Drawing,
  range: PlotRange,
  omissions: Omissions,
): void {
  if (record.alphabet === 'protein') return drawByType(sheet, marks, range, omissions);
  const length = range.end - range.start + 1;
  // Wrapping helps only features that are short for their row.
  const short = marks.filter(({ size }) => size < length / 15).length;
  const wantedRows = Math.ceil((short * PIXELS_PER_ARROW) / sheet.width);
  const isDense = wantedRows > 2 * MOST_ROWS;
  const step = Math.ceil(length / clamp(wantedRows, 1, isDense ? 6 : MOST_ROWS));
  const [bands, wanted] = isDense ? [strandBands(marks), landmarks(marks)] : [[], []];
  for (const mark of wanted) omissions.unlabelled.add(mark);
  for (let from = range.start - 1; from < range.end; from += step) {
    const to = Math.min(from + step, range.end);
    const left = sheet.left + (isDense ? 50 : 0);
    const axis = new Axis(from, to, left, left + ((sheet.right - left) * (to - from)) / step);
    const names = callouts(wanted, axis, -1);
    for (const mark of names.named) omissions.unlabelled.delete(mark);
    const above = cutTrack(cuts, axis, omissions);
    // With cuts above the line, its numbers go below it.
    sheet.add(above.draw(sheet.y) + (above.height ? axis.ruler(sheet.y + above.height, 1) : axis.ruler(sheet.y + 18, -1)));
    sheet.y += above.height + 25;
    for (const strip of isDense
      ? [bandTrack(bands, axis, mayMerge), names]
      : [arrowTrack(marks, axis, { labelledLanes: 10 }, omissions)]) {
      sheet.add(strip.draw(sheet.y));
      sheet.y += strip.height;
    }
    sheet.y += 12;
  }
}
