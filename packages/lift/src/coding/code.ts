import { geneticCode } from '@seq/core';
import { baseMasks, codonKey, codonReader, START_CODON, STOP_CODON } from '@seq/core/toolkit';
import { entryOf } from '../bins.js';

const LETTER = START_CODON - 1;
export const STOP = '*'.charCodeAt(0);

/** A genetic code, for the codon at an index of some bases. */
export class Code {
  private static readonly known = new Map<number, Code>();
  private readonly masks = baseMasks();
  private readonly read: (key: number) => number;
  /** The letter of each codon that has been met. */
  private readonly letters = new Uint8Array(1 << 12);

  private constructor(readonly id: number) {
    this.read = codonReader(geneticCode(id));
  }

  static of(id: number): Code {
    return entryOf(Code.known, id, () => new Code(id));
  }

  /** The character code of its amino acid. */
  letter(bases: string, at: number): number {
    const key = codonKey(this.masks, bases, at);
    return this.letters[key] || (this.letters[key] = this.read(key) & LETTER);
  }

  isStart(bases: string, at: number): boolean {
    return at >= 0 && at + 3 <= bases.length && (this.read(codonKey(this.masks, bases, at)) & START_CODON) !== 0;
  }

  /** Whether it can end a protein. In a few codes, such a codon is read as an amino acid anywhere else. */
  isStop(bases: string, at: number): boolean {
    return at >= 0 && at + 3 <= bases.length && (this.read(codonKey(this.masks, bases, at)) & STOP_CODON) !== 0;
  }

  /** The indices of the codons that stop translation, in the frame of `from` and before `to`. */
  stops(bases: string, from: number, to: number): number[] {
    const found: number[] = [];
    for (let at = from; at + 3 <= to; at += 3) if (this.letter(bases, at) === STOP) found.push(at);
    return found;
  }
}
