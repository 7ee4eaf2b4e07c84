import { type Code, STOP } from '../coding/code.js';
import type { Guide } from '../coding/guide.js';
import type { Molecule, Span, Strand } from '../molecule.js';
import { symbolOf, symbolScores } from './scores.js';

/** A stretch of a protein that is like the translation of a target, without a gap. */
export interface Hit {
  readonly guide: Guide;
  readonly target: Molecule;
  readonly strand: Strand;
  /** Its first amino acid, and the coordinate of that one's codon. */
  readonly index: number;
  readonly from: number;
  readonly length: number;
  readonly score: number;
}

/** Two random amino acids are the same about once in this many times. */
const ODDS = 14;
const MAX_PLACES = 32;
const DROP = 14;
const LEAST_SCORE = 30;
const CHANCE_HITS = 200;
const RECENT_DIAGONALS = 1 << 12;
const END = symbolOf(STOP);

const NO_WORD = 0;
/** A letter's symbol has five bits, so a word of six fits an integer. */
const SYMBOL_BITS = 5;
const LONGEST_WORD = 6;

const filterBit = (word: number): number => 1 << ((word >>> 3) & 31);

interface Stretch {
  readonly first: number;
  readonly length: number;
  readonly score: number;
}

/** The words of some proteins, to be sought in the six frames of a target. */
export class ProteinIndex {
  /** The proteins end to end, with a stop before and after each. */
  private readonly symbols: Uint8Array;
  private readonly starts: number[] = [];
  private readonly owners: Int32Array;
  private readonly wordLength: number;
  private readonly shift: number;
  /** The last word of each bucket, and for each word the one before it. A word is known by its end, and 0 is none. */
  private readonly heads: Int32Array;
  private readonly earlier: Int32Array;
  private readonly words: Int32Array;
  /** A bit for each word. It is small enough for the cache, and rules most words of a target out. */
  private readonly filter: Int32Array;
  private readonly minScore: number;
  private readonly reached = new Float64Array(RECENT_DIAGONALS);
  /** The codons of the frames that were read before. */
  private passed = 0;

  /** `searchLength` is the number of bases that will be searched. Words grow with it, so that chance hits do not. Between close genomes they can be longer. */
  constructor(
    private readonly guides: readonly Guide[],
    private readonly code: Code,
    searchLength: number,
    isClose: boolean,
  ) {
    const size = guides.reduce((sum, { length }) => sum + length + 1, 1);
    const pairs = 2 * searchLength * size;
    const needed = Math.ceil(Math.log(pairs / Math.max(1e6, 2 * searchLength)) / Math.log(ODDS));
    this.wordLength = Math.min(LONGEST_WORD, Math.max(3, needed) + Number(isClose));
    this.minScore = Math.max(LEAST_SCORE, Math.log((0.13 * pairs) / CHANCE_HITS) / 0.318);
    this.shift = Math.clz32(size) - 1;
    this.symbols = new Uint8Array(size).fill(END);
    this.owners = new Int32Array(size);
    this.heads = new Int32Array(2 ** (32 - this.shift));
    this.earlier = new Int32Array(size);
    this.filter = new Int32Array(this.heads.length / 2);
    let at = 1;
    for (const [owner, { protein }] of guides.entries()) {
      this.starts.push(at);
      this.owners.fill(owner, at, at + protein.length);
      for (let index = 0; index < protein.length; index++) this.symbols[at++] = symbolOf(protein.charCodeAt(index));
      at++;
    }
    const words = this.wordsOf(this.symbols);
    for (let end = 0; end < size; end++) {
      const word = words[end]!;
      if (word === NO_WORD) continue;
      this.earlier[end] = this.heads[word >>> this.shift]!;
      this.heads[word >>> this.shift] = end;
      this.filter[word >>> (this.shift + 1)]! |= filterBit(word);
    }
    this.words = words;
  }

  /** Adds the hits in the three frames of a span. */
  search(target: Molecule, span: Span, hits: Hit[]): void {
    const bases = target.read(span);
    for (let frame = 0; frame < 3; frame++) {
      const codons = this.translated(bases, frame);
      for (const { end, place, first, length, score } of this.matchesIn(codons)) {
        const owner = this.owners[place]!;
        const from = span.from + frame + 3 * (end + first - 1);
        hits.push({
          guide: this.guides[owner]!,
          target,
          strand: span.strand,
          index: place + first - this.starts[owner]!,
          from,
          length,
          score,
        });
      }
      this.passed += codons.length;
    }
  }

  /** The symbols of one frame, with a stop before and after. */
  private translated(bases: string, frame: number): Uint8Array {
    const codons = new Uint8Array(Math.max(0, Math.floor((bases.length - frame) / 3)) + 2).fill(END);
    for (let at = 1; at < codons.length - 1; at++) codons[at] = symbolOf(this.code.letter(bases, frame + 3 * (at - 1)));
    return codons;
  }

  private matchesIn(codons: Uint8Array): (Stretch & { end: number; place: number })[] {
    const { heads, earlier, filter, shift } = this;
    const words = this.wordsOf(codons);
    const found = [];
    for (let end = 0; end < words.length; end++) {
      const word = words[end]!;
      if ((filter[word >>> (shift + 1)]! & filterBit(word)) === 0 || word === NO_WORD) continue;
      for (let place = heads[word >>> shift]!, tried = 0; place > 0 && tried < MAX_PLACES; place = earlier[place]!, tried++) {
        const stretch = this.words[place] === word && this.extend(codons, end, place);
        if (stretch) found.push({ ...stretch, end, place });
      }
    }
    return found;
  }

  /** The hash of the word that ends at each index. A word holds no stop, and more than one kind of letter. */
  private wordsOf(symbols: Uint8Array): Int32Array {
    const { wordLength } = this;
    const words = new Int32Array(symbols.length);
    const mask = -1 >>> (32 - SYMBOL_BITS * wordLength);
    const ones = (mask / ((1 << SYMBOL_BITS) - 1)) | 0;
    for (let end = 0, packed = 0, run = 0; end < symbols.length; end++) {
      const symbol = symbols[end]!;
      packed = ((packed << SYMBOL_BITS) | symbol) & mask;
      run = symbol === END ? 0 : run + 1;
      if (run >= wordLength && packed !== Math.imul(ones, symbol)) words[end] = Math.imul(packed, 0x9e3779b1);
    }
    return words;
  }

  /** The best stretch through two facing places, if it scores enough. `first` counts from them. */
  private extend(codons: Uint8Array, inTarget: number, inProtein: number): Stretch | undefined {
    const slot = (inTarget - inProtein) & (RECENT_DIAGONALS - 1);
    const { symbols, reached } = this;
    if (reached[slot]! > this.passed + inTarget) return undefined;
    const scores = symbolScores();
    let best = 0;
    let first = 0;
    let last = 0;
    for (
      let step = 0, score = 0;
      score > best - DROP && symbols[inProtein + step] !== END && codons[inTarget + step] !== END;
      step--
    ) {
      score += scores[64 * symbols[inProtein + step]! + codons[inTarget + step]!]!;
      if (score <= best) continue;
      best = score;
      first = step;
    }
    for (
      let step = 1, score = best;
      score > best - DROP && symbols[inProtein + step] !== END && codons[inTarget + step] !== END;
      step++
    ) {
      score += scores[64 * symbols[inProtein + step]! + codons[inTarget + step]!]!;
      if (score <= best) continue;
      best = score;
      last = step;
    }
    if (best < this.minScore) return undefined;
    reached[slot] = this.passed + inTarget + last + 1;
    return { first, length: last - first + 1, score: best };
  }
}
