import { quote, SeqError } from '../error.js';
import { formatLocation } from '../location/format.js';
import type { Location } from '../location/location.js';
import { flatten, isSelf, partOf, type Piece } from '../location/parts.js';
import { MAX_STRING_LENGTH } from '../text/bytes.js';
import { requireNucleotides, reverseComplementResidues } from './complement.js';
import { checkRange, requireResidues, type Sequence, type SequenceLike } from './sequence.js';

/** Options for reading the residues of a location. */
export interface ExtractOptions {
  /** Supplies the record that a remote part such as `J00194.1:100..202` lies on. */
  readonly resolve?: (accession: string) => SequenceLike | undefined;
}

/** One part's residues as the plus strand spells them, and all the residues of the record that it lies on. */
interface Stretch {
  readonly text: string;
  readonly whole: string;
  readonly minus: boolean;
}

function stretchOf(sequence: Sequence, piece: Piece, { resolve }: ExtractOptions): Stretch {
  const place = { record: sequence.id };
  const part = partOf(piece);
  if (!part) throw new SeqError('invalid-location', `the location ${quote(formatLocation(piece.leaf))} names no residues`, place);
  const { start, end, accession } = part;
  const holder = accession === undefined || isSelf(sequence, accession) ? sequence : resolve?.(accession);
  if (!holder) {
    throw new SeqError('remote-location', `${accession}:${start}..${end} lies on another record, which was not supplied`, place);
  }
  // A site between two residues has none of its own.
  if (end < start) return { text: '', whole: '', minus: false };
  requireResidues(holder);
  checkRange(holder, start, end);
  if (piece.minus) requireNucleotides(sequence, 'reverse-complement');
  return { text: holder.residues.slice(start - 1, end), whole: holder.residues, minus: piece.minus };
}

/** The residues at `location`, joined in biological order. */
export function extractResidues(sequence: Sequence, location: Location, options: ExtractOptions = {}): string {
  const stretches = flatten(location).map((piece) => stretchOf(sequence, piece, options));
  const length = stretches.reduce((sum, { text }) => sum + text.length, 0);
  if (length > MAX_STRING_LENGTH) {
    const reason = `the parts of a location add up to ${length} residues, which do not fit in a JavaScript string`;
    throw new SeqError('limit-exceeded', reason, { record: sequence.id });
  }
  let residues = '';
  for (const { text, whole, minus } of stretches)
    residues += minus ? reverseComplementResidues(text, sequence.alphabet, whole) : text;
  return residues;
}
