// Tidy genes state all their links, and `linkFeatures` would change none of them. So it needs only the other features.
import type { Feature, SeqRecord } from '@seq/core';
import { deferredOf } from '@seq/core/toolkit';
import type { UniqueNames } from '../names.js';
import type { Entry } from './entry.js';
import { segmentsOf } from './placement.js';
import { MixedFeatures } from './mixed-features.js';
import { TidyFeature } from './tidy-feature.js';

/** Whether features keep their IDs, and name no feature outside their own list. */
function standAlone(features: readonly Feature[], ids: UniqueNames): boolean {
  const own = new Set<string>();
  for (const feature of features) {
    const id = feature.get('ID');
    if (!feature.soType || (id && (ids.has(id) || own.size === own.add(id).size))) return false;
  }
  const findsLinks = (feature: Feature): boolean =>
    feature.qualifiers.every(
      ([name, id]) => (name !== 'Parent' && name !== 'Derives_from') || (own.has(id!) && id !== feature.get('ID')),
    );
  return features.every(findsLinks);
}

/** The features of a record that has tidy ones which are not built. */
export function mixedOf(record: SeqRecord): MixedFeatures | undefined {
  const features = deferredOf(record)?.features;
  return features instanceof MixedFeatures && !record.circular ? features : undefined;
}

/** Takes the IDs of the tidy features if those can be written as they stand, and says whether it did. */
export const takeTidyIds = ({ others, tidyIds }: MixedFeatures, ids: UniqueNames): boolean =>
  standAlone(others, ids) && ids.takeAll(tidyIds);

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
