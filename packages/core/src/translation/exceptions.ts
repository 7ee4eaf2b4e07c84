import { tryLocation } from '../location/parse.js';
import { type LocationPart, locationParts } from '../location/parts.js';
import { oneLetterCode } from './amino-acids.js';

/** A codon that `/transl_except` gives another meaning. */
export interface CodonException {
  /** The codon's index in the protein, from 0. */
  readonly index: number;
  readonly letter: string;
}

/** Reads `(pos:213..215,aa:Sec)` against a CDS whose frame begins after `skipped` bases. It gives nothing if no codon begins there. */
export function readException(value: string, parts: readonly LocationPart[], skipped: number): CodonException | undefined {
  const [, place = '', name = ''] = /^\(pos:(.+),aa:(\w+)\)$/i.exec(value.replace(/\s/g, '')) ?? [];
  const letter = /^TERM$/i.test(name) ? '*' : /^OTHER$/i.test(name) ? 'X' : oneLetterCode(name);
  const location = tryLocation(place);
  const codon = location && locationParts(location)[0];
  if (!letter || !codon) return undefined;
  let before = -skipped;
  for (const { start, end, strand, accession } of parts) {
    // The CDS's strand decides, because some files leave complement() out of the qualifier.
    const inside = strand > 0 ? codon.start - start : end - codon.end;
    const isHere = inside >= 0 && inside <= end - start && accession === codon.accession;
    if (isHere && before + inside >= 0 && (before + inside) % 3 === 0) return { index: (before + inside) / 3, letter };
    before += end - start + 1;
  }
  return undefined;
}
