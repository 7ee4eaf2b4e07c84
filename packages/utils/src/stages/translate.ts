import { type BatchSource, SeqRecord, type TranslateOptions } from '@seq/core';
import { baseMasks, encodeText } from '@seq/core/toolkit';
import { type CodonTranslator, codonTranslator } from '../kernels/codons.js';
import { checkFrames, type Frame, type FrameOptions, translateFrames } from '../translate/frames.js';
import { rewriting } from './rewrite.js';
import { changing, type PackedEdit, type StreamOptions } from './step.js';

/** Options for `translateRecords`. */
export interface TranslateRecordsOptions extends FrameOptions, StreamOptions {
  /** Only `0F` by default. If there are several, each id has its frame added. */
  readonly frames?: readonly Frame[];
}

/** The letter for each key of `codonKey`, found by translating a codon that has it. */
function codonLetters({ table, terminator, unknown }: TranslateOptions): Uint8Array {
  const bases = Array.from({ length: 16 }, (_, mask) => (mask ? String.fromCharCode(baseMasks().indexOf(mask)) : '?'));
  const residues = bases.flatMap((first) => bases.flatMap((second) => bases.map((third) => first + second + third))).join('');
  return encodeText(new SeqRecord({ residues, alphabet: 'dna' }).translate({ table, terminator, unknown }).residues);
}

/** Translates each record over its own bases, after skipping some. Qualities are left behind. */
function translatePacked(translate: CodonTranslator, skipped: number): PackedEdit {
  /** The bases of a codon that the end of a piece cut. */
  let carried: number[] = [];
  const changes = { alphabet: 'protein', qualityOffset: undefined, fields: undefined } as const;
  return rewriting((cursor, spans) => {
    const { packed, start, end } = cursor;
    const { bytes, piece } = packed;
    if (cursor.alphabet === 'protein') return false;
    let from = !piece || piece === 'first' ? start + skipped : start;
    let to = start;
    if (piece === 'first') carried = [];
    while (piece && carried.length > 0 && from < end) {
      if (carried.push(bytes[from++]!) < 3) continue;
      const codon = Uint8Array.from(carried.splice(0));
      translate(codon, 0, 3, 0);
      bytes[to++] = codon[0]!;
    }
    if (piece) carried.push(...bytes.subarray(end - ((end - from) % 3), end));
    spans.add(cursor.titleStart, cursor.titleEnd, start, translate(bytes, from, end, to), 0, false);
    return true;
  }, changes);
}

/** Translates all that a reader gives, for a writer to take. In one forward frame, FASTA and FASTQ stay as bytes. */
export function translateRecords(source: BatchSource<SeqRecord>, options: TranslateRecordsOptions = {}): BatchSource<SeqRecord> {
  const { frames = ['0F'], offset = 1, complete, orf } = options;
  checkFrames(frames);
  // A bad option is the caller's fault and no record's, so it is refused here.
  new SeqRecord({ residues: '' }).translate({ ...options, complete: false });
  const isSimple = frames.length === 1 && frames[0]![1] === 'F' && !complete && !orf;
  const skipped = Number(frames[0]![0]) + Math.max(offset - 1, 0);
  function plain(record: SeqRecord): SeqRecord[] {
    const separator = record.layout?.separator;
    const layout = separator === undefined ? undefined : { separator };
    return translateFrames(record, frames, options).map((protein) => new SeqRecord({ ...protein, layout }, false));
  }
  const fast = (): PackedEdit | undefined =>
    isSimple ? translatePacked(codonTranslator(codonLetters(options)), skipped) : undefined;
  return changing(source, () => ({ isDerived: true, plain, fast: fast(), takesPieces: isSimple }), options);
}
