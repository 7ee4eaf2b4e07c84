import { type Alphabet, SeqError, type Sequence, type SequenceLike } from '@seq/core';
import { baseMasks, encodeText, quote, requireResidues, reverseComplementResidues } from '@seq/core/toolkit';
import type { Cursor } from '../cursor.js';
import { toSequence } from '../record.js';
import { restrictionEnzyme } from '../enzymes/enzymes.js';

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
type Scanner = (bytes: Uint8Array, start: number, end: number, found: (at: number) => boolean) => boolean;

/** How many bytes the skipping scanner looks at first. */
const PROBE = 4;

const AMINO_ACID_SETS: Readonly<Record<string, string>> = { B: 'BDN', Z: 'ZEQ', J: 'JIL' };

function allows(wanted: string, letter: string, isProtein: boolean): boolean {
  if (isProtein) return wanted === 'X' ? /[A-Z]/.test(letter) : (AMINO_ACID_SETS[wanted] ?? wanted).includes(letter);
  const [allowed, bases] = [baseMasks()[wanted.charCodeAt(0)]!, baseMasks()[letter.charCodeAt(0)]!];
  return bases !== 0 && (bases & ~allowed) === 0;
}

/** Its table has, for each byte, one bit for each place in the motif that allows it. */
function createScanner(motif: string, isProtein: boolean): Scanner {
  const words = Math.ceil(motif.length / 32);
  const table = new Int32Array(128 * words);
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ*') {
    for (let at = 0; at < motif.length; at++) {
      if (!allows(motif[at]!, letter, isProtein)) continue;
      for (const spelling of [letter, letter.toLowerCase()]) table[spelling.charCodeAt(0) * words + (at >> 5)]! |= 1 << at;
    }
  }
  return motif.length >= PROBE && words === 1
    ? skippingScanner(table, motif.length)
    : stepScanner(table, words, 1 << (motif.length - 1));
}

/** Looks only at the last few bytes of where a match might end, and skips on to the next place that those allow. */
function skippingScanner(table: Int32Array, length: number): Scanner {
  return (bytes, start, end, found) => {
    const lastBit = 1 << (length - 1);
    for (let at = start + length - 1; at < end;) {
      // The places in the motif at which these four bytes could end.
      const places =
        table[bytes[at]!]! & (table[bytes[at - 1]!]! << 1) & (table[bytes[at - 2]!]! << 2) & (table[bytes[at - 3]!]! << 3);
      if (places === 0) {
        at += length - PROBE + 1;
        continue;
      }
      let matched = places & lastBit ? PROBE : 0;
      while (matched > 0 && matched < length && table[bytes[at - matched]!]! & (lastBit >>> matched)) matched++;
      if (matched === length && found(at)) return true;
      const earlier = places & ~lastBit;
      at += earlier ? length - 32 + Math.clz32(earlier) : length - PROBE + 1;
    }
    return false;
  };
}

