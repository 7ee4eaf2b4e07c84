import { type Feature, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { featureName } from '@seq/plot';

const NAMING = ['label', 'gene', 'locus_tag', 'product', 'standard_name'];
const MOST_SUGGESTED = 12;

export const isCheckable = ({ type, parts }: Feature): boolean =>
  type !== 'source' && parts.some(({ accession, start, end }) => !accession && start <= end);

const namesOf = (feature: Feature): string[] =>
  [feature.type, featureName(feature), ...NAMING.map((name) => feature.get(name) ?? '')]
    .filter(Boolean)
    .map((name) => name.toLowerCase());

/** The features that some names stand for. A name that stands for none is an error, or a typing slip would pass for success. */
export function requiredFeatures(references: readonly SeqRecord[], names: readonly string[]): Set<Feature> {
  const features = names.length > 0 ? references.flatMap((record) => record.features.filter(isCheckable)) : [];
  const found = names.flatMap((name) => {
    const matching = features.filter((feature) => namesOf(feature).includes(name.toLowerCase()));
    if (matching.length > 0) return matching;
    const known = [...new Set(features.map((feature) => featureName(feature) || feature.type))];
    const choices = known.slice(0, MOST_SUGGESTED).join(', ') + (known.length > MOST_SUGGESTED ? ' and others' : '');
    const reason = `expected a feature to require, found ${quote(name)}; the reference has ${choices || 'no features'}`;
    throw new SeqError('invalid-argument', reason);
  });
  return new Set(found);
}
