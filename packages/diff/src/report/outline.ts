import { type Feature, formatLocation } from '@seq/core';
import { groupBy } from '../collections.js';
import type { RecordDiff } from '../records/results.js';
import type { FeatureDiff, Regrouping } from '../results.js';
import { fullName, listed, shortened } from '../words.js';
import { goesBeyondColumns, type ItemSetting } from './details.js';
import { countGenes, isRenamed } from './gene-counts.js';
import { type Item, itemsOf } from './items.js';
import type { Entry, Line, Room } from './line.js';
import { type QualifierChange, qualifierChanges } from './qualifier-changes.js';
import { headerEntries, recordEntries } from './record-lists.js';
import { type Change, latest, type Scene } from './scene.js';
import { editEntries, rearrangementEntries } from './sequence-lists.js';
import { isBroken, severity } from './severity.js';
import { type Fact, summaryOf } from './summary.js';
import { findSweeps } from './sweeps.js';

/** An entry about features. */
export interface ItemEntry {
  readonly weight: number;
  readonly item: Item;
}

export interface Section {
  readonly name: keyof typeof HEADINGS;
  /** In the order of the records, or for broken genes and rearrangements the worst first. */
  readonly entries: readonly (Entry | ItemEntry)[];
}

/** What the text and the HTML report both say, most important first. */
export interface Outline {
  readonly summary: readonly Fact[];
  readonly sections: readonly Section[];
  readonly setting: ItemSetting;
}

export const HEADINGS = {
  broken: 'Likely broken',
  rearrangements: 'Rearrangements',
  records: 'Records',
  sweeps: 'Across the board',
  edits: 'Sequence edits',
  regroupings: 'Split or fused',
  extent: 'Changed in sequence or location',
  lost: 'Lost',
  gained: 'Gained',
  renamed: 'Renamed',
  changed: 'Changed in annotation',
  shifted: 'Shifted',
  unchanged: 'Unchanged',
  header: 'Header',
};

export const byWeight = (a: { weight: number }, b: { weight: number }): number => b.weight - a.weight;

function sectionOf(scene: Scene, { status, members }: Item): Section['name'] {
  if (status !== 'changed') return status;
  if (members.some((member) => isBroken(scene, member))) return 'broken';
  if (members.some((one) => one.protein || goesBeyondColumns(one, 'location') || one.changes.includes('sequence')))
    return 'extent';
  return members.some(isRenamed) ? 'renamed' : status;
}

function regroupingLine(diff: RecordDiff, regrouping: Regrouping): Line {
  const nameOf = (feature: Feature): string => fullName(feature) || shortened(formatLocation(feature.location), 60);
  const names = (side: 'old' | 'new'): string =>
    listed(
      regrouping[side].map((index) => nameOf(diff[side].features[index]!)),
      8,
      ' + ',
    );
  return [['lost', names('old')], regrouping.kind === 'split' ? ' split into ' : ' fused into ', ['gained', names('new')]];
}

/** The features that are not simply part of a record that was lost or gained whole. */
function outsideLoneRecords(scene: Scene): readonly Change[] {
  const lone = scene.pairs.filter(scene.isAlone);
  if (lone.length === 0) return scene.changes;
  const [olds, news] = [new Set(lone.map((pair) => pair.old ?? -1)), new Set(lone.map((pair) => pair.new ?? -1))];
  return scene.changes.filter((one) => one.matchedBy || !(olds.has(one.oldRecord!) || news.has(one.newRecord!)));
}

/** The qualifier changes of a diff, with those that were made across the board marked, and the lines that stand for them. */
export function sweptChanges(
  scene: Scene,
  room: Room,
  wrappers: readonly Change[],
): { setting: ItemSetting; lines: readonly Line[] } {
  const changes = new Map<FeatureDiff, QualifierChange[]>();
  scene.changes.forEach((change) => {
    if (change.status === 'changed') changes.set(change, qualifierChanges(change, latest(scene, change).type));
  });
  const { lines, covered } = findSweeps(scene, outsideLoneRecords(scene), changes, wrappers);
  return { setting: { scene, room, changes, swept: covered }, lines };
}

export function outline(scene: Scene, room: Room): Outline {
  const genes = countGenes(scene);
  const { setting, lines } = sweptChanges(scene, room, genes.wrappers);
  const [isBrief, listsAll] = [room.list < Infinity, scene.listsUnchanged];
  const isListed = ({ status }: Change): boolean => listsAll || (status !== 'unchanged' && !(isBrief && status === 'shifted'));
  const items = itemsOf((isBrief && !listsAll ? outsideLoneRecords(scene) : scene.changes).filter(isListed), setting);
  const shown = isBrief ? items.filter(({ isSwept }) => !isSwept) : items;
  const lists = new Map<Section['name'], (Entry | ItemEntry)[]>(
    groupBy(
      shown.map((item) => ({ item, weight: severity(scene, item) })),
      ({ item }) => sectionOf(scene, item),
    ),
  );
  lists.get('broken')?.sort(byWeight);
  lists.set('rearrangements', rearrangementEntries(scene, room).sort(byWeight));
  lists.set('records', recordEntries(scene, room));
  lists.set(
    'sweeps',
    lines.map((line) => ({ weight: 0, line: () => line })),
  );
  lists.set('edits', editEntries(scene, room));
  lists.set(
    'regroupings',
    scene.pairs.flatMap(({ diff }) => diff.regroupings.map((one) => ({ weight: 0, line: () => regroupingLine(diff, one) }))),
  );
  lists.set('header', headerEntries(scene, room));
  const sections = (Object.keys(HEADINGS) as Section['name'][]).map((name) => ({ name, entries: lists.get(name) ?? [] }));
  return { summary: summaryOf(scene, genes.text), sections: sections.filter(({ entries }) => entries.length > 0), setting };
}
