import { type CodonTable, Feature, type Qualifier, SeqRecord, Sequence, type SequenceLike, translateFeature } from '@seq/core';
import {
  baseMasks,
  codonKey,
  codonReader,
  encodeText,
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

const START = 1;
const STOP = 2;

/** Finds the ORFs of one strand in all three frames at once. `marks` says which keys of `codonKey` are a start or a stop. */
function scanStrand(residues: string, circular: boolean, marks: Uint8Array, { minLength = 75, partial }: OrfOptions): Orf[] {
  const { length } = residues;
  const masks = baseMasks();
  // Two turns of a circle give each stop of the second turn all that comes before it.
  const bytes = encodeText(circular ? residues + residues + residues.slice(0, 2) : residues);
  const frames = [0, 1, 2].map(() => ({ orfs: [] as Orf[], starts: [] as number[], startCount: 0 }));
  for (let at = -2, key = 0; at + 3 <= bytes.length; at++) {
    key = ((key << 4) | masks[bytes[at + 2]!]!) & 0xfff;
    const mark = marks[key];
    if (mark === 0) continue;
    const frame = frames[at % 3]!;
    const { starts, startCount } = frame;
    if (mark === START) {
      // On a line only the first start counts. On a circle that one may lie more than a turn from the stop.
      if (circular || startCount === 0) starts[frame.startCount++] = at;
      continue;
    }
    let first = circular && at < length ? startCount : 0;
    while (first < startCount && at + 3 - starts[first]! > length) first++;
    if (first < startCount && at + 3 - starts[first]! >= minLength)
      frame.orfs.push({ index: starts[first]! % length, length: at + 3 - starts[first]!, isOpen: false });
    frame.startCount = 0;
  }
  return frames.flatMap(({ orfs, starts: [index = 0], startCount }) =>
    partial && !circular && startCount > 0 && length - index >= minLength
      ? [...orfs, { index, length: length - index, isOpen: true }]
      : orfs,
  );
}

const marksByReader = /* @__PURE__ */ new WeakMap<object, Uint8Array[]>();

function codonMarks({ table, alternativeStarts = false }: OrfOptions): Uint8Array {
  const read = codonReader(table);
  if (!marksByReader.has(read)) marksByReader.set(read, []);
  const atg = codonKey(baseMasks(), 'ATG', 0);
  return (marksByReader.get(read)![Number(alternativeStarts)] ??= Uint8Array.from({ length: 4096 }, (_, key) => {
    if (read(key) & STOP_CODON) return STOP;
    return (alternativeStarts ? read(key) & START_CODON : key === atg) ? START : 0;
  }));
}

/** An ORF with its place on the record. */
interface PlacedOrf extends Orf {
  readonly start: number;
  readonly strand: number;
  /** All of the strand that it lies on. */
  readonly strandResidues: string;
}

function locationOf({ start, length, isOpen, strand }: PlacedOrf, total: number): string {
  const end = start + length - 1;
  const [before, after] = [isOpen && strand < 0 ? '<' : '', isOpen && strand > 0 ? '>' : ''];
  const forward = end > total ? `join(${start}..${total},1..${end - total})` : `${before}${start}..${after}${end}`;
  return strand > 0 ? forward : `complement(${forward})`;
}

function bothStrands(subject: Sequence, options: OrfOptions): PlacedOrf[] {
  requireNucleotides(subject, 'find ORFs in');
  requireResidues(subject);
  checkCount('the least length', options.minLength ?? 0);
  const { residues, alphabet, circular, length: total } = subject;
  const orfs = [1, -1].flatMap((strand) => {
    const strandResidues = strand > 0 ? residues : reverseComplementResidues(residues, alphabet);
    return scanStrand(strandResidues, circular, codonMarks(options), options).map(({ index, length, isOpen }) => {
      const start = strand > 0 ? index + 1 : ((2 * total - index - length) % total) + 1;
      return { index, length, isOpen, start, strand, strandResidues };
    });
  });
  return orfs.sort((a, b) => a.start - b.start);
}

/** The longest ORF that ends at each stop, in six frames and across a circle's origin, as CDS features in order of start. */
export function findOrfs(sequence: SequenceLike, options: OrfOptions = {}): Feature[] {
  const subject = toSequence(sequence);
  const { table = 1 } = options;
  const id = typeof table === 'number' ? table : (table as { id?: number }).id;
  const code: Qualifier[] = id === undefined || id === 1 ? [] : [['transl_table', `${id}`]];
  return bothStrands(subject, options).map(
    (orf, index) =>
      new Feature({
        type: 'CDS',
        location: locationOf(orf, subject.length),
        qualifiers: [['label', `ORF${index + 1}`], ...code],
      }),
  );
}

/** An ORF's protein, as `translateFeature` gives it. Between a start and a stop there is nothing to check. */
function proteinOf(residues: string, isOpen: boolean, table: OrfOptions['table']): string {
  const bases = new Sequence({ residues: isOpen ? residues : residues.slice(0, -3), alphabet: 'dna' }, false);
  if (isOpen)
    return translateFeature(bases, new Feature({ type: 'CDS', location: `1..>${residues.length}` }), { table }).residues;
  const protein = bases.translate({ table }).residues;
  return codonReader(table)(codonKey(baseMasks(), residues, 0)) & START_CODON ? `M${protein.slice(1)}` : protein;
}

/**
 * The ORFs of `findOrfs` as records, each built only when it is asked for: their bases, or with `translate` their proteins.
 * They are named `ID_ORF1` and so on, and their descriptions give their locations.
 */
export function* iterateOrfs(
  sequence: SequenceLike,
  options: OrfOptions & { readonly translate?: boolean } = {},
): Generator<SeqRecord> {
  const subject = toSequence(sequence);
  const { table, translate } = options;
  const alphabet = translate ? 'protein' : subject.alphabet;
  let count = 0;
  for (const orf of bothStrands(subject, options)) {
    const { index, length, isOpen, strandResidues } = orf;
    const bases =
      strandResidues.slice(index, index + length) + strandResidues.slice(0, Math.max(0, index + length - subject.length));
    const description = `[type=CDS] [record=${subject.id}] [location=${locationOf(orf, subject.length)}]`;
    const residues = translate ? proteinOf(bases, isOpen, table) : bases;
    yield new SeqRecord({ id: `${subject.id}_ORF${++count}`, description, alphabet, residues }, false);
  }
}
