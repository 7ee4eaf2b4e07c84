import { type Feature, formatLocation } from '@seq/core';
import { featureId, grouped, plural, printable } from '@seq/core/toolkit';
import type { LiftedFeature, LiftResult, LiftStatus } from './results.js';

const STATUSES: readonly LiftStatus[] = ['placed', 'repaired', 'partial', 'broken', 'unplaced'];
const COLUMNS = [
  'type',
  'name',
  'status',
  'old_record',
  'old_location',
  'new_record',
  'new_location',
  'found_by',
  'identity',
  'coverage',
  'reason',
];

/** Text that a spreadsheet would run as a formula, or read as the start of a quotation, gets a leading apostrophe. */
const cell = (text = ''): string => printable(text).replace(/^(?= *[=+\-@"])/, "'");
const nameOf = (feature: Feature): string | undefined =>
  featureId(feature) ?? (feature.get('Name') || feature.get('ID') || feature.get('product') || undefined);

function rowOf({ status, old, new: now, foundBy, identity, coverage, reason }: LiftedFeature): string {
  const places = [old, now].flatMap((side) => [side?.record.id, side && formatLocation(side.feature.location)]);
  return [old.feature.type, nameOf(old.feature), status, ...places, foundBy, identity?.toFixed(1), coverage?.toFixed(1), reason]
    .map((text) => cell(text))
    .join('\t');
}

/** The lines of a TSV table with a row for each feature of the annotated records. */
export function* liftReport({ features }: LiftResult): Generator<string> {
  yield `${COLUMNS.join('\t')}\n`;
  for (const feature of features) yield `${rowOf(feature)}\n`;
}

function tally(features: readonly LiftedFeature[]): string {
  const counts = STATUSES.map((status) => [features.filter((feature) => feature.status === status).length, status] as const);
  return counts.flatMap(([count, status]) => (count > 0 ? `${grouped(count)} ${status}` : [])).join(', ');
}

/** A few lines that say how many features and CDSs have each status. */
export function liftSummary({ features, closed }: LiftResult): string[] {
  const coding = features.filter(({ old }) => old.feature.type === 'CDS');
  const circles = closed.length === 1 ? `${printable(closed[0]!.id)} is` : `${plural(closed.length, 'record')} are`;
  return [
    `${plural(features.length, 'feature')}: ${tally(features)}`,
    ...(coding.length > 0 ? [`${grouped(coding.length)} CDS: ${tally(coding)}`] : []),
    ...(closed.length > 0 ? [`${circles} made circular, because the two ends meet on an annotated circle`] : []),
  ];
}
