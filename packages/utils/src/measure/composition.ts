import type { SequenceLike } from '@seq/core';
import { requireNucleotides, requireResidues } from '@seq/core/toolkit';
import { toSequence } from '../record.js';

/** How often each residue and mark occurs, under its capital letter, in alphabetical order. */
export function composition(sequence: SequenceLike): Record<string, number> {
  const subject = toSequence(sequence);
  requireResidues(subject);
  const { residues } = subject;
  const counts = new Uint32Array(128);
  for (let at = 0; at < residues.length; at++) counts[residues.charCodeAt(at)]!++;
  for (let code = 97; code <= 122; code++) [counts[code - 32], counts[code]] = [counts[code - 32]! + counts[code]!, 0];
  return Object.fromEntries(
    Array.from(counts, (count, code) => [String.fromCharCode(code), count] as const).filter(([, count]) => count),
  );
}

/** G, C and S as a fraction of A, C, G, T, U, S and W, or 0 if there are none. Gaps and other ambiguous bases do not count. */
export function gcContent(sequence: SequenceLike): number {
  const subject = toSequence(sequence);
  requireNucleotides(subject, 'measure the GC content of');
  const counts = composition(subject);
  const sum = (letters: string): number => [...letters].reduce((total, letter) => total + (counts[letter] ?? 0), 0);
  return sum('GCS') / (sum('GCSATUW') || 1);
}
