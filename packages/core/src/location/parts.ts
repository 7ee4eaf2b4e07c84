import { quote, SeqError } from '../error.js';
import type { Location, Position } from './location.js';

/** One unbroken stretch of a location. A site between two residues is empty: its `end` is `start - 1`. */
export interface LocationPart {
  /** The lower position, on either strand. A fuzzy end counts at its widest. */
  readonly start: number;
  /** The higher position, on either strand. */
  readonly end: number;
  readonly strand: 1 | -1;
  /** Whether the feature runs on below `start`, as in `<5..9`. */
  readonly partialStart: boolean;
  /** Whether the feature runs on above `end`, as in `5..>9`. */
  readonly partialEnd: boolean;
  /** The other record that this part lies on, if it is remote. */
  readonly accession?: string;
}

/** The lowest and highest residue that a position may stand for, or nothing for `?`. */
export function positionBounds(position: Position): readonly [low: number, high: number] | undefined {
  if (typeof position === 'number') return [position, position];
  if (position.kind === 'unknown') return undefined;
  if (position.kind === 'within') return [position.low, position.high];
  if (position.kind !== 'one-of') return [position.position, position.position];
  return [position.positions.reduce((a, b) => Math.min(a, b)), position.positions.reduce((a, b) => Math.max(a, b))];
}

const kindOf = (position: Position): string => (typeof position === 'number' ? 'exact' : position.kind);

/** Calls `visit` for each part in biological order, and `skip` for each piece that has no known place. */
function walk(
  location: Location,
  strand: 1 | -1,
  accession: string | undefined,
  visit: (part: LocationPart) => void,
  skip: (text: string) => void,
): void {
  const add = (start: number, end: number, partialStart: boolean, partialEnd: boolean): void =>
    visit({ start, end, strand, partialStart, partialEnd, ...(accession !== undefined && { accession }) });
  switch (location.kind) {
    case 'point':
    case 'range': {
      const [first, last] = location.kind === 'point' ? [location.position, location.position] : [location.start, location.end];
      const [low, high] = [positionBounds(first), positionBounds(last)];
      return low && high ? add(low[0], high[1], kindOf(first) === 'before', kindOf(last) === 'after') : skip('?');
    }
    case 'between':
      return add(location.left + 1, location.left, false, false);
    case 'complement':
      return walk(location.location, strand > 0 ? -1 : 1, accession, visit, skip);
    case 'remote':
      return walk(location.location, strand, location.accession, visit, skip);
    case 'gap':
      return skip('gap()');
    case 'unparsed':
      return skip(location.text);
    default:
      for (const part of strand > 0 ? location.parts : location.parts.toReversed()) walk(part, strand, accession, visit, skip);
  }
}

/**
 * The stretches that a location covers, in biological order: `complement(join(A,B))` gives B, then A.
 * Pieces with no known place (gaps, `?`, unparsed text) are left out.
 */
export function locationParts(location: Location): LocationPart[] {
  const parts: LocationPart[] = [];
  walk(
    location,
    1,
    undefined,
    (part) => parts.push(part),
    () => {},
  );
  return parts;
}

/** Like `locationParts`, but a piece with no known place is an error about `record`. */
export function placedParts(location: Location, record?: string): LocationPart[] {
  const parts: LocationPart[] = [];
  walk(
    location,
    1,
    undefined,
    (part) => parts.push(part),
    (text) => {
      throw new SeqError('invalid-location', `the location ${quote(text)} names no residues`, { record });
    },
  );
  return parts;
}
