import { wrongShape } from '../error.js';
import { locationFromParts, type PlainPart } from '../location/from-parts.js';
import type { Location } from '../location/location.js';
import { parseLocation } from '../location/parse.js';
import type { FeatureFields, Qualifier } from './feature-fields.js';

/** A qualifier's value. `true` and `null` make a flag, `false` and `undefined` leave it out, and a list repeats it. */
type QualifierValue = string | number | boolean | null | undefined | readonly (string | number)[];

/** What `new Feature` takes: its fields, with the location and the qualifiers also in their plainer forms. */
export interface FeatureInput extends Omit<FeatureFields, 'location' | 'qualifiers'> {
  /** A location, its INSDC text, `{ start, end, strand }`, or a list of those objects in biological order. */
  readonly location: Location | string | PlainPart | readonly PlainPart[];
  /** A list of names and values, or an object such as `{ gene: 'bla', pseudo: true }`. */
  readonly qualifiers?: readonly Qualifier[] | Readonly<Record<string, QualifierValue>>;
}

const QUALIFIERS = "qualifiers such as { gene: 'bla' } or [['gene', 'bla']]";

export function toLocation(given: FeatureInput['location']): Location {
  if (typeof given === 'string') return parseLocation(given);
  return (given as Location | undefined)?.kind ? (given as Location) : locationFromParts(given as PlainPart);
}

function isQualifierList(given: unknown): given is readonly Qualifier[] {
  if (!Array.isArray(given)) return false;
  for (const entry of given as unknown[]) {
    if (!Array.isArray(entry) || typeof entry[0] !== 'string' || (typeof entry[1] !== 'string' && entry[1] !== null))
      return false;
  }
  return true;
}

function qualifiersOf(name: string, value: unknown): Qualifier[] {
  if (value === undefined || value === false) return [];
  if (value === null || value === true) return [[name, null]];
  if (typeof value === 'string' || Number.isFinite(value)) return [[name, `${value as string | number}`]];
  if (Array.isArray(value)) return value.flatMap((each) => qualifiersOf(name, each));
  throw wrongShape(`text or a number for the qualifier ${name}`, value);
}

/** A list that is already right is used as it is, which is all that a parser pays. */
export function toQualifiers(given: unknown): readonly Qualifier[] {
  if (isQualifierList(given)) return given;
  if (typeof given !== 'object' || given === null) throw wrongShape(QUALIFIERS, given);
  const entries = Symbol.iterator in given ? [...(given as Iterable<unknown>)] : Object.entries(given);
  return entries.flatMap((entry) => {
    if (!Array.isArray(entry) || typeof entry[0] !== 'string' || entry.length > 2) throw wrongShape(QUALIFIERS, given);
    return qualifiersOf(entry[0], entry.length === 1 ? null : entry[1]);
  });
}
