import { SeqError, type SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import { groupBy } from '../layout/lanes.js';
import { Axis } from '../map/axis.js';
import { bandTrack, callouts } from '../map/bands.js';
import { byImportance, type Mark, marksOf, Omissions, withoutTwinGenes } from '../map/marks.js';
import { noteOmissions } from '../map/notes.js';
import { arrowTrack, type Strip } from '../map/track.js';
import { checkChoice, type PlotOptions } from '../options.js';
import { element, path } from '../svg/markup.js';
import { lengthText } from '../svg/numbers.js';
import { COLOURS } from '../svg/palette.js';
import { Sheet } from '../svg/sheet.js';
import { fitText, label } from '../svg/text.js';
import { ribbonPaths } from './ribbons.js';

/** What became of one feature, as `seqio diff --format json` lists it. */
export interface DiffMapFeature {
  /** The index from 0 among the old record's features, or `null` for one that was gained. */
  readonly old: number | null;
  /** The index from 0 among the new record's features, or `null` for one that was lost. */
  readonly new: number | null;
  readonly status: 'unchanged' | 'shifted' | 'changed' | 'lost' | 'gained';
}

type Status = DiffMapFeature['status'];
type Side = 'old' | 'new';

// A sign before the name repeats what the colour says. What has a ribbon ranks first, and so lies next to it.
const LOOKS: Record<Status, { readonly colour: string; readonly sign?: string; readonly rank: number }> = {
  unchanged: { colour: COLOURS.grey, rank: 0 },
  shifted: { colour: COLOURS.sky, rank: 0 },
  changed: { colour: '#f0b429', sign: 'Δ', rank: 0 },
  lost: { colour: COLOURS.vermilion, sign: '−', rank: 10 },
  gained: { colour: COLOURS.green, sign: '+', rank: 10 },
};
const STATUSES: readonly Status[] = ['unchanged', 'shifted', 'changed', 'lost', 'gained'];
const RIBBON_HEIGHT = 72;
const PIXELS_PER_ARROW = 9;

function colouredMarks(record: SeqRecord, side: Side, matches: readonly DiffMapFeature[]): Mark[] {
  const statuses = new Map<number, Status>();
  for (const { [side]: index, status } of matches) {
    checkChoice('status', status, STATUSES);
    if (index === null) continue;
    if (!record.features[index])
      throw new SeqError('out-of-range', `the ${side} record has no feature ${index}`, { record: record.id });
    statuses.set(index, status);
  }
  return marksOf(record, false)
    .filter(({ index }) => statuses.has(index))
    .map((mark) => {
      const remark = statuses.get(mark.index)!;
      const { colour, sign, rank } = LOOKS[remark];
      const name = sign ? `${sign} ${mark.name || mark.feature.type}` : mark.name;
      // `source` spans everything, so it goes to the far side of the rest.
      return { ...mark, colour, name, remark, isQuiet: !sign, rank: mark.feature.type === 'source' ? 40 : rank + mark.rank };
    });
}

/** The strips of one version, from the ribbons outwards. */
function stripsOf(marks: readonly Mark[], side: Side, axis: Axis, isDense: boolean, omissions: Omissions): Strip[] {
  if (!isDense) return [arrowTrack(marks, axis, { labelledLanes: 14, growsUp: side === 'old' }, omissions)];
  const local = marks.filter(({ feature }) => feature.type !== 'source');
  const groups = groupBy(local, ({ remark }) => remark);
  const bands = STATUSES.flatMap((name) => (groups.has(name) ? { name, marks: groups.get(name)! } : []));
  const isChanged = ({ remark }: Mark): number => Number(remark === 'changed');
  const wanted = local.filter(({ isQuiet }) => !isQuiet).sort((a, b) => isChanged(a) - isChanged(b) || byImportance(a, b));
  const names = callouts(wanted, axis, side === 'old' ? 1 : -1);
  for (const mark of wanted) omissions.unlabelled.add(mark);
  for (const mark of names.named) omissions.unlabelled.delete(mark);
  return [bandTrack(side === 'old' ? bands.reverse() : bands, axis), names];
}

function drawRibbons(
  sheet: Sheet,
  olds: readonly Mark[],
  news: readonly Mark[],
  matches: readonly DiffMapFeature[],
  axis: Axis,
): void {
  const byIndex = (marks: readonly Mark[]): Map<number | null, Mark> => new Map(marks.map((mark) => [mark.index, mark]));
  const [older, newer] = [byIndex(olds), byIndex(news)];
  const groups = groupBy(matches, ({ status }) => status);
  for (const status of STATUSES) {
    const pairs = (groups.get(status) ?? []).flatMap((match) => {
      const [a, b] = [older.get(match.old), newer.get(match.new)];
      return a && b && a.feature.type !== 'source' ? [[a, b] as const] : [];
    });
    const ribbons = ribbonPaths(pairs, axis, sheet.y + 3, sheet.y + RIBBON_HEIGHT - 3).map((d) => path(d, {}));
    if (ribbons.length > 0) sheet.add(element('g', { fill: LOOKS[status].colour, opacity: '.38' }, ribbons.join('')));
  }
  sheet.y += RIBBON_HEIGHT;
}

function versionName(record: SeqRecord): string {
  const { accession, annotations, id } = record;
  return accession !== 'unknown' && annotations.version !== undefined ? `${accession}.${annotations.version}` : id;
}

/**
 * Two versions of a record as SVG: old above new, on one scale, with ribbons between the features that matched.
 * A feature that `matches` does not list was not compared, and is left out.
 */
export function diffMap(
  older: SeqRecord,
  newer: SeqRecord,
  matches: readonly DiffMapFeature[],
  options: PlotOptions = {},
): string {
  const sheet = new Sheet(options);
  const [allOld, allNew] = [colouredMarks(older, 'old', matches), colouredMarks(newer, 'new', matches)];
  const shown = (marks: readonly Mark[]): Mark[] =>
    withoutTwinGenes(marks, ({ remark }) => remark!).filter(({ feature, isQuiet }) => !(isQuiet && feature.type === 'source'));
  const [olds, news] = [shown(allOld), shown(allNew)];
  const isDense = Math.max(olds.length, news.length) * PIXELS_PER_ARROW > sheet.width;
  const axis = new Axis(0, Math.max(older.length, newer.length), sheet.left + (isDense ? 64 : 0), sheet.right);
  const omissions = new Omissions();
  const drawName = (word: string, record: SeqRecord): void => {
    const name = fitText(versionName(record), sheet.width / 2, 13);
    sheet.add(label(`${word}: ${name} (${lengthText(record)})`, sheet.left, sheet.y + 10, { size: 13, bold: true }));
    sheet.y += 24;
  };
  const drawStrip = (strip: Strip): void => {
    sheet.add(strip.draw(sheet.y));
    sheet.y += strip.height;
  };

  if (options.title) sheet.heading(options.title, [newer.description]);
  drawName('Old', older);
  sheet.add(axis.ruler(sheet.y + 20, -1, older.length));
  sheet.y += 26;
  stripsOf(olds, 'old', axis, isDense, omissions).reverse().forEach(drawStrip);
  drawRibbons(sheet, allOld, allNew, matches, axis);
  stripsOf(news, 'new', axis, isDense, omissions).forEach(drawStrip);
  sheet.add(axis.ruler(sheet.y + 4, 1, newer.length));
  sheet.y += 28;
  drawName('New', newer);
  sheet.y += 6;
  const groups = groupBy(matches, ({ status }) => status);
  const present = STATUSES.filter((status) => groups.has(status));
  const counted = (status: Status): string => `${grouped(groups.get(status)!.length)} ${status}`;
  const legendName = (status: Status): string => counted(status) + (LOOKS[status].sign ? ` (${LOOKS[status].sign})` : '');
  sheet.legend(present.map((status) => ({ colour: LOOKS[status].colour, name: legendName(status) })));
  noteOmissions(sheet, omissions);
  return sheet.finish(
    `Features of ${versionName(older)} and ${versionName(newer)} compared: ${present.map(counted).join(', ') || 'none'}`,
  );
}
