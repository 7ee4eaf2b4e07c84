import { SeqError, type SeqRecord } from '@seq/core';
import { groupBy, grouped, plural } from '@seq/core/toolkit';
import { Axis } from '../map/axis.js';
import { bandTrack, callouts } from '../map/bands.js';
import { byImportance, type Mark, Omissions, withoutTwinGenes } from '../map/marks.js';
import { noteOmissions } from '../map/notes.js';
import { arrowTrack, type Strip } from '../map/track.js';
import { checkChoice } from '../options.js';
import { element, path } from '../svg/markup.js';
import { lengthText } from '../svg/numbers.js';
import { COLOURS } from '../svg/palette.js';
import { type LegendEntry, Sheet } from '../svg/sheet.js';
import { fitText, label } from '../svg/text.js';
import { editStrip } from './edit-strip.js';
import type { DiffMapFeature, DiffMapOptions, Side } from './input.js';
import { following, Lineup } from './lineup.js';
import { chainRibbons, featureRibbons, type Ribbon, ribbonPaths } from './ribbons.js';

export type { DiffMapFeature, DiffMapOptions, DiffMapStretch } from './input.js';

type Look = DiffMapFeature['status'] | 'minor' | 'broken';

// A sign before the name repeats what the colour says. What has a ribbon ranks first, and so lies next to it.
const LOOKS: Record<Look, { readonly colour: string; readonly sign?: string; readonly rank: number; readonly words?: string }> = {
  unchanged: { colour: COLOURS.grey, rank: 0 },
  minor: { colour: '#c5ccd4', rank: 0, words: 'with only new tags or bulk changes' },
  shifted: { colour: COLOURS.sky, rank: 0 },
  changed: { colour: '#f0b429', sign: 'Δ', rank: 0 },
  broken: { colour: '#c2185b', sign: '!', rank: 0, words: 'likely broken' },
  lost: { colour: COLOURS.vermilion, sign: '−', rank: 10 },
  gained: { colour: COLOURS.green, sign: '+', rank: 10 },
};
const ALL_LOOKS = /* @__PURE__ */ Object.keys(LOOKS) as Look[];
const STATUSES: readonly Look[] = ['unchanged', 'shifted', 'changed', 'lost', 'gained'];
const CHAIN_COLOURS = { aligned: COLOURS.grey, 'aligned to the other strand': COLOURS.blue, copied: COLOURS.purple };
const RIBBON_HEIGHT = 72;
const RIBBON_OPACITY = '.38';
const PIXELS_PER_ARROW = 9;
const NAMES_WIDTH = 64;

const lookOf = ({ status, minor, broken }: DiffMapFeature): Look => (broken ? 'broken' : minor ? 'minor' : status);
const recordOf = (match: DiffMapFeature, side: Side): number => (side === 'old' ? match.oldRecord : match.newRecord) ?? 0;

/** For each match that has a feature on this side, its mark. */
function colouredMarks(lineup: Lineup, matches: readonly DiffMapFeature[]): Map<DiffMapFeature, Mark> {
  const { side } = lineup;
  const coloured = new Map<DiffMapFeature, Mark>();
  const present = matches.filter((match) => match[side] !== null);
  for (const [index, own] of groupBy(present, (match) => recordOf(match, side))) {
    const record = lineup.record(index);
    const byIndex = new Map(own.map((match) => [match[side]!, match]));
    const missing = [...byIndex.keys()].find((at) => !record.features[at]);
    if (missing !== undefined)
      throw new SeqError('out-of-range', `the ${side} record has no feature ${missing}`, { record: record.id });
    for (const mark of lineup.marks(index).filter((one) => byIndex.has(one.index))) {
      const remark = lookOf(byIndex.get(mark.index)!);
      const { colour, sign, rank } = LOOKS[remark];
      const name = sign ? `${sign} ${mark.name || mark.feature.type}` : mark.name;
      // `source` spans everything, so it goes to the far side of the rest.
      const place = mark.feature.type === 'source' ? 40 : rank + mark.rank;
      coloured.set(byIndex.get(mark.index)!, { ...mark, colour, name, remark, isQuiet: !sign, rank: place });
    }
  }
  return coloured;
}

function shownMarks(marks: ReadonlyMap<DiffMapFeature, Mark>, side: Side): Mark[] {
  const byRecord = groupBy([...marks], ([match]) => recordOf(match, side));
  return [...byRecord.values()]
    .flatMap((own) =>
      withoutTwinGenes(
        own.map(([, mark]) => mark),
        ({ remark }) => remark!,
      ),
    )
    .filter(({ feature, isQuiet }) => !(isQuiet && feature.type === 'source'));
}

/** The strips of one version's features, from the ribbons outwards. */
function stripsOf(marks: readonly Mark[], side: Side, axis: Axis, isDense: boolean, omissions: Omissions): Strip[] {
  if (!isDense) return [arrowTrack(marks, axis, { labelledLanes: 14, growsUp: side === 'old' }, omissions)];
  // One feature that spans a genome would hide all others of its band.
  const local = marks.filter(({ feature, size }) => feature.type !== 'source' && size < axis.to / 2);
  const groups = groupBy(local, ({ remark }) => remark);
  const bands = ALL_LOOKS.flatMap((name) => (groups.has(name) ? { name, marks: groups.get(name)! } : []));
  const tier = ({ remark, feature }: Mark): number =>
    (remark === 'broken' ? 0 : remark === 'changed' ? 4 : 2) + Number(!feature.has('gene'));
  const wanted = local.filter(({ isQuiet }) => !isQuiet).sort((a, b) => tier(a) - tier(b) || byImportance(a, b));
  const names = callouts(wanted, axis, side === 'old' ? 1 : -1);
  for (const mark of wanted) omissions.unlabelled.add(mark);
  for (const mark of names.named) omissions.unlabelled.delete(mark);
  return [bandTrack(side === 'old' ? bands.reverse() : bands, axis), names];
}

