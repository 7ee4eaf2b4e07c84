import { formatLocation } from '../location/format.js';
import type { Location } from '../location/location.js';
import { parseLocation } from '../location/parse.js';
import { type LocationPart, locationParts } from '../location/parts.js';
import type { Layout } from './annotations.js';
import { type ExtractOptions, extractResidues } from './extract.js';
import type { FeatureFields, Qualifier } from './feature-fields.js';
import { isInstance } from './identity.js';
import { type Edit, moveFeature } from './move-feature.js';
import type { Sequence } from './sequence.js';

export type { FeatureFields, Qualifier };

/** An edit, as a feature needs to know it. */
export type FeatureEdit = Edit<Feature>;

/** An immutable annotation on part of a sequence. */
export class Feature implements FeatureFields {
  declare readonly type: string;
  declare readonly location: Location;
  declare readonly qualifiers: readonly Qualifier[];
  declare readonly layout?: Layout;

  /** @internal */
  static readonly seqBrand: string = 'Feature';

  constructor({ type, location, qualifiers = [], layout }: FeatureFields) {
    this.type = type;
    this.location = typeof location === 'string' ? parseLocation(location) : location;
    this.qualifiers = qualifiers;
    if (layout) this.layout = layout;
  }

  /** `instanceof` also holds for a value made by another copy of this package, such as its CommonJS build. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }

  /** The stretches that it covers, in biological order. */
  get parts(): LocationPart[] {
    return locationParts(this.location);
  }

  /** The first value of a qualifier: `null` for a flag, `undefined` when it is absent. */
  get(name: string): string | null | undefined {
    for (const qualifier of this.qualifiers) if (qualifier[0] === name) return qualifier[1];
    return undefined;
  }

  /** Every value of a qualifier, in order. A flag has none. */
  getAll(name: string): string[] {
    return this.qualifiers.flatMap(([key, value]) => (key === name && value !== null ? [value] : []));
  }

  /** Whether the qualifier is present, as a flag or with a value. */
  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** A copy with some fields changed. */
  with(changes: Partial<FeatureFields>): Feature {
    return new Feature({ ...this, qualifiers: this.qualifiers.slice(), ...changes });
  }

  /** A copy in which a qualifier has just these values, where it first stood or else at the end. No values removes it. */
  withQualifier(name: string, ...values: (string | null)[]): Feature {
    const at = this.qualifiers.findIndex(([key]) => key === name);
    const qualifiers = this.qualifiers.filter(([key]) => key !== name);
    qualifiers.splice(at < 0 ? qualifiers.length : at, 0, ...values.map((value): Qualifier => [name, value]));
    return this.with({ qualifiers });
  }

  /** Its residues on a sequence, as text. `SeqRecord.extract` gives them as a `Sequence`. */
  residuesIn(sequence: Sequence, options?: ExtractOptions): string {
    return extractResidues(sequence, this.location, options);
  }

  /**
   * This feature after an edit of its record, or nothing if all its residues are gone.
   * It is a method so that a bundle without features holds none of that code.
   * @internal
   */
  moved(edit: FeatureEdit): Feature | undefined {
    return moveFeature<Feature>(this, edit);
  }

  /** The jsonl form, with the location as INSDC text. */
  toJSON(): FeatureFields {
    return { ...this, location: formatLocation(this.location) };
  }
}
