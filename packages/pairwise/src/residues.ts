import { SeqError, type SequenceLike } from '@seq/core';
import { decodeAscii, encodeText, guessAlphabet, quote, requireResidues, reverseComplementResidues } from '@seq/core/toolkit';

export const isProtein = ({ alphabet, residues }: SequenceLike): boolean => (alphabet ?? guessAlphabet(residues)) === 'protein';

/** The residues in upper case, a byte each. With `foldU`, U becomes T. */
export function bytesOf(sequence: SequenceLike, foldU = false): Uint8Array {
  requireResidues(sequence);
  const upper = sequence.residues.toUpperCase();
  const bytes = encodeText(foldU && upper.includes('U') ? upper.replaceAll('U', 'T') : upper);
  if (bytes.length === sequence.residues.length) return bytes;
  const odd = /[^\0-\x7f]/u.exec(sequence.residues)!;
  throw new SeqError('invalid-residue', `${quote(odd[0])} at position ${odd.index + 1} is not a residue`, {
    record: sequence.id,
  });
}

let complements: Uint8Array | undefined;

export function otherStrand(bytes: Uint8Array): Uint8Array {
  const table = (complements ??= new Uint8Array(128).map((_, code) =>
    reverseComplementResidues(decodeAscii(Uint8Array.of(code)), 'dna').charCodeAt(0),
  ));
  const other = new Uint8Array(bytes.length);
  for (let at = 0, from = bytes.length - 1; from >= 0; at++, from--) other[at] = table[bytes[from]!]!;
  return other;
}

export const modulo = (value: number, length: number): number => (((value % length) + length) % length) | 0;

/** The bytes from `from` up to `to`, going round the origin where either lies outside. */
export function around(bytes: Uint8Array, from: number, to: number): Uint8Array {
  if (from >= 0 && to <= bytes.length) return bytes.subarray(from, to);
  const result = new Uint8Array(to - from);
  for (let done = 0, at = modulo(from, bytes.length); done < result.length; at = 0) {
    const piece = bytes.subarray(at, at + result.length - done);
    result.set(piece, done);
    done += piece.length;
  }
  return result;
}

/** The residues from `start` to `end` as they were given, going round the origin where `end` lies beyond the sequence. */
export function stretchOf(sequence: SequenceLike, start: number, end: number): string {
  const { residues, id } = sequence;
  requireResidues(sequence);
  if (start > residues.length + 1 || end - start >= residues.length) {
    throw new SeqError('out-of-range', `the chain covers ${start}..${end}, but the sequence has ${residues.length} residues`, {
      record: id,
    });
  }
  return residues.slice(start - 1, end) + residues.slice(0, Math.max(0, end - residues.length));
}
