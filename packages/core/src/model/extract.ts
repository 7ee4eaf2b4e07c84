import { quote, SeqError } from '../error.js';
import { formatLocation } from '../location/format.js';
import type { Location } from '../location/location.js';
import { flatten, isSelf, partOf } from '../location/parts.js';
import { requireNucleotides, reverseComplementResidues } from './complement.js';
import { checkRange, requireResidues, type Sequence, type SequenceLike } from './sequence.js';

/** Options for reading the residues of a location. */
export interface ExtractOptions {
  /** Supplies the record that a remote part such as `J00194.1:100..202` lies on. */
  readonly resolve?: (accession: string) => SequenceLike | undefined;
}

/** The residues at `location`, joined in biological order. */
export function extractResidues(sequence: Sequence, location: Location, { resolve }: ExtractOptions = {}): string {
  let residues = '';
  const place = { record: sequence.id };
  for (const piece of flatten(location)) {
    const part = partOf(piece);
    if (!part)
      throw new SeqError('invalid-location', `the location ${quote(formatLocation(piece.leaf))} names no residues`, place);
    const { start, end, strand, accession } = part;
    const holder = accession === undefined || isSelf(sequence, accession) ? sequence : resolve?.(accession);
    if (!holder) {
      throw new SeqError(
        'remote-location',
        `${accession}:${start}..${end} lies on another record, which was not supplied`,
        place,
      );
    }
    // A site between two residues has none of its own.
    if (end < start) continue;
    requireResidues(holder);
    checkRange(holder, start, end);
    const text = holder.residues.slice(start - 1, end);
    if (strand < 0) requireNucleotides(sequence, 'reverse-complement');
    residues += strand < 0 ? reverseComplementResidues(text, sequence.alphabet, holder.residues) : text;
  }
  return residues;
}
