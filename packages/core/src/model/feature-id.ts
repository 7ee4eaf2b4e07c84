import { quote } from '../error.js';
import { formatLocation } from '../location/format.js';
import type { FeatureView } from './feature-fields.js';

/** The qualifier that best identifies a feature, if it has one. */
export const featureId = (feature: FeatureView): string | undefined =>
  feature.get('locus_tag') || feature.get('gene') || feature.get('protein_id') || feature.get('label') || undefined;

/** A feature in a few words, for a message. */
export const describeFeature = (feature: FeatureView): string =>
  `${feature.type} ${quote(featureId(feature) ?? formatLocation(feature.location))}`;
