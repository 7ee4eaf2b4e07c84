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
  private readonly minScore: number;
  private readonly reached = new Float64Array(RECENT_DIAGONALS);
  /** The codons of the frames that were read before. */
  private passed = 0;

  /** `searchLength` is the number of bases that will be searched. Words grow with it, so that chance hits do not. */
  constructor(
    private readonly guides: readonly Guide[],
    private readonly code: Code,
    searchLength: number,
  ) {
    const size = guides.reduce((sum, { length }) => sum + length + 1, 1);
    const pairs = 2 * searchLength * size;
    this.wordLength = Math.max(3, Math.ceil(Math.log(pairs / Math.max(1e6, 2 * searchLength)) / Math.log(ODDS)));
    this.minScore = Math.max(LEAST_SCORE, Math.log((0.13 * pairs) / CHANCE_HITS) / 0.318);
    this.shift = Math.max(6, Math.clz32(size) - 3);
    this.symbols = new Uint8Array(size).fill(END);
    this.owners = new Int32Array(size);
    this.heads = new Int32Array(2 ** (32 - this.shift));
    this.earlier = new Int32Array(size);
    let at = 1;
    for (const [owner, { protein }] of guides.entries()) {
      this.starts.push(at);
      this.owners.fill(owner, at, at + protein.length);
      for (let index = 0; index < protein.length; index++) this.symbols[at++] = symbolOf(protein.charCodeAt(index));
      at++;
    }
    this.eachWord(this.symbols, (bucket, end) => {
      this.earlier[end] = this.heads[bucket]!;
      this.heads[bucket] = end;
    });
  }

  /** Adds the hits in the three frames of a span. */
  search(target: Molecule, span: Span, hits: Hit[]): void {
    const bases = target.read(span);
    for (let frame = 0; frame < 3; frame++) {
      const codons = new Uint8Array(Math.max(0, Math.floor((bases.length - frame) / 3)) + 2).fill(END);
      for (let at = 1; at < codons.length - 1; at++) codons[at] = symbolOf(this.code.letter(bases, frame + 3 * (at - 1)));
      this.eachWord(codons, (bucket, end) => {
        for (let word = this.heads[bucket]!, tried = 0; word > 0 && tried < MAX_PLACES; word = this.earlier[word]!, tried++) {
          const found =
            this.symbols[word] === codons[end] && this.symbols[word - 1] === codons[end - 1] && this.extend(codons, end, word);
          if (!found) continue;
          const owner = this.owners[word]!;
          const { first, length, score } = found;
          const from = span.from + frame + 3 * (end + first - 1);
          hits.push({
            guide: this.guides[owner]!,
            target,
            strand: span.strand,
            index: word + first - this.starts[owner]!,
            from,
            length,
            score,
          });
        }
      });
      this.passed += codons.length;
    }
  }

  /** Visits each word that holds no stop and more than one kind of letter. */
  private eachWord(symbols: Uint8Array, visit: (bucket: number, end: number) => void): void {
    const { wordLength, shift } = this;
    let leading = 1;
    for (let power = 0; power < wordLength; power++) leading = Math.imul(leading, 33);
    for (let end = 0, hash = 0, run = 0, repeats = 0; end < symbols.length; end++) {
      const symbol = symbols[end]!;
      hash = (Math.imul(hash, 33) + symbol - (end < wordLength ? 0 : Math.imul(leading, symbols[end - wordLength]!))) | 0;
      run = symbol === END ? 0 : run + 1;
      repeats = end > 0 && symbol === symbols[end - 1] ? repeats + 1 : 1;
      if (run >= wordLength && repeats < wordLength) visit(Math.imul(hash, 0x9e3779b1) >>> shift, end);
    }
  }

  /** The best stretch through two facing places, if it scores enough. `first` counts from them. */
  private extend(
    codons: Uint8Array,
    inTarget: number,
    inProtein: number,
  ): { first: number; length: number; score: number } | undefined {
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
