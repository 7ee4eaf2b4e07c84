import type { SequenceLike } from '@seq/core';
import { guessAlphabet, reverseComplementResidues } from '@seq/core/toolkit';
import { modulo } from '../collections.js';

export type Strand = 1 | -1;

export const otherStrand = (residues: string): string =>
  reverseComplementResidues(residues, residues.includes('U') ? 'rna' : 'dna');

/** One record's residues in upper case, on either strand. Each strand is made when it is first read. */
export class Molecule {
  readonly length: number;
  readonly circular: boolean;
  private forward?: string;
  private reverse?: string;

  constructor(
    readonly sequence: SequenceLike,
    /** Its place among its side's records. */
    readonly index: number,
    circular: boolean = false,
  ) {
    this.length = sequence.residues.length;
    this.circular = circular || Boolean(sequence.circular);
  }

  get isProtein(): boolean {
    return (this.sequence.alphabet ?? guessAlphabet(this.sequence.residues)) === 'protein';
  }

  /** A sequence that holds both T and U would not come back from a second flip. */
  get canFlip(): boolean {
    return !this.isProtein && !(this.on(1).includes('U') && this.on(1).includes('T'));
  }

  on(strand: Strand): string {
    this.forward ??= this.sequence.residues.toUpperCase();
    return strand > 0 ? this.forward : (this.reverse ??= otherStrand(this.forward));
  }

  /** Residues of one strand, from 0 and without `to`. Positions beyond either end go round the origin. */
  read(strand: Strand, from: number, to: number): string {
    const residues = this.on(strand);
    if (from >= 0 && to <= this.length) return residues.slice(from, to);
    const start = modulo(from, this.length);
    const end = start + to - from;
    return residues.slice(start, end) + residues.slice(0, Math.max(0, end - this.length));
  }

  hasResiduesOf(other: Molecule): boolean {
    return this.length === other.length && (this.sequence.residues === other.sequence.residues || this.on(1) === other.on(1));
  }
}
