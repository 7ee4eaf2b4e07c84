import { type Anchors, noAnchors } from '../coding/anchors.js';
import { startPenalty } from '../coding/check.js';
import { STOP } from '../coding/code.js';
import type { Guide } from '../coding/guide.js';
import type { Molecule, Span, Strand } from '../molecule.js';
import type { Band } from './band.js';
import { NEVER, symbolOf, symbolScores } from './scores.js';
import { EXPECTED } from './sites.js';
import { Splicer } from './splicer.js';

/** A protein aligned to the codons of a target. */
export interface Threading {
  readonly score: number;
  readonly exons: readonly Span[];
  readonly anchors: Anchors;
  /** 1 for each amino acid that is unchanged. */
  readonly same: Uint8Array;
}

const LAST_LETTER = 'Z'.charCodeAt(0);
const MAX_CELLS = 30_000_000;

// In the half bits of BLOSUM62.
const GAP_OPEN = -12;
const GAP_EXTEND = -1;
const FRAMESHIFT = -30;
const FALSE_STOP = -22;
/** For reaching an end of the protein, and again for finding its start or stop codon there. */
const WHOLE_END = 7;
const END_CODON = 9;

// The move that gave a cell its score. A frameshift skips one or two bases, and an intron has the phase 0, 1 or 2.
const BEGIN = 0;
const CODON = 1;
const INSERTION = 2;
const DELETION = 3;
const SKIP = 4;
const INTRON = 6;
const MOVE = 15;
const INSERTION_GOES_ON = 16;
const DELETION_GOES_ON = 32;

/** The table of a local alignment. A row counts the amino acids that are passed, and a column the bases of the window. */
class Table {
  private readonly bases: string;
  /** The symbol of the codon that ends at each column. */
  private readonly symbols: Uint8Array;
  private readonly moves: Uint8Array;
  /** For the cells that end an intron, the column at which it begins. */
  private readonly donors?: Int32Array;
  private readonly splicer?: Splicer;
  private readonly profile = new Int32Array(64);
  private above: Int32Array;
  private here: Int32Array;
  private readonly deleting: Int32Array;
  private readonly inserting: Int32Array;
  private best = { score: 0, row: 0, column: 0 };

  /** `starts` says where each row begins among the cells. */
  constructor(
    private readonly guide: Guide,
    private readonly window: Span,
    target: Molecule,
    private readonly band: Band,
    private readonly starts: readonly number[],
    private readonly expected: readonly number[],
  ) {
    const bases = (this.bases = target.read(window));
    this.symbols = new Uint8Array(bases.length + 1);
    for (let column = 3; column <= bases.length; column++) this.symbols[column] = symbolOf(guide.code.letter(bases, column - 3));
    this.moves = new Uint8Array(starts.at(-1)!);
    if (guide.introns.length > 0) {
      this.splicer = new Splicer(guide, bases, expected);
      this.donors = new Int32Array(this.moves.length);
    }
    const column = (): Int32Array => new Int32Array(bases.length + 1).fill(NEVER);
    this.above = column();
    this.here = column();
    this.deleting = column();
    this.inserting = column();
  }

  fill(): Threading {
    const { guide, bases } = this;
    for (let column = 0; column <= this.high(0); column++) {
      const isStart = guide.hasStart && startPenalty(guide, bases, column) < Infinity;
      this.here[column] = WHOLE_END + (isStart ? END_CODON : 0) + (column === this.expected[0] ? EXPECTED : 0);
    }
    for (let row = 1; row <= guide.length; row++) {
      [this.above, this.here] = [this.here, this.above];
      this.setProfile(row - 1);
      this.fillRow(row);
    }
    for (let column = this.low(guide.length); column <= this.high(guide.length); column++) {
      const isStop = guide.hasStop && guide.code.isStop(bases, column);
      const score =
        this.here[column]! + WHOLE_END + (isStop ? END_CODON : 0) + (column + 3 === this.expected.at(-1) ? EXPECTED : 0);
      if (score > this.best.score && this.here[column]! > 0) this.best = { score, row: guide.length, column };
    }
    return this.traceBack();
  }

  private low(row: number): number {
    return (this.band.lows[row]! - this.window.from) | 0;
  }

  private high(row: number): number {
    return (this.band.highs[row]! - this.window.from) | 0;
  }

  private setProfile(index: number): void {
    const letter = this.guide.protein.charCodeAt(index);
    const scores = symbolScores();
    for (let symbol = 0; symbol <= symbolOf(LAST_LETTER); symbol++)
      this.profile[symbol] = scores[64 * symbolOf(letter) + symbol]!;
    this.profile[symbolOf(STOP)] = letter === STOP ? 5 : FALSE_STOP;
  }

