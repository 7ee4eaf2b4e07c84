// Tidy genes state all their links, and `linkFeatures` would change none of them. So it needs only the other features.
import type { Feature, SeqRecord } from '@seq/core';
import { deferredOf, isGenePartKey } from '@seq/core/toolkit';
import type { UniqueNames } from '../names.js';
import type { Entry } from './entry.js';
import { segmentsOf } from './placement.js';
import { MixedFeatures } from './mixed-features.js';
import { TidyFeature } from './tidy-feature.js';

/** Whether features keep their IDs, and take no parent from outside their own list. */
function standAlone(features: readonly Feature[], ids: UniqueNames): boolean {
  const own = new Set<string>();
  for (const feature of features) {
    const id = feature.get('ID');
    if (!feature.soType || (id && (ids.has(id) || own.size === own.add(id).size))) return false;
  }
  const findsParents = (feature: Feature): boolean =>
    feature.qualifiers.every(([name, id]) => name !== 'Parent' || (own.has(id!) && id !== feature.get('ID')));
  return features.every((feature) => !isGenePartKey(feature.type) || findsParents(feature));
}

/** A record's features if its tidy ones can be written as they stand. Their IDs are then taken. */
export function takeTidy(record: SeqRecord, ids: UniqueNames): MixedFeatures | undefined {
  const mixed = deferredOf(record)?.features;
  if (!(mixed instanceof MixedFeatures) || record.circular || !standAlone(mixed.built, ids)) return undefined;
  return ids.takeAll(mixed.tidyIds) ? mixed : undefined;
}

/** All the features in order, with the `entries` in place of those that are built. */
export function amongTidy({ all }: MixedFeatures, entries: readonly Entry[]): (Entry | TidyFeature)[] {
  let next = 0;
  return all.map((one) => (one instanceof TidyFeature ? one : entries[next++]!));
}

export function tidyEntry(feature: Feature, { type, parent, exons }: TidyFeature): Entry {
  const segments = segmentsOf(feature.location, undefined);
  const [id, parents] = [feature.get('ID') ?? undefined, parent ? [parent] : []];
  return { feature, segments, type, id, parents, derivesFrom: [], exons: exons && segments, placeholder: undefined };
}
