import { type Feature, formatLocation } from '@seq/core';
import { addTo, tsvCell } from '@seq/core/toolkit';
import type { AnyDiff, RecordPair } from '../records/results.js';
import type { Rearrangement, Stretch } from '../results.js';
import { editPlace } from './describe.js';
import { goesBeyondColumns } from './details.js';
import { labelOf, qualifierChanges } from './qualifier-changes.js';
import { plainPairs, recordStatus } from './record-lists.js';
import { type Change, featureOf, recordsOn, type Scene, sceneOf, type Side, stretchText } from './scene.js';

const COLUMNS = [
  'old_record',
  'new_record',
  'subject',
  'status',
  'type',
  'old_locus_tag',
  'new_locus_tag',
  'old_gene',
  'new_gene',
  'old_location',
  'new_location',
  'matched_by',
  'change',
  'old_value',
  'new_value',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | null>>;

const cell = (text: string | null | undefined): string => (text ? tsvCell(text) : '');

const together = (values: readonly (string | null | undefined)[]): string => values.filter(Boolean).join(' | ');

function naming(olds: readonly Feature[], news: readonly Feature[]): Row {
  const values = (features: readonly Feature[], name: string): string => together(features.map((feature) => feature.get(name)));
  return {
    type: (news[0] ?? olds[0])!.type,
    old_locus_tag: values(olds, 'locus_tag'),
    new_locus_tag: values(news, 'locus_tag'),
    old_gene: values(olds, 'gene'),
    new_gene: values(news, 'gene'),
    old_location: together(olds.map(({ location }) => formatLocation(location))),
    new_location: together(news.map(({ location }) => formatLocation(location))),
  };
}

const SEQUENCE = { subject: 'sequence', status: 'changed' };

const recordNames = (scene: Scene, older: number | null, newer: number | null): Row => ({
  old_record: recordsOn(scene, 'old')[older ?? -1]?.id,
  new_record: recordsOn(scene, 'new')[newer ?? -1]?.id,
});

function featureRows(scene: Scene, change: Change): Row[] {
  const { status, matchedBy, changes, alignedEdits = [], protein, damage } = change;
  const [olds, news] = (['old', 'new'] as const).map((side) => (change[side] === null ? [] : [featureOf(scene, change, side)]));
  // Against a bare sequence, an old feature has changes and no partner.
  const subject = changes.length > 0 && !matchedBy ? 'effect' : 'feature';
  const base: Row = {
    ...recordNames(scene, change.oldRecord, change.newRecord),
    subject,
    status,
    matched_by: matchedBy,
    ...naming(olds!, news!),
  };
  if (status !== 'changed') return [base];
  const rows: (Row | false | undefined)[] = [
    goesBeyondColumns(change, 'type') && { change: 'type', old_value: olds![0]!.type, new_value: base.type },
    goesBeyondColumns(change, 'location') && { change: 'location', old_value: base.old_location, new_value: base.new_location },
    changes.includes('sequence') && {
      change: 'sequence',
      old_value: together(alignedEdits.map((index) => editPlace(scene.alignment.edits[index]!))),
    },
    protein && {
      change: 'protein',
      old_value: `${protein.oldLength} aa`,
      new_value: together([`${protein.newLength} aa`, ...protein.effects, ...protein.variants]),
    },
    damage && { change: 'damage', new_value: together(damage) },
    ...qualifierChanges(change, base.type!).map(({ name, lost, gained }) => {
      const [before, after] = [lost, gained].map((values) =>
        together(values.map((value) => (value === null ? `/${name}` : value || '(empty)'))),
      );
      return { change: labelOf(name), old_value: before, new_value: after };
    }),
  ];
  return rows.flatMap((row) => (row ? [{ ...base, ...row }] : []));
}

function editRow(scene: Scene, number: number): Row {
  const edit = scene.alignment.edits[number]!;
  const chain = scene.alignment.chains[edit.chain]!;
  return {
    ...SEQUENCE,
    ...recordNames(scene, chain.old.record, chain.new.record),
    ...(chain.copy && { subject: 'copy' }),
    old_location: editPlace(edit),
    new_location: editPlace({ ...edit, oldStart: edit.newStart, old: edit.new }),
    change: edit.kind,
    old_value: edit.old,
    new_value: edit.new,
  };
}

function rearrangementRows(scene: Scene, { kind, pieces }: Rearrangement): Row[] {
  const place = (side: Side, stretch: Stretch): string => stretchText(scene, side, stretch).replace(/.*:/s, '');
  return pieces.map(({ old, new: now, strand }) => ({
    ...SEQUENCE,
    ...recordNames(scene, old.record, now.record),
    old_location: place('old', old),
    new_location: strand > 0 ? place('new', now) : `complement(${place('new', now)})`,
    change: kind,
  }));
}

/** What concerns a record as a whole. Origin and strand mean nothing for a piece of a split or a join. */
function* recordRows(scene: Scene, pair: RecordPair, isPlain: boolean): Generator<Row> {
  const { diff } = pair;
  const { origin, reversed, identical, compared } = diff.sequence;
  if (scene.isAlone(pair)) yield { subject: 'record', status: recordStatus(pair) };
  if (pair.pairedBy && !compared && !identical)
    yield { ...SEQUENCE, change: 'residues', old_value: `${diff.old.residues.length}`, new_value: `${diff.new.residues.length}` };
  if (isPlain && origin > 1) yield { ...SEQUENCE, change: 'origin', old_value: '1', new_value: `${origin}` };
  if (isPlain && reversed) yield { ...SEQUENCE, change: 'strand', old_value: 'forward', new_value: 'reverse' };
  for (const { field, lost, gained } of diff.header) {
    yield { subject: 'header', status: 'changed', change: field, old_value: together(lost), new_value: together(gained) };
  }
  for (const { kind, ...sides } of diff.regroupings) {
    const features = (side: Side): Feature[] => sides[side].map((index) => diff[side].features[index]!);
    yield { subject: 'regrouping', status: 'changed', change: kind, ...naming(features('old'), features('new')) };
  }
}

/** A table with one row for each change. Every row about a feature has its old and new `locus_tag`. */
export function tsvReport(diff: AnyDiff): string {
  const scene = sceneOf(diff);
  const { pairs, alignment } = scene;
  // Rows go pair by pair: with their old record's, or else with their new one's.
  const [byOld, byNew] = (['old', 'new'] as const).map(
    (side) => new Map(pairs.flatMap((pair) => (pair[side] === null ? [] : [[pair[side], pair]]))),
  );
  const lines = new Map<RecordPair | undefined, string[]>(pairs.map((pair) => [pair, []]));
  function add(older: number | null, newer: number | null, rows: Iterable<Row>): void {
    const pair = byOld!.get(older ?? -1) ?? byNew!.get(newer ?? -1);
    const names = { old_record: pair?.diff.old.id, new_record: pair?.diff.new.id };
    for (const row of rows) addTo(lines, pair, COLUMNS.map((column) => cell(row[column] ?? (names as Row)[column])).join('\t'));
  }
  for (const event of scene.rearrangements.filter(({ kind }) => kind !== 'rename')) {
    add(event.pieces[0]!.old.record, event.pieces[0]!.new.record, rearrangementRows(scene, event));
  }
  for (const number of scene.edits) {
    const chain = alignment.chains[alignment.edits[number]!.chain]!;
    add(chain.old.record, chain.new.record, [editRow(scene, number)]);
  }
  const [plain, listsAll] = [new Set(plainPairs(scene)), scene.listsUnchanged];
  for (const pair of pairs) add(pair.old, pair.new, recordRows(scene, pair, plain.has(pair)));
  for (const change of scene.changes) {
    if (listsAll || change.status !== 'unchanged') add(change.oldRecord, change.newRecord, featureRows(scene, change));
  }
  return `${[COLUMNS.join('\t'), ...[...lines.values()].flat()].join('\n')}\n`;
}
