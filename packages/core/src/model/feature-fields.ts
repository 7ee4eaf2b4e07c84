import type { Location } from '../location/location.js';
import type { Layout } from './annotations.js';

/** A qualifier's name and value. A flag such as `/pseudo` has `null`, which differs from `""`. */
export type Qualifier = readonly [name: string, value: string | null];

/** A `Feature` as plain data. */
export interface FeatureFields {
  /** The feature key, such as `CDS`. */
  readonly type: string;
  /** A location, or its INSDC text. */
  readonly location: Location | string;
  /** In order, repeats included. */
  readonly qualifiers?: readonly Qualifier[];
  readonly layout?: Layout;
}

/** What the code below the class `Feature` can ask of one. */
export interface FeatureView extends FeatureFields {
  readonly location: Location;
  readonly qualifiers: readonly Qualifier[];
  get(name: string): string | null | undefined;
}
