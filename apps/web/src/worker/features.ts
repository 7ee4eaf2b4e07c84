import { type Feature, formatLocation, type Qualifier, type SeqRecord } from '@seq/core';
import { featureColor, featureName } from '@seq/plot';
import type { Page, PageRequest } from '../protocol.js';
import { pageOf } from './lists.js';

export interface FeatureRow {
  /** Its place among the record's features. */
  readonly index: number;
  readonly colour: string;
  readonly type: string;
  readonly name: string;
  readonly product: string;
  readonly location: string;
  readonly length: number;
  readonly qualifiers: readonly Qualifier[];
  /** A region that shows it among its neighbours, if it lies on the record. */
  readonly region?: string;
}

function regionOf({ parts }: Feature, length: number): string | undefined {
  const own = parts.filter(({ accession }) => accession === undefined);
  const start = own.reduce((least, part) => Math.min(least, part.start), Infinity);
  const end = own.reduce((most, part) => Math.max(most, part.end), 0);
  if (start > Math.min(end, length)) return undefined;
  const margin = Math.max(100, end - start);
  return `${Math.max(1, start - margin)}-${Math.min(length, end + margin)}`;
}

function rowOf(index: number, record: SeqRecord): FeatureRow {
  const feature = record.features[index]!;
  const name = featureName(feature) || feature.get('organism') || '';
  const product = feature.get('product') ?? '';
  return {
    index,
    colour: featureColor(feature),
    type: feature.type,
    name,
    product: product === name ? '' : product,
    location: formatLocation(feature.location),
    length: feature.parts.reduce((sum, { start, end }) => sum + end - start + 1, 0),
    qualifiers: feature.qualifiers,
    region: regionOf(feature, record.length),
  };
}

/** What a search looks through. A translation is left out: some protein spells almost any short gene name. */
export function featureText({ type, qualifiers }: Feature): string {
  return `${type} ${qualifiers.map(([name, value]) => (name === 'translation' ? '' : (value ?? name))).join(' ')}`;
}

export const featureRows = (record: SeqRecord, request: PageRequest): Page<FeatureRow> =>
  pageOf(
    [...record.features.keys()],
    request,
    (index) => featureText(record.features[index]!),
    (index) => rowOf(index, record),
  );
