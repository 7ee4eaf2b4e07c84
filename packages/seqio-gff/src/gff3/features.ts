import { Feature } from '@seq/core';
import { type Group, groupRows } from './group.js';
import { columnsOf } from './hints.js';
import { impliedQualifiers, refinedKey } from './infer.js';
import { inOrder, locate } from './locate.js';
import { OWN_SOURCE } from './options.js';
import type { Circle } from './origin.js';
import { mergeAttributes, qualifiersOf } from './qualifiers.js';
import { isDerived, type Row, type Warn } from './row.js';
import { meaningOf } from './types.js';

/** What the features of one sequence are built with. */
export interface Setting {
  readonly circle: Circle;
  /** The line that stands for the whole sequence. */
  readonly landmark?: Row;
  readonly table: number;
  readonly warn: Warn;
}

function featureOf(group: Group, { circle, landmark, table, warn }: Setting): Feature {
  const { key } = group;
  const rows = inOrder(group.rows, circle);
  const row = rows[0]!;
  const attributes = mergeAttributes(rows.map((one) => one.attributes));
  const qualifiers = qualifiersOf(attributes, row.isExact);
  const lacks = (name: string): boolean => !qualifiers.some(([one]) => one === name);
  const skipped = key === 'CDS' && !attributes.has('insdc_location') && lacks('codon_start') ? row.phase : 0;
  if (skipped === undefined) warn('repaired', 'a CDS has no phase, and is read from its first residue', row.line);
  if (skipped) qualifiers.push(['codon_start', `${skipped + 1}`]);
  if (!row.isExact) {
    if (!meaningOf(row.type) && row !== landmark && lacks('so_type')) qualifiers.unshift(['so_type', row.type]);
    for (const qualifier of impliedQualifiers(group, table)) if (lacks(qualifier[0])) qualifiers.push(qualifier);
  }
  const location = locate(group, rows, circle, Boolean(skipped), warn);
  return new Feature({ type: key, location, qualifiers, ...(row.source !== OWN_SOURCE && columnsOf(row)) });
}

/** The features that the lines of one sequence stand for. */
export function featuresOf(rows: readonly Row[], setting: Setting): Feature[] {
  const groups = groupRows(rows, setting.warn);
  for (const group of groups) {
    const row = group.rows[0]!;
    group.key = row === setting.landmark && !row.isExact && !row.attributes.has('gbkey') ? 'source' : refinedKey(group);
  }
  return groups.filter((group) => !isDerived(group.rows[0]!)).map((group) => featureOf(group, setting));
}
