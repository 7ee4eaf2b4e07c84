import { type CodonTable, Feature, type Qualifier, type Sequence, type SequenceLike } from '@seq/core';
import {
  baseMasks,
  codonKey,
  codonReader,
  requireNucleotides,
  requireResidues,
  reverseComplementResidues,
  START_CODON,
  STOP_CODON,
} from '@seq/core/toolkit';
import { checkCount, toSequence } from '../record.js';

/** Options for `findOrfs`. */
export interface OrfOptions {
  /** The genetic code. 1 by default. */
  readonly table?: number | CodonTable;
  /** The fewest bases, counting the stop codon. 75 by default. */
  readonly minLength?: number;
  /** Begin at any start codon of the table, and not only at ATG. */
  readonly alternativeStarts?: boolean;
  /** Include ORFs that run off the end of a linear sequence. */
  readonly partial?: boolean;
}

/** An ORF along its own strand. On a circle it may run past the sequence's length. */
interface Orf {
  readonly index: number;
  readonly length: number;
  readonly isOpen: boolean;
}

function scanStrand(residues: string, circular: boolean, options: OrfOptions): Orf[] {
  const { length } = residues;
  const read = codonReader(options.table);
  const masks = baseMasks();
  const atg = codonKey(masks, 'ATG', 0);
  // Two turns of a circle give each stop of the second turn all that comes before it.
  const text = circular ? residues + residues + residues.slice(0, 2) : residues;
  const orfs: Orf[] = [];
  for (let frame = 0; frame < 3; frame++) {
    const starts: number[] = [];
    for (let at = frame; at + 3 <= text.length; at += 3) {
      const key = codonKey(masks, text, at);
      const meaning = read(key);
      if (meaning & STOP_CODON) {
        const index = circular && at < length ? undefined : starts.find((start) => at + 3 - start <= length);
        if (index !== undefined) orfs.push({ index: index % length, length: at + 3 - index, isOpen: false });
        starts.length = 0;
      } else if (options.alternativeStarts ? meaning & START_CODON : key === atg) {
        starts.push(at);
      }
    }
    if (options.partial && !circular && starts.length > 0)
      orfs.push({ index: starts[0]!, length: length - starts[0]!, isOpen: true });
  }
  return orfs;
}

function place({ index, length, isOpen }: Orf, strand: number, total: number): { start: number; location: string } {
  const start = strand > 0 ? index + 1 : ((2 * total - index - length) % total) + 1;
  const end = start + length - 1;
  const [before, after] = [isOpen && strand < 0 ? '<' : '', isOpen && strand > 0 ? '>' : ''];
  const forward = end > total ? `join(${start}..${total},1..${end - total})` : `${before}${start}..${after}${end}`;
  return { start, location: strand > 0 ? forward : `complement(${forward})` };
}

function bothStrands({ residues, circular, length }: Sequence, options: OrfOptions): ReturnType<typeof place>[] {
  const { minLength = 75 } = options;
  checkCount('the least length', minLength);
  return [1, -1].flatMap((strand) =>
    scanStrand(strand > 0 ? residues : reverseComplementResidues(residues, 'dna'), circular, options)
      .filter((orf) => orf.length >= minLength)
      .map((orf) => place(orf, strand, length)),
  );
}

/** The longest ORF that ends at each stop, in six frames and across a circle's origin, as CDS features in order of start. */
export function findOrfs(sequence: SequenceLike, options: OrfOptions = {}): Feature[] {
  const subject = toSequence(sequence);
  requireNucleotides(subject, 'find ORFs in');
  requireResidues(subject);
  const { table = 1 } = options;
  const id = typeof table === 'number' ? table : (table as { id?: number }).id;
  const code: Qualifier[] = id === undefined || id === 1 ? [] : [['transl_table', `${id}`]];
  return bothStrands(subject, options)
    .sort((a, b) => a.start - b.start)
    .map(({ location }, index) => new Feature({ type: 'CDS', location, qualifiers: [['label', `ORF${index + 1}`], ...code] }));
}
