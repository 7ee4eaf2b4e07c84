import { type Alphabet, type PackedRecords, Sequence, type TranslateOptions } from '@seq/core';
import { baseMasks, encodeText, guessAlphabet, SpanCursor, SpanList } from '@seq/core/toolkit';
import { codonTranslator } from '../kernels/codons.js';
import { type Reverser, reverser } from '../kernels/reverse.js';

/**
 * Rewrites records that are still bytes. Its result is good until its next call.
 * It gives nothing if a record is a protein, so that the plain path can refuse that record in its own words.
 */
export type PackedEdit = (packed: PackedRecords) => PackedRecords | undefined;

export function alphabetAt({ bytes, alphabet }: PackedRecords, span: SpanCursor): Alphabet {
  return alphabet ?? (span.isPlainDna && span.length > 0 ? 'dna' : guessAlphabet(bytes.subarray(span.start, span.end)));
}

/** Copies bytes into a buffer that it reuses, so each copy is good until the next. */
export function copier(): (bytes: Uint8Array) => Uint8Array {
  let buffer = new Uint8Array(0);
  return (bytes) => {
    if (buffer.length < bytes.length) buffer = new Uint8Array(bytes.length + Math.min(bytes.length, 1_048_576));
    buffer.set(bytes);
    return buffer.subarray(0, bytes.length);
  };
}

/** Whether RNA in bytes pairs A with U. As in core, its first T or U decides. */
function isSpelledWithU(bytes: Uint8Array, start: number, end: number): boolean {
  while (start < end && (bytes[start]! | 33) !== 117) start++;
  return start === end || (bytes[start]! | 32) === 117;
}

let reversers: [Reverser, Reverser, Reverser] | undefined;

/** Reverse-complements packed records exactly as `SeqRecord.reverseComplement` would, at any length. */
export function reverseComplementPacked(): PackedEdit {
  const [withT, withU, scores] = (reversers ??= [reverser('T'), reverser('U'), reverser('scores')]);
  const copy = copier();
  const spans = new SpanList();
  return (packed) => {
    const bytes = copy(packed.bytes);
    const view = new DataView(bytes.buffer);
    spans.clear();
    for (const span = new SpanCursor(packed.spans); span.next();) {
      const { start, end, qualityStart } = span;
      const alphabet = alphabetAt(packed, span);
      if (alphabet === 'protein') return undefined;
      const isRna = alphabet === 'rna' && isSpelledWithU(bytes, start, end);
      (isRna ? withU : withT)(bytes, view, start, end);
      if (packed.qualityOffset !== undefined) scores(bytes, view, qualityStart, qualityStart + end - start);
      spans.add(span.titleStart, span.titleEnd, start, end, qualityStart, span.isPlainDna && !isRna);
    }
    return { ...packed, bytes, spans: spans.take(bytes) };
  };
}

/** The letter for each key of `codonKey`, found by translating a codon that has it. */
function codonLetters({ table, terminator, unknown }: TranslateOptions): Uint8Array {
  const bases = Array.from({ length: 16 }, (_, mask) => (mask ? String.fromCharCode(baseMasks().indexOf(mask)) : '?'));
  const residues = bases.flatMap((first) => bases.flatMap((second) => bases.map((third) => first + second + third))).join('');
  return encodeText(new Sequence({ residues, alphabet: 'dna' }).translate({ table, terminator, unknown }).residues);
}

/** Translates packed records exactly as `Sequence.translate` would, at any length. Their qualities are left behind. */
export function translatePacked(options: Omit<TranslateOptions, 'complete' | 'orf'>): PackedEdit {
  const { frame = 0, offset = 1 } = options;
  const skipped = frame + Math.max(offset - 1, 0);
  const translate = codonTranslator(codonLetters(options));
  const copy = copier();
  const spans = new SpanList();
  return (packed) => {
    const bytes = copy(packed.bytes);
    spans.clear();
    for (const span = new SpanCursor(packed.spans); span.next();) {
      if (alphabetAt(packed, span) === 'protein') return undefined;
      const end = translate(bytes, span.start + skipped, span.end, span.start);
      spans.add(span.titleStart, span.titleEnd, span.start, end, 0, false);
    }
    return { bytes, spans: spans.take(bytes), ascii: packed.ascii, alphabet: 'protein' };
  };
}
