import { quote } from '../error.js';
import { formatLocation } from '../location/format.js';
import type { Feature } from './feature.js';

/** The name that a feature is best known by, if it has one. */
export const featureName = (feature: Feature): string | undefined =>
  feature.get('locus_tag') || feature.get('gene') || feature.get('protein_id') || feature.get('label') || undefined;

/** A feature in a few words, for a message. */
export const describeFeature = (feature: Feature): string =>
  `${feature.type} ${quote(featureName(feature) ?? formatLocation(feature.location))}`;
