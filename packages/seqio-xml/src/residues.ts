import { type Alphabet, type ParseContext, SeqError, type SeqRecord } from '@seq/core';
import { findInvalidResidue, guessAlphabet, quote } from '@seq/core/toolkit';
import type { Element } from './xml/element.js';

export const MOLECULES: Record<Alphabet, string | undefined> = { dna: 'dna', rna: 'rna', protein: 'aa', unknown: undefined };

function alphabetOf(molecule: string = '', residues: string): Alphabet | undefined {
  if (/^(aa|protein|peptide)$/i.test(molecule)) return 'protein';
  if (!/na$/i.test(molecule)) return undefined;
  // An RNA is often spelled with T.
  const isRna = /rna$/i.test(molecule) ? !/t/i.test(residues) : guessAlphabet(residues) === 'rna';
  return isRna ? 'rna' : 'dna';
}

/** The residues in `data`, checked against the `length` that `owner` declares. */
export function readResidues(
  owner: Element,
  data: Element | undefined,
  { record, molecule }: { readonly record: string; readonly molecule?: string },
  context: ParseContext<SeqRecord>,
): { residues: string; length?: number; alphabet?: Alphabet } {
  const content = data?.content ?? '';
  const residues = content.replace(/[\s\d]+/g, '');
  const bad = residues[findInvalidResidue(residues)];
  if (bad !== undefined) {
    const line = data!.line + content.slice(0, content.indexOf(bad)).split('\n').length - 1;
    throw new SeqError('invalid-residue', `expected a residue, found ${quote(bad)}`, { line, record });
  }
  const declared = /^\d{1,15}$/.test(owner.attributes.length ?? '') ? Number(owner.attributes.length) : undefined;
  if (residues && declared && declared !== residues.length) {
    const reason = `the length is given as ${declared}, but there are ${residues.length} residues`;
    context.warn('length-mismatch', reason, { line: owner.line, record });
  }
  return { residues, length: residues ? undefined : declared, alphabet: alphabetOf(molecule, residues) };
}
