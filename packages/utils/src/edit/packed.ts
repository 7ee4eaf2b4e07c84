import { type Alphabet, type PackedRecords, Sequence, type TranslateOptions } from '@seq/core';
import { baseMasks, encodeText, guessAlphabet, SPAN_SIZE } from '@seq/core/toolkit';
import { CodonMode, translating } from '../kernels/codons.js';
import { Recoder } from '../kernels/recoder.js';
import { ReverseMode, reversing } from '../kernels/reverse.js';

/**
 * Rewrites records that are still bytes. Its result is good until its next call.
 * It gives nothing if a record is a protein, so that the plain path can refuse that record in its own words.
 */
export type PackedEdit = (packed: PackedRecords) => PackedRecords | undefined;

function alphabetAt({ bytes, spans, alphabet }: PackedRecords, at: number): Alphabet {
  return alphabet ?? (spans[at + 5] ? 'dna' : guessAlphabet(bytes.subarray(spans[at + 2], spans[at + 3])));
}

/** Whether RNA in bytes pairs A with U. As in core, its first T or U decides. */
function isSpelledWithU(bytes: Uint8Array, start: number, end: number): boolean {
  while (start < end && (bytes[start]! | 33) !== 117) start++;
  return start === end || (bytes[start]! | 32) === 117;
}

/** Reverse-complements packed records exactly as `SeqRecord.reverseComplement` would, at any length. */
export function reverseComplementPacked(): PackedEdit {
  const recoder = new Recoder(reversing());
  return (packed) => {
    const { bytes, spans } = packed;
    const hasScores = packed.qualityOffset !== undefined;
    const moved = new Uint32Array(spans.length);
    recoder.begin(bytes, bytes.length);
    for (let at = 0, to = 0; at < spans.length; at += SPAN_SIZE) {
      const start = spans[at + 2]!;
      const end = spans[at + 3]!;
      const alphabet = alphabetAt(packed, at);
      if (alphabet === 'protein') return undefined;
      const isRna = alphabet === 'rna' && isSpelledWithU(bytes, start, end);
      recoder.addAll(spans[at]!, spans[at + 1]!, ReverseMode.copy);
      recoder.addAll(start, end, isRna ? ReverseMode.rna : ReverseMode.dna, true);
      if (hasScores) recoder.addAll(spans[at + 4]!, spans[at + 4]! + end - start, ReverseMode.scores, true);
      moved[at] = to;
      moved[at + 1] = moved[at + 2] = to += spans[at + 1]! - spans[at]!;
      moved[at + 3] = moved[at + 4] = to += end - start;
      moved[at + 5] = isRna ? 0 : spans[at + 5]!;
      if (hasScores) to += end - start;
    }
    return { ...packed, bytes: recoder.finish(), spans: moved };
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
  const recoder = new Recoder(translating(codonLetters(options)));
  const skipped = frame + Math.max(offset - 1, 0);
  return (packed) => {
    const { bytes, spans, ascii } = packed;
    const moved = new Uint32Array(spans.length);
    recoder.begin(bytes, bytes.length);
    for (let at = 0, to = 0; at < spans.length; at += SPAN_SIZE) {
      if (alphabetAt(packed, at) === 'protein') return undefined;
      const start = spans[at + 2]! + skipped;
      const codons = Math.max(0, Math.floor((spans[at + 3]! - start) / 3));
      recoder.addAll(spans[at]!, spans[at + 1]!, CodonMode.copy);
      recoder.addAll(start, start + 3 * codons, CodonMode.translate);
      moved[at] = to;
      moved[at + 1] = moved[at + 2] = to += spans[at + 1]! - spans[at]!;
      moved[at + 3] = to += codons;
    }
    return { bytes: recoder.finish(), spans: moved, ascii, alphabet: 'protein' };
  };
}
