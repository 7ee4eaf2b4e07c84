import { SeqError, type Sequence, type SequenceLike } from '@seq/core';
import { baseMasks, quote, requireResidues, reverseComplementResidues } from '@seq/core/toolkit';
import { toSequence } from '../record.js';

/** Where a motif was found. Across the origin of a circle, the start is after the end. */
export interface MotifMatch {
  readonly start: number;
  readonly end: number;
  readonly strand: 1 | -1;
  /** What matched, as read on its own strand. */
  readonly residues: string;
}

/** Options for `findMotif`. */
export interface MotifOptions {
  /** Search only this strand. */
  readonly strand?: 1 | -1;
}

/** Calls `found` with the index at which each match ends, until that returns true. */
type Scanner = (text: string, found: (at: number) => boolean) => boolean;

const AMINO_ACID_SETS: Readonly<Record<string, string>> = { B: 'BDN', Z: 'ZEQ', J: 'JIL' };

function allows(wanted: string, letter: string, isProtein: boolean): boolean {
  if (isProtein) return wanted === 'X' ? /[A-Z]/.test(letter) : (AMINO_ACID_SETS[wanted] ?? wanted).includes(letter);
  const [allowed, bases] = [baseMasks()[wanted.charCodeAt(0)]!, baseMasks()[letter.charCodeAt(0)]!];
  return bases !== 0 && (bases & ~allowed) === 0;
}

/** Keeps one bit for each prefix of the motif that matches here, and touches only the words that hold any. */
function createScanner(motif: string, isProtein: boolean): Scanner {
  const words = Math.ceil(motif.length / 32);
  const table = new Int32Array(128 * words);
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ*') {
    for (let at = 0; at < motif.length; at++) {
      if (!allows(motif[at]!, letter, isProtein)) continue;
      for (const spelling of [letter, letter.toLowerCase()]) table[spelling.charCodeAt(0) * words + (at >> 5)]! |= 1 << at;
    }
  }
  const lastBit = 1 << (motif.length - 1);
  const state = new Int32Array(words);
  return (text, found) => {
    state.fill(0);
    for (let at = 0, live = 0; at < text.length; at++) {
      const row = text.charCodeAt(at) * words;
      const reach = Math.min(live + 1, words);
      live = 0;
      for (let word = 0, carry = 1; word < reach; word++) {
        const before = state[word]!;
        if ((state[word] = ((before << 1) | carry) & table[row + word]!)) live = word + 1;
        carry = before >>> 31;
      }
      if (state[words - 1]! & lastBit && found(at)) return true;
    }
    return false;
  };
}

/** A motif, ready to be looked for in many sequences. */
export class Motif {
  private readonly scanners: Map<string, Scanner> = new Map();
  private readonly text: string;

  constructor(text: string) {
    if (!/^[A-Z*]+$/i.test(text))
      throw new SeqError('invalid-argument', `expected a motif of IUPAC letters, found ${quote(text)}`);
    this.text = text.toUpperCase();
  }

  /** Calls `found` with each match's start, end and strand, until that returns true. Returns whether it did. */
  search(
    sequence: Sequence,
    only: MotifOptions['strand'],
    found: (start: number, end: number, strand: 1 | -1) => boolean,
  ): boolean {
    requireResidues(sequence);
    const { id, residues, length, circular, alphabet } = sequence;
    const stray = /[EFIJLOPQZ*]/.exec(this.text);
    if (stray && (alphabet === 'dna' || alphabet === 'rna'))
      throw new SeqError('wrong-alphabet', `expected bases in the motif ${quote(this.text)}, found ${quote(stray[0])}`, {
        record: id,
      });
    if (this.text.length > length) return false;
    const isProtein = alphabet === 'protein' || stray !== null;
    const text = circular ? residues + residues.slice(0, this.text.length - 1) : residues;
    const strands = (isProtein ? ([1] as const) : ([1, -1] as const)).filter((strand) => strand === (only ?? strand));
    return strands.some((strand) =>
      this.scanner(isProtein, strand)(text, (at) => found(at + 2 - this.text.length, (at % length) + 1, strand)),
    );
  }

  private scanner(isProtein: boolean, strand: number): Scanner {
    const key = isProtein ? 'protein' : `${strand}`;
    if (!this.scanners.has(key))
      this.scanners.set(key, createScanner(strand > 0 ? this.text : reverseComplementResidues(this.text, 'dna'), isProtein));
    return this.scanners.get(key)!;
  }
}

// Callers tend to look for one motif in many sequences.
let latest: { text: string; motif: Motif } | undefined;

/**
 * Every match of an IUPAC motif, overlapping ones too, on both strands and across a circle's origin, in order of start.
 * An ambiguous residue matches only if the motif allows all that it stands for, so a run of N matches nothing but N.
 */
export function findMotif(sequence: SequenceLike, motif: string, { strand: only }: MotifOptions = {}): MotifMatch[] {
  const subject = toSequence(sequence);
  if (latest?.text !== motif) latest = { text: motif, motif: new Motif(motif) };
  const matches: MotifMatch[] = [];
  latest.motif.search(subject, only, (start, end, strand) => {
    const found = subject.subseq(start, end);
    matches.push({
      start,
      end,
      strand,
      residues: strand > 0 ? found : reverseComplementResidues(found, subject.alphabet, subject.residues),
    });
    return false;
  });
  return matches.sort((a, b) => a.start - b.start);
}