/** Keeps one bit for each prefix of the motif that matches here, and touches only the words that hold any. */
function stepScanner(table: Int32Array, words: number, lastBit: number): Scanner {
  const state = new Int32Array(words);
  return (bytes, start, end, found) => {
    state.fill(0);
    for (let at = start, live = 0; at < end; at++) {
      const row = bytes[at]! * words;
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

/** How to look for a motif in sequences of one alphabet. */
interface Search {
  readonly length: number;
  readonly strands: readonly { readonly strand: 1 | -1; readonly scan: Scanner }[];
}

const LETTERS = /^[A-Z*]+$/i;
/** So many starts are searched at a time, so that only their matches are in memory. */
const STRETCH = 65_536;
const always = (): boolean => true;

/** The bytes of a circle, followed by enough of its start for a match to cross the origin. */
function unrolled(bytes: Uint8Array, extra: number): Uint8Array {
  const longer = new Uint8Array(bytes.length + extra);
  longer.set(bytes);
  longer.set(bytes.subarray(0, extra), bytes.length);
  return longer;
}

/** A motif, ready to be looked for in many sequences. */
export class Motif {
  private readonly searches: Partial<Record<Alphabet, Search>> = {};
  /** The site of the enzyme that has this name. */
  private readonly site?: string;

  constructor(private readonly text: string) {
    // Every enzyme's name has a letter that is no base.
    if (/[^ABCDGHKMNRSTUVWXY]/i.test(text)) this.site = restrictionEnzyme(text)?.site;
    if (!this.site && !LETTERS.test(text))
      throw new SeqError('invalid-argument', `expected a motif of IUPAC letters or an enzyme's name, found ${quote(text)}`);
  }

  /** Whether it is anywhere in the record that a cursor is at. */
  occursIn(cursor: Cursor, only: MotifOptions['strand'], circular: boolean): boolean {
    let { bytes, start, end } = cursor.residues();
    const { length, strands } = this.searchIn(cursor);
    if (length > end - start) return false;
    if (circular) [bytes, start, end] = [unrolled(bytes.subarray(start, end), length - 1), 0, end - start + length - 1];
    for (const { strand, scan } of strands) if (strand === (only ?? strand) && scan(bytes, start, end, always)) return true;
    return false;
  }

  /** Each match, in order of start. */
  *placesIn(sequence: Sequence, only: MotifOptions['strand']): Generator<Omit<MotifMatch, 'residues'>> {
    requireResidues(sequence);
    const { length, strands } = this.searchIn(sequence);
    if (length > sequence.length) return;
    const bytes = encodeText(sequence.circular ? sequence.residues + sequence.residues.slice(0, length - 1) : sequence.residues);
    for (let from = 0; from < sequence.length; from += STRETCH) {
      const places: Omit<MotifMatch, 'residues'>[] = [];
      for (const { strand, scan } of strands) {
        if (strand !== (only ?? strand)) continue;
        scan(bytes, from, Math.min(bytes.length, from + STRETCH + length - 1), (at) => {
          places.push({ start: at + 2 - length, end: (at % sequence.length) + 1, strand });
          return false;
        });
      }
      yield* places.sort((a, b) => a.start - b.start);
    }
  }

  /** Calls `found` with each match's start, end and strand, until that returns true. */
  search(sequence: Sequence, only: MotifOptions['strand'], found: (start: number, end: number, strand: 1 | -1) => boolean): void {
    for (const { start, end, strand } of this.placesIn(sequence, only)) if (found(start, end, strand)) return;
  }

  private searchIn(subject: { readonly id: string; readonly alphabet: Alphabet }): Search {
    const { alphabet } = subject;
    return (this.searches[alphabet] ??= this.prepare(alphabet, subject.id));
  }

  /** A name such as SalI is an enzyme's in bases, and a motif in a protein. */
  private prepare(alphabet: Alphabet, record: string): Search {
    const text = ((alphabet !== 'protein' && this.site) || this.text).toUpperCase();
    if (!LETTERS.test(text)) throw new SeqError('wrong-alphabet', `the enzyme ${this.text} cannot cut a protein`, { record });
    const stray = /[EFIJLOPQZ*]/.exec(text);
    if (stray && (alphabet === 'dna' || alphabet === 'rna')) {
      const reason = `expected bases in the motif ${quote(text)}, found ${quote(stray[0])}; no enzyme has that name either`;
      throw new SeqError('wrong-alphabet', reason, { record });
    }
    const isProtein = alphabet === 'protein' || stray !== null;
    const scanner = (strand: number): Scanner =>
      createScanner(strand > 0 ? text : reverseComplementResidues(text, 'dna'), isProtein);
    const strands = isProtein ? ([1] as const) : ([1, -1] as const);
    return { length: text.length, strands: strands.map((strand) => ({ strand, scan: scanner(strand) })) };
  }
}

// Callers tend to look for one motif in many sequences.
let latest: { text: string; motif: Motif } | undefined;

/** The matches of `findMotif`, one at a time, for a sequence that has more than should be held. */
export function* iterateMotif(sequence: SequenceLike, motif: string, { strand: only }: MotifOptions = {}): Generator<MotifMatch> {
  const subject = toSequence(sequence);
  if (latest?.text !== motif) latest = { text: motif, motif: new Motif(motif) };
  for (const { start, end, strand } of latest.motif.placesIn(subject, only)) {
    const found = subject.subseq(start, end);
    yield {
      start,
      end,
      strand,
      residues: strand > 0 ? found : reverseComplementResidues(found, subject.alphabet, subject.residues),
    };
  }
}

/**
 * Every match of an IUPAC motif, overlapping ones too, on both strands and across a circle's origin, in order of start.
 * An ambiguous residue matches only if the motif allows all that it stands for, so a run of N matches nothing but N.
 * In bases, the name of a restriction enzyme stands for its site.
 */
export function findMotif(sequence: SequenceLike, motif: string, options?: MotifOptions): MotifMatch[] {
  return [...iterateMotif(sequence, motif, options)];
}
