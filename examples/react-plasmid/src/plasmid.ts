import { Feature, formatLocation, read, type SeqRecord, stringify, translateFeature, type WarningOptions } from '@seq/core';
import { featureName } from '@seq/plot';
import { genbank } from '@seq/seqio-genbank';
import { snapgene } from '@seq/seqio-snapgene';

/** A feature as a form holds it. */
export interface Draft {
  readonly name: string;
  readonly type: string;
  readonly location: string;
}

export async function open(file: File, options: WarningOptions): Promise<SeqRecord> {
  const records = await read(file, { formats: [genbank, snapgene], ...options }).toArray();
  if (records.length !== 1) throw new Error(`${file.name} holds ${records.length} records, and this editor takes one.`);
  return records[0];
}

export const draftOf = (feature?: Feature): Draft =>
  feature
    ? { name: featureName(feature), type: feature.type, location: formatLocation(feature.location) }
    : { name: '', type: 'misc_feature', location: '' };

/** The record with a feature changed, or added if `index` is one past the last. A bad location throws a `SeqError`. */
export function withFeature(
  record: SeqRecord,
  index: number,
  { name, type, location }: Draft,
  options: WarningOptions,
): SeqRecord {
  const old = record.features.at(index);
  const isMoved = location !== draftOf(old).location;
  let feature = old ? old.with({ type, ...(isMoved && { location }) }) : new Feature({ type, location });
  if (name !== draftOf(old).name) feature = feature.withQualifier('label', name);
  // This throws if the location is not on the sequence.
  if (isMoved) record.extract(feature);
  if (isMoved && feature.has('translation'))
    feature = feature.withQualifier('translation', translateFeature(record, feature, options).residues);
  return record.with({ features: record.features.toSpliced(index, 1, feature) });
}

export const withoutFeature = (record: SeqRecord, index: number): SeqRecord =>
  record.with({ features: record.features.toSpliced(index, 1) });

export function save(record: SeqRecord, options: WarningOptions): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([stringify([record], { format: genbank, ...options })]));
  link.download = `${record.id}.gb`;
  link.click();
  URL.revokeObjectURL(link.href);
}
