import { type Location, locationFromParts, type Molecule, type PlainPart, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** What features and primers are placed on, and where their troubles go. */
export interface Setting {
  readonly molecule: Molecule;
  readonly isProtein: boolean;
  warn(reason: string): void;
  /** Notes a kind of thing that the record has no place for. */
  leaveOut(what: string): void;
}

function partOf(range: string, strand: 1 | -1, base: 0 | 1): PlainPart {
  const [, start, end] = /^(\d+)-(\d+)$/.exec(range) ?? [];
  if (!start) throw new SeqError('invalid-location', `expected a range such as 1-9, found ${quote(range)}`);
  return { start: Number(start) + 1 - base, end: Number(end) + 1 - base, strand };
}

/**
 * The location of ranges such as `5-9`, which are given in biological order. Features count from 1 and primers from 0, which
 * `base` says. What cannot be placed is kept as its text, with a warning that names its `owner`.
 */
export function locationOf(ranges: readonly string[], strand: 1 | -1, base: 0 | 1, owner: string, setting: Setting): Location {
  try {
    const parts = ranges.map((range) => partOf(range, strand, base));
    const backwards = parts.find(({ start, end }) => start > end);
    if (backwards && !setting.molecule.circular)
      throw new SeqError('invalid-location', `${backwards.start}-${backwards.end} runs backwards on a linear sequence`);
    return locationFromParts(parts, setting.molecule);
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    setting.warn(`${quote(owner)} is kept without a place: ${ranges.length > 0 ? error.reason : 'it has no segment'}`);
    return { kind: 'unparsed', text: ranges.join() || '?' };
  }
}
