import { type Feature, formatLocation } from '@seq/core';
import { printable } from '@seq/core/toolkit';
import { type FileDiff, pairsOf, type RecordPair } from '../records/file-diff.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff } from '../results.js';
import { editPlace } from './describe.js';
import { qualifierChanges } from './qualifier-changes.js';
import { recordStatus } from './summary.js';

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

/** Text that a spreadsheet would run as a formula, or read as the start of a quotation, gets a leading apostrophe. */
const cell = (text: string | null | undefined): string => (text ? printable(text).replace(/^(?= *[=+\-@"])/, "'") : '');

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

function featureRows(diff: RecordDiff, feature: FeatureDiff): Row[] {
  const { status, matchedBy, changes, edits, protein } = feature;
  const [older, newer] = [diff.old.features[feature.old ?? -1], diff.new.features[feature.new ?? -1]];
  const base: Row = { subject: 'feature', status, matched_by: matchedBy, ...naming(older ? [older] : [], newer ? [newer] : []) };
  if (status !== 'changed') return [base];
  const rows: (Row | false | undefined)[] = [
    changes.includes('type') && { change: 'type', old_value: older!.type, new_value: newer!.type },
    changes.includes('location') && { change: 'location', old_value: base.old_location, new_value: base.new_location },
    changes.includes('sequence') && {
      change: 'sequence',
      old_value: together(edits.map((index) => editPlace(diff.sequence.edits[index]!))),
    },
    protein && {
      change: 'protein',
      old_value: `${protein.oldLength} aa`,
      new_value: together([`${protein.newLength} aa`, ...protein.effects, ...protein.variants]),
    },
    ...qualifierChanges(feature.qualifiers, newer!.type).map(({ name, lost, gained }) => {
      const [before, after] = [lost, gained].map((values) =>
        together(values.map((value) => (value === null ? `/${name}` : value || '(empty)'))),
      );
      return { change: `/${name}`, old_value: before, new_value: after };
    }),
  ];
  return rows.flatMap((row) => (row ? [{ ...base, ...row }] : []));
}

function* rowsOf(pair: RecordPair): Generator<Row> {
  const { diff } = pair;
  const { edits, origin, reversed, identical, compared } = diff.sequence;
  const sequence = { subject: 'sequence', status: 'changed' };
  if (!pair.pairedBy) yield { subject: 'record', status: recordStatus(pair) };
  else if (!compared && !identical)
    yield { ...sequence, change: 'residues', old_value: `${diff.old.residues.length}`, new_value: `${diff.new.residues.length}` };
  for (const edit of edits) {
    const places = {
      old_location: editPlace(edit),
      new_location: editPlace({ ...edit, oldStart: edit.newStart, old: edit.new }),
    };
    yield { ...sequence, ...places, change: edit.kind, old_value: edit.old, new_value: edit.new };
  }
  if (origin > 1) yield { ...sequence, change: 'origin', old_value: '1', new_value: `${origin}` };
  if (reversed) yield { ...sequence, change: 'strand', old_value: 'forward', new_value: 'reverse' };
  for (const { field, lost, gained } of diff.header) {
    yield { subject: 'header', status: 'changed', change: field, old_value: together(lost), new_value: together(gained) };
  }
  for (const { kind, ...sides } of diff.regroupings) {
    const features = (side: 'old' | 'new'): Feature[] => sides[side].map((index) => diff[side].features[index]!);
    yield { subject: 'regrouping', status: 'changed', change: kind, ...naming(features('old'), features('new')) };
  }
  for (const feature of diff.features()) yield* featureRows(diff, feature);
}

/** A table with one row for each change. Every row about a feature has its old and new `locus_tag`. */
export function tsvReport(diff: FileDiff | RecordDiff): string {
  const lines = [COLUMNS.join('\t')];
  for (const pair of pairsOf(diff)) {
    const records = [cell(pair.diff.old.id), cell(pair.diff.new.id)].join('\t');
    const rest = COLUMNS.slice(2);
    for (const row of rowsOf(pair)) lines.push(`${records}\t${rest.map((column) => cell(row[column])).join('\t')}`);
  }
  return `${lines.join('\n')}\n`;
}
