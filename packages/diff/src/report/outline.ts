import { type Feature, formatLocation } from '@seq/core';
import { grouped, plural } from '@seq/core/toolkit';
import { addTo, groupBy } from '../collections.js';
import type { RecordPair } from '../records/file-diff.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff, HeaderChange, Regrouping } from '../results.js';
import { editLine, editPlace } from './describe.js';
import { type Item, itemsOf, latest } from './items.js';
import { fromTo, joined, type Line, type Room, valueLines } from './line.js';
import { type QualifierChange, qualifierChanges } from './qualifier-changes.js';
import { type Fact, isRenamed, recordSummary } from './summary.js';
import { findSweeps } from './sweeps.js';
import { featureName, fullName, listed, recordName, shortened, unitOf } from './words.js';

/** What the text and the HTML report both say about a pair of records, most important first. */
export interface Outline {
  readonly summary: readonly Fact[];
  readonly sweeps: readonly Line[];
  readonly edits: readonly Line[];
  readonly regroupings: readonly Line[];
  readonly sections: readonly (readonly [heading: string, items: readonly Item[]])[];
  readonly header: readonly Line[];
}

const HEADINGS = {
  extent: 'Changed in sequence or location',
  lost: 'Lost',
  gained: 'Gained',
  renamed: 'Renamed',
  changed: 'Changed in annotation',
  shifted: 'Shifted',
  unchanged: 'Unchanged',
};
const LISTS_OF_WORDS = ['taxonomy', 'keywords', 'secondary accessions', 'cross-references'];

function sectionOf({ status, members }: Item): string {
  if (status !== 'changed') return status;
  if (members.some(({ changes, protein }) => protein || changes.includes('location') || changes.includes('sequence')))
    return 'extent';
  return members.some(isRenamed) ? 'renamed' : status;
}

function editLines(diff: RecordDiff, features: readonly FeatureDiff[], room: Room): Line[] {
  const hosts = new Map<number, string[]>();
  for (const { old, edits } of features) {
    const feature = diff.old.features[old ?? -1];
    if (feature) for (const edit of edits) addTo(hosts, edit, featureName(feature) || feature.type);
  }
  const places = diff.sequence.edits.map(editPlace);
  const width = places.reduce((widest, { length }) => Math.max(widest, length), 0);
  return diff.sequence.edits.map((edit, index) => [
    `${places[index]!.padEnd(width)}  `,
    ...editLine(edit, diff.old, room.text * 0.4),
    hosts.has(index) ? ['quiet', `  in ${listed([...new Set(hosts.get(index))], room.list)}`] : '',
  ]);
}

function regroupingLine(diff: RecordDiff, regrouping: Regrouping): Line {
  const nameOf = (feature: Feature): string => fullName(feature) || shortened(formatLocation(feature.location), 60);
  const names = (side: 'old' | 'new'): string => regrouping[side].map((index) => nameOf(diff[side].features[index]!)).join(' + ');
  return [['lost', names('old')], regrouping.kind === 'split' ? ' split into ' : ' fused into ', ['gained', names('new')]];
}

function headerLines({ field, lost, gained }: HeaderChange, room: Room): Line[] {
  const isList = LISTS_OF_WORDS.includes(field);
  const [before, after] = [lost, gained].map((values) => (isList && values.length > 0 ? [values.join(', ')] : values));
  return valueLines(field === 'references' ? 'reference' : field === 'comments' ? 'comment' : field, before!, after!, room);
}

export function outline(diff: RecordDiff, room: Room): Outline {
  const features = [...diff.features({ includeAll: true })];
  const changes = new Map<FeatureDiff, QualifierChange[]>();
  features.forEach((feature) => {
    if (feature.status === 'changed') changes.set(feature, qualifierChanges(feature.qualifiers, latest(diff, feature).type));
  });
  const sweeps = findSweeps(diff, features, changes);
  const items = itemsOf([...diff.features()], { diff, room, changes, swept: sweeps.covered });
  const sections = groupBy(items, sectionOf);
  return {
    summary: recordSummary(diff, features),
    sweeps: sweeps.lines,
    edits: editLines(diff, features, room),
    regroupings: diff.regroupings.map((regrouping) => regroupingLine(diff, regrouping)),
    sections: Object.entries(HEADINGS).flatMap(([key, heading]) =>
      sections.has(key) ? [[heading, sections.get(key)!] as const] : [],
    ),
    header: diff.header.flatMap((change) => headerLines(change, room)),
  };
}

/** The name of a record or of its two versions. One with no partner is also described. */
export function pairTitle({ old, new: newIndex, pairedBy, diff }: RecordPair): Line {
  if (pairedBy) {
    const [before, after] = [recordName(diff.old), recordName(diff.new)];
    const names: Line =
      before === after
        ? [['strong', after]]
        : fromTo(before, after).map((part) => (typeof part === 'string' ? part : ['strong', part[1]]));
    return pairedBy === 'sequence' ? [...names, ['quiet', '  paired by sequence']] : names;
  }
  const record = newIndex === null ? diff.old : diff.new;
  const size = `${grouped(record.length)} ${unitOf(record)}${record.features.length > 0 ? `, ${plural(record.features.length, 'feature')}` : ''}`;
  const fields: Line[] = [
    [old === null ? ['gained', 'Gained record '] : ['lost', 'Lost record '], ['strong', recordName(record)]],
    [['quiet', size]],
  ];
  return joined(record.description ? [...fields, [shortened(record.description, 70)]] : fields, '  ');
}
