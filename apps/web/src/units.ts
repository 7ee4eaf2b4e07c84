import type { Alphabet, Sequence } from '@seq/core';

export const UNITS: Readonly<Record<Alphabet, string>> = { dna: 'bp', rna: 'nt', protein: 'aa', unknown: 'residues' };

export const ALPHABET_NAMES: Readonly<Record<Alphabet, string>> = { dna: 'DNA', rna: 'RNA', protein: 'Protein', unknown: '' };

export const hasBases = ({ residues, alphabet }: Sequence): boolean =>
  residues !== '' && (alphabet === 'dna' || alphabet === 'rna');
