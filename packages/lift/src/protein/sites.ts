import { type Guide, type Intron } from '../coding/guide.js';

// All are in the half bits of BLOSUM62.
const NEW_INTRON = -30;
/** An intron at the very codon and phase of an old one. */
const KEPT_INTRON = -6;
/** An intron a few codons from an old one. */
const SLID_INTRON = -18;
const SLIDE = 5;
const GC_DONOR = -8;
const FALSE_SITE = -24;
/** For a splice site or an end at the place that the bases gave. */
export const EXPECTED = 3;

/** The scores of an intron that begins or ends at each index of a window. */
export interface Sites {
  readonly donors: Int8Array;
  readonly acceptors: Int8Array;
}

/** Scores the introns of one guide in one window of the target. */
export class IntronScores {
  private readonly known = new Map<string, Sites>();
  private readonly byOffset: Map<number, Intron>;
  private readonly nearRows = new Set<number>();

  /** `expected` holds the indices at which the bases put the edges of exons. */
  constructor(
    guide: Guide,
    private readonly bases: string,
    private readonly expected: readonly number[],
  ) {
    this.byOffset = new Map(guide.introns.map((intron) => [intron.offset, intron]));
    for (const { offset } of guide.introns)
      for (let by = -SLIDE; by <= SLIDE; by++) this.nearRows.add(Math.floor(offset / 3) + by);
  }

  /** For an intron after `offset` bases of the old CDS: its score, and those of its ends. */
  after(offset: number): Sites & { readonly open: number } {
    const old = this.byOffset.get(offset);
    const open = old ? KEPT_INTRON : this.nearRows.has(Math.floor(offset / 3)) ? SLID_INTRON : NEW_INTRON;
    const kind = !old ? 'usual' : !old.isSpliceosomal ? 'any' : old.donor === 'GT' ? 'usual' : old.donor;
    if (!this.known.has(kind)) this.known.set(kind, this.sites(kind === 'usual' ? undefined : old));
    return { ...this.known.get(kind)!, open };
  }

  private sites(old: Intron | undefined): Sites {
    const { bases } = this;
    const otherwise = old && !old.isSpliceosomal ? -2 : FALSE_SITE;
    const [donors, acceptors] = [
      new Int8Array(bases.length + 3).fill(otherwise),
      new Int8Array(bases.length + 3).fill(otherwise),
    ];
    const each = (pair: string, visit: (at: number) => void): void => {
      for (let at = bases.indexOf(pair); at >= 0; at = bases.indexOf(pair, at + 1)) visit(at);
    };
    const isPurine = (at: number): boolean => bases[at] === 'A' || bases[at] === 'G';
    if (old?.isSpliceosomal !== false) {
      // Most introns begin GTRNG and end YAG.
      const donorContext = (at: number): number => (isPurine(at + 2) ? 0 : -2) + (bases[at + 4] === 'G' ? 0 : -2);
      each('GT', (at) => (donors[at] = donorContext(at)));
      each('GC', (at) => (donors[at] = GC_DONOR + donorContext(at)));
      each('AG', (at) => (acceptors[at + 2] = bases[at - 1] === 'G' ? -6 : bases[at - 1] === 'A' ? -3 : 0));
    }
    if (old) {
      each(old.donor, (at) => (donors[at] = 0));
      each(old.acceptor, (at) => (acceptors[at + 2] = 0));
    }
    for (const at of this.expected)
      if (at >= 0 && at < donors.length) [donors[at], acceptors[at]] = [donors[at]! + EXPECTED, acceptors[at]! + EXPECTED];
    return { donors, acceptors };
  }
}
