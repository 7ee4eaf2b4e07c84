import { wrongShape } from '../error.js';
import { extentOf, strandOf } from '../location/extent.js';
import { formatLocation } from '../location/format.js';
import type { Location } from '../location/location.js';
import { type LocationPart, locationParts } from '../location/parts.js';
import type { Layout } from './annotations.js';
import { type ExtractOptions, extractResidues } from './extract.js';
import type { FeatureFields, Qualifier } from './feature-fields.js';
import { type FeatureInput, toLocation, toQualifiers } from './feature-input.js';
import { isInstance } from './identity.js';
import { type Edit, moveFeature } from './move-feature.js';
import type { Sequence } from './sequence.js';

export type { FeatureFields, FeatureInput, Qualifier };

/** An edit, as a feature needs to know it. */
export type FeatureEdit = Edit<Feature>;

const EXAMPLE = "a feature such as { type: 'CDS', location: { start: 1, end: 9, strand: -1 } }";

/** An immutable annotation on part of a sequence. */
export class Feature implements FeatureFields {
  declare readonly type: string;
  declare readonly location: Location;
  declare readonly qualifiers: readonly Qualifier[];
  declare readonly source?: string;
  declare readonly soType?: string;
  declare readonly strandMark?: '.' | '?';
  declare readonly assumed?: readonly string[];
  declare readonly layout?: Layout;

  /** @internal */
  static readonly seqBrand: string = 'Feature';

  constructor(fields: FeatureInput) {
    if (typeof fields?.type !== 'string' || fields.location === undefined) throw wrongShape(EXAMPLE, fields);
    const { type, location, qualifiers = [], source, soType, strandMark, assumed, layout } = fields;
    this.type = type;
    this.location = toLocation(location);
    this.qualifiers = toQualifiers(qualifiers);
    if (source) this.source = source;
    if (soType) this.soType = soType;
    if (strandMark) this.strandMark = strandMark;
    if (assumed?.length) this.assumed = assumed;
    if (layout) this.layout = layout;
  }

  /** `instanceof` also holds for a value made by another copy of this package, such as its CommonJS build. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }

  /**
   * Its lowest position, on either strand. If it crosses the origin, where it begins before the origin: `join(90..100,1..5)`
   * has the start 90 and the end 5, as `subseq` takes them. 0 if no part has a known place on this record.
   */
  get start(): number {
    return extentOf(this.location).start;
  }

  /** Its highest position, or where it ends after crossing the origin. 0 if no part has a known place on this record. */
  get end(): number {
    return extentOf(this.location).end;
  }

  /** 1 for the plus strand and -1 for the minus strand. 0 if it has parts on both, a `strandMark`, or no known place. */
  get strand(): 1 | -1 | 0 {
    const strand = strandOf(this.location);
    return this.strandMark && strand > 0 ? 0 : strand;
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

  /** A copy with some fields changed. A new `type` takes away the `soType`. */
  with(changes: Partial<FeatureInput>): Feature {
    if (changes && !changes.location && ('start' in changes || 'end' in changes || 'strand' in changes))
      throw wrongShape('a whole location, such as { location: { start: 1, end: 9, strand: -1 } }', changes);
    const soType = (changes?.type ?? this.type) === this.type ? this.soType : undefined;
    return new Feature({ ...this, qualifiers: this.qualifiers.slice(), soType, ...changes });
  }

  /** A copy in which a qualifier has just these values, where it first stood or else at the end. No values removes it. */
  withQualifier(name: string, ...values: (string | null)[]): Feature {
    const at = this.qualifiers.findIndex(([key]) => key === name);
    const qualifiers = this.qualifiers.filter(([key]) => key !== name);
    qualifiers.splice(at < 0 ? qualifiers.length : at, 0, ...values.map((value): Qualifier => [name, value]));
    return this.with({ qualifiers, assumed: this.assumed?.filter((one) => one !== name) });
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
