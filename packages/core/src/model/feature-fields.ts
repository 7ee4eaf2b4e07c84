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
  /** The program or database that made it: column 2 of GFF3 and GTF. */
  readonly source?: string;
  /** Its type as column 3 of GFF3 or GTF gives it, such as `lnc_RNA`. It is often narrower than the key. */
  readonly soType?: string;
  /** `.` for a feature that has no strand, and `?` for one whose strand is not known. Its location is then on the plus strand. */
  readonly strandMark?: '.' | '?';
  /** The names of the qualifiers that the file does not state, and that its reader only assumed. */
  readonly assumed?: readonly string[];
  readonly layout?: Layout;
}

/** What the code below the class `Feature` can ask of one. */
export interface FeatureView extends FeatureFields {
  readonly location: Location;
  readonly qualifiers: readonly Qualifier[];
  get(name: string): string | null | undefined;
}