  private fillRow(row: number): void {
    const { above, here, deleting, inserting, symbols, profile, moves } = this;
    const low = this.low(row);
    const high = this.high(row);
    const cell = this.starts[row]! - low;
    // What lies beside the band is left from earlier rows.
    for (let column = Math.max(0, low - 3); column < low; column++) here[column] = inserting[column] = NEVER;
    for (let column = this.high(row - 1) + 1; column <= high; column++) above[column] = NEVER;
    const { splicer } = this;
    splicer?.beginRow(row, above, here, profile, this.low(row - 1), low);
    let top = this.best.score;
    for (let column = low; column <= high; column++) {
      let score = 0;
      let move = BEGIN;
      let flags = 0;
      let deletion = deleting[column]! + GAP_EXTEND;
      if (deletion > above[column]! + GAP_OPEN) flags = DELETION_GOES_ON;
      else deletion = above[column]! + GAP_OPEN;
      deleting[column] = deletion;
      let insertion = NEVER;
      if (column >= 3) {
        const symbol = symbols[column]!;
        const paired = above[column - 3]! + profile[symbol]!;
        if (paired > 0) {
          score = paired;
          move = CODON;
        }
        insertion = inserting[column - 3]! + GAP_EXTEND;
        if (insertion > here[column - 3]! + GAP_OPEN) flags |= INSERTION_GOES_ON;
        else insertion = here[column - 3]! + GAP_OPEN;
        if (symbol === STOP) insertion += FALSE_STOP;
        const shifted = Math.max(here[column - 1]!, here[column - 2]!) + FRAMESHIFT;
        if (shifted > score) {
          score = shifted;
          move = here[column - 1]! >= here[column - 2]! ? SKIP : SKIP + 1;
        }
      }
      inserting[column] = insertion;
      if (insertion > score) {
        score = insertion;
        move = INSERTION;
      }
      if (deletion > score) {
        score = deletion;
        move = DELETION;
      }
      if (splicer?.beats(score, column)) {
        score = splicer.score;
        move = INTRON + splicer.phase;
        this.donors![cell + column] = splicer.donor;
      }
      here[column] = score;
      moves[cell + column] = move | flags;
      if (score > top) this.best = { score: (top = score), row, column };
    }
  }

  private traceBack(): Threading {
    const { guide, window } = this;
    const anchors = noAnchors(guide);
    const same = new Uint8Array(guide.length);
    const exons: Span[] = [];
    let { row, column } = this.best;
    let end = column;
    const cellAt = (): number => this.starts[row]! + column - this.low(row);
    const closeExon = (start: number): void =>
      void (start < end && exons.push({ strand: window.strand, from: window.from + start, to: window.from + end - 1 }));
    const pair = (start: number, symbol: number): void => {
      anchors[--row] = window.from + (column = start);
      same[row] = Number(symbol === symbolOf(guide.protein.charCodeAt(row)));
    };
    for (let move; row > 0 && (move = this.moves[cellAt()]! & MOVE) !== BEGIN;) {
      if (move === CODON) pair(column - 3, this.symbols[column]!);
      else if (move === INSERTION) for (let goesOn = 1; goesOn; column -= 3) goesOn = this.moves[cellAt()]! & INSERTION_GOES_ON;
      else if (move === DELETION) for (let goesOn = 1; goesOn; row--) goesOn = this.moves[cellAt()]! & DELETION_GOES_ON;
      else if (move < INTRON) column -= move - SKIP + 1;
      else {
        const phase = move - INTRON;
        const donor = this.donors![cellAt()]!;
        const acceptor = phase === 0 ? column : column - 3 + phase;
        closeExon(acceptor);
        end = column = donor;
        if (phase > 0) pair(donor - phase, this.splicer!.splitSymbol(donor, acceptor, phase));
      }
    }
    closeExon(column);
    return { score: this.best.score, exons: exons.reverse(), anchors, same };
  }
}

/**
 * The best local alignment of a guide's protein to a target, through frameshifts, and through introns if the guide has any.
 * `expected` are the exons that the bases gave. It gives nothing if the band is too large.
 */
export function thread(
  guide: Guide,
  target: Molecule,
  strand: Strand,
  band: Band,
  expected: readonly Span[] = [],
): Threading | undefined {
  const starts = [0];
  band.lows.forEach((low, row) => starts.push((starts[row]! + band.highs[row]! - low + 1) | 0));
  const window = { strand, from: band.lows[0]!, to: band.highs.at(-1)! - 1 };
  if (starts.some((cells) => cells > MAX_CELLS) || guide.length === 0) return undefined;
  // The stop codon lies beyond the last cell.
  window.to = Math.min(target.last(strand), window.to + 3);
  const edges = expected.flatMap(({ from, to }) => [from - window.from, to + 1 - window.from]);
  const threading = new Table(guide, window, target, band, starts, edges).fill();
  return threading.exons.length > 0 ? threading : undefined;
}