function drawRibbons(sheet: Sheet, groups: readonly (readonly [colour: string, ribbons: readonly Ribbon[]])[]): void {
  for (const [fill, ribbons] of groups) {
    const shapes = ribbonPaths(ribbons, sheet.y + 3, sheet.y + RIBBON_HEIGHT - 3).map((d) => path(d, {}));
    if (shapes.length > 0) sheet.add(element('g', { fill, opacity: RIBBON_OPACITY }, shapes.join('')));
  }
  sheet.y += RIBBON_HEIGHT;
}

function nameOf({ records }: Lineup): string {
  if (records.length !== 1) return plural(records.length, 'record');
  const { accession, annotations, id } = records[0]!;
  return accession !== 'unknown' && annotations.version !== undefined ? `${accession}.${annotations.version}` : id;
}

/** A side's name, and its ruler or the bar of its records. */
function drawScale(sheet: Sheet, lineup: Lineup, axis: Axis): void {
  const { side, records, length } = lineup;
  function drawName(): void {
    const size = lengthText({ length, alphabet: records[0]?.alphabet ?? 'dna' });
    const text = `${side === 'old' ? 'Old' : 'New'}: ${fitText(nameOf(lineup), sheet.width / 2, 13)} (${size})`;
    sheet.add(label(text, sheet.left, sheet.y + 10, { size: 13, bold: true }));
    sheet.y += 24;
  }
  if (side === 'old') drawName();
  if (records.length !== 1) sheet.add(lineup.bar(axis, sheet.y + 4, 16));
  else sheet.add(side === 'old' ? axis.ruler(sheet.y + 20, -1, length) : axis.ruler(sheet.y + 4, 1, length));
  sheet.y += side === 'old' ? 26 : 28;
  if (side === 'new') drawName();
}

/**
 * Two versions of a record, or of a list of records, as SVG: old above new, on one scale. Ribbons join the chains if any are
 * given, and otherwise the features that matched. A feature that `matches` does not list was not compared, and is left out.
 */
export function diffMap(
  older: SeqRecord | readonly SeqRecord[],
  newer: SeqRecord | readonly SeqRecord[],
  matches: readonly DiffMapFeature[],
  options: DiffMapOptions = {},
): string {
  const { chains = [], edits = [] } = options;
  const sheet = new Sheet(options);
  for (const { status } of matches) checkChoice('status', status, STATUSES);
  const above = new Lineup('old', [older].flat());
  const below = new Lineup('new', [newer].flat(), following(above, [newer].flat(), chains));
  const [oldMarks, newMarks] = [colouredMarks(above, matches), colouredMarks(below, matches)];
  const [olds, news] = [shownMarks(oldMarks, 'old'), shownMarks(newMarks, 'new')];
  const isDense = Math.max(olds.length, news.length) * PIXELS_PER_ARROW > sheet.width;
  const indent = isDense ? NAMES_WIDTH : edits.length > 0 ? NAMES_WIDTH / 2 : 0;
  const axis = new Axis(0, Math.max(above.length, below.length), sheet.left + indent, sheet.right);
  const omissions = new Omissions();
  const stripsOn = (lineup: Lineup, marks: readonly Mark[]): Strip[] => [
    ...(edits.length > 0 ? [editStrip(edits, lineup, axis)] : []),
    ...stripsOf(marks, lineup.side, axis, isDense, omissions),
  ];
  function drawStrip(strip: Strip): void {
    sheet.add(strip.draw(sheet.y));
    sheet.y += strip.height;
  }
  function ribbonsOf(match: DiffMapFeature): Ribbon[] {
    const [a, b] = [oldMarks.get(match), newMarks.get(match)];
    return a && b && a.feature.type !== 'source' ? featureRibbons(a, b, axis) : [];
  }
  const byLook = groupBy(matches, lookOf);
  const looks = ALL_LOOKS.filter((look) => byLook.has(look));
  const byKind = groupBy(chains, ({ copy, strand }): string =>
    copy ? 'copied' : strand < 0 ? 'aligned to the other strand' : 'aligned',
  );
  const kinds = Object.entries(CHAIN_COLOURS).filter(([kind]) => byKind.has(kind));

  if (options.title) sheet.heading(options.title, [below.records.length === 1 && below.records[0]!.description]);
  drawScale(sheet, above, axis);
  stripsOn(above, olds).reverse().forEach(drawStrip);
  drawRibbons(
    sheet,
    chains.length > 0
      ? kinds.map(([kind, colour]) => [colour, byKind.get(kind)!.flatMap((chain) => chainRibbons(chain, above, below, axis))])
      : looks.map((look) => [LOOKS[look].colour, byLook.get(look)!.flatMap(ribbonsOf)]),
  );
  stripsOn(below, news).forEach(drawStrip);
  drawScale(sheet, below, axis);
  sheet.y += 6;
  const counted = (look: Look): string => `${grouped(byLook.get(look)!.length)} ${LOOKS[look].words ?? look}`;
  const entryOf = (look: Look): LegendEntry => ({
    colour: LOOKS[look].colour,
    name: counted(look) + (LOOKS[look].sign ? ` (${LOOKS[look].sign})` : ''),
  });
  sheet.legend(looks.map(entryOf));
  sheet.legend(kinds.map(([name, colour]) => ({ name, colour, opacity: RIBBON_OPACITY })));
  noteOmissions(sheet, omissions);
  return sheet.finish(`Features of ${nameOf(above)} and ${nameOf(below)} compared: ${looks.map(counted).join(', ') || 'none'}`);
}
