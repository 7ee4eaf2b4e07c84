import { quote } from '../error.js';
import { formatLocation } from '../location/format.js';
import type { Feature } from './feature.js';

/** The qualifier that best identifies a feature, if it has one. */
export const featureId = (feature: Feature): string | undefined =>
  feature.get('locus_tag') || feature.get('gene') || feature.get('protein_id') || feature.get('label') || undefined;

/** A feature in a few words, for a message. */
export const describeFeature = (feature: Feature): string =>
  `${feature.type} ${quote(featureId(feature) ?? formatLocation(feature.location))}`;
