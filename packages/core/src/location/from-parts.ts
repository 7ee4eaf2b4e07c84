import { describeValue, SeqError } from '../error.js';
import type { Location } from './location.js';
import { assemble, type Piece } from './parts.js';

/** One stretch of a location as plain data. A feature's `parts` are of this shape. */
export interface PlainPart {
  /** The lower position, counted from 1, on either strand. */
  readonly start: number;
  /** The higher position, which is included. */
  readonly end: number;
  /** -1 for the minus strand. 1, 0 and no value all give a location without `complement`. */
  readonly strand?: 1 | -1 | 0;
  /** Whether the feature runs on below `start`, as in `<5..9`. */
  readonly partialStart?: boolean;
  /** Whether the feature runs on above `end`, as in `5..>9`. */
  readonly partialEnd?: boolean;
  /** The other record that this part lies on. */
  readonly accession?: string;
}

/** The record that a location is built for. A `SeqRecord` will do. */
export interface Molecule {
  readonly length: number;
  readonly circular?: boolean;
}

function checkPart(part: PlainPart, molecule: Molecule | undefined): void {
  const { start, end, strand = 1, accession } = Object(part) as PlainPart;
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || ![1, -1, 0].includes(strand)) {
    const reason = `expected a location such as "1..9" or { start: 1, end: 9, strand: -1 }, found ${describeValue(part)}`;
    throw new SeqError('invalid-location', reason);
  }
  if (Math.min(start, end) < 1) throw new SeqError('invalid-location', `positions count from 1, found ${start}..${end}`);
  if (molecule && !accession && Math.max(start, end) > molecule.length)
    throw new SeqError('out-of-range', `${start}..${end} is not within 1..${molecule.length}`);
  if (start > end && (accession || !molecule?.circular)) {
    const advice = 'for the minus strand give strand: -1, and to cross the origin use locationFromParts(parts, circularRecord)';
    throw new SeqError('invalid-location', `the start ${start} is after the end ${end}; ${advice}`);
  }
}

function pieceOf({ start, end, strand, partialStart, partialEnd, accession }: PlainPart): Piece {
  const isPoint = start === end && !partialStart && !partialEnd;
  const range: Location = {
    kind: 'range',
    start: partialStart ? { kind: 'before', position: start } : start,
    end: partialEnd ? { kind: 'after', position: end } : end,
  };
  return { leaf: isPoint ? { kind: 'point', position: start } : range, minus: strand === -1, accession };
}

function splitAtOrigin(part: PlainPart, length: number): PlainPart[] {
  const halves = [
    { ...part, end: length, partialEnd: false },
    { ...part, start: 1, partialStart: false },
  ];
  return part.strand === -1 ? halves.reverse() : halves;
}

/**
 * A location from one stretch, or from several in biological order, as `Feature.parts` lists them.
 * Given the record, it checks the positions, and on a circle a start after the end crosses the origin.
 */
export function locationFromParts(parts: PlainPart | readonly PlainPart[], record?: Molecule): Location {
  const list = [parts].flat();
  if (list.length === 0) throw new SeqError('invalid-location', 'expected at least one part, such as { start: 1, end: 9 }');
  for (const part of list) checkPart(part, record);
  const unbroken = list.flatMap((part) => (part.start > part.end ? splitAtOrigin(part, record!.length) : part));
  return assemble(unbroken.map(pieceOf), 'join', false);
}
