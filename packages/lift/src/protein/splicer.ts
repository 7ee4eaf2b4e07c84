import { type Guide, SHORTEST_INTRON } from '../coding/guide.js';
import { lengthOf } from '../molecule.js';
import { NEVER, symbolOf } from './scores.js';
import { IntronScores, type Sites } from './sites.js';

const USUAL_SHORTEST_INTRON = 30;
/** The highest score of two amino acids. */
const BEST_PAIR = 11;

/** The best intron of one phase that is open at the present column. */
interface OpenIntron extends Sites {
  readonly phase: number;
  readonly open: number;
  /** The scores that it starts from, and the first column at which they hold. */
  readonly before: Int32Array;
  readonly firstColumn: number;
  score: number;
  donor: number;
}

/** Follows introns along one row of an alignment's table. One of phase 1 or 2 parts the row's own codon. */
export class Splicer {
  /** The intron that `beats` found. */
  score = 0;
  phase = 0;
  donor = 0;
  private readonly scores: IntronScores;
  private readonly shortest: number;
  private introns: OpenIntron[] = [];
  private profile: Int32Array = new Int32Array(0);

  constructor(
    private readonly guide: Guide,
    private readonly bases: string,
    expected: readonly number[],
  ) {
    this.scores = new IntronScores(guide, bases, expected);
    const shortestOld = guide.introns.reduce((least, { span }) => Math.min(least, lengthOf(span)), Infinity);
    this.shortest = Math.max(SHORTEST_INTRON, Math.min(USUAL_SHORTEST_INTRON, shortestOld - 10)) | 0;
  }

  beginRow(row: number, above: Int32Array, here: Int32Array, profile: Int32Array, lowAbove: number, low: number): void {
    this.profile = profile;
    this.introns = [0, 1, 2].map((phase) => {
      const { donors, acceptors, open } = this.scores.after(phase === 0 ? 3 * row : 3 * (row - 1) + phase);
      return {
        donors,
        acceptors,
        open,
        phase,
        before: phase === 0 ? here : above,
        firstColumn: phase === 0 ? low : lowAbove,
        score: NEVER,
        donor: 0,
      };
    });
  }

  /** Whether an intron gives a column a higher score than this. Call it for each column in turn. */
  beats(score: number, column: number): boolean {
    this.score = score;
    for (const intron of this.introns) {
      const { phase } = intron;
      const acceptor = phase === 0 ? column : column - 3 + phase;
      const donor = acceptor - this.shortest;
      if (donor - phase < intron.firstColumn) continue;
      const before = intron.before[donor - phase]!;
      // A later donor wins a tie, which gives the shorter intron.
      if (before > 0 && before + intron.donors[donor]! >= intron.score) {
        intron.score = before + intron.donors[donor]!;
        intron.donor = donor;
      }
      let total = intron.score + intron.open + intron.acceptors[acceptor]!;
      if (total + BEST_PAIR <= this.score) continue;
      if (phase > 0) total += this.profile[this.splitSymbol(intron.donor, acceptor, phase)]!;
      if (total <= this.score) continue;
      this.score = total;
      this.phase = phase;
      this.donor = intron.donor;
    }
    return this.score > score;
  }

  /** The symbol of a codon that an intron parts. */
  splitSymbol(donor: number, acceptor: number, phase: number): number {
    const { bases } = this;
    return symbolOf(this.guide.code.letter(bases.slice(donor - phase, donor) + bases.slice(acceptor, acceptor + 3 - phase), 0));
  }
}
