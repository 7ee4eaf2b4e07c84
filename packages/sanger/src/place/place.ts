import { grouped, plural } from '@seq/core/toolkit';
import { type Chain, mergeEdits, ReferenceIndex } from '@seq/pairwise';
import { indices, sizeOf, sum } from '../numbers.js';
import { looksLikeSequences, overlayShare } from '../read/overlay.js';
import type { Read } from '../read/read.js';
import type { UnplacedRead } from '../results.js';
import { withoutScraps } from './scraps.js';
import { Segment } from './segment.js';
import type { Target } from './target.js';

/** A read with fewer good calls has failed. */
const LEAST_GOOD_CALLS = 20;
/** So many matching bases place a read, whatever the rest of it holds. */
const ENOUGH_MATCHES = 50;
const LEAST_IDENTITY = 0.8;
/** The longest deletion. Pieces further apart are reported as a departure. */
const MAX_GAP = 50_000;

/** Where a read lies. */
export interface Placement {
  /** The longest first. */
  readonly segments: readonly Segment[];
  /** Other pieces of the read that match somewhere, but do not follow on. */
  readonly strays: readonly Chain[];
}

export type Refusal = Pick<UnplacedRead, 'problem' | 'reason'>;

const scoreOf = ({ matches, edits }: Chain): number => matches - edits.length;

/** Why a read is of no use, if it is not. */
export function failureOf(read: Read): Refusal | undefined {
  const { bases, kept, overlays, peaks, thresholds } = read;
  if (bases.length === 0) return { problem: 'failed', reason: 'it has no base calls' };
  const good = indices(kept.from, kept.to).filter((call) => read.scores[call]! >= thresholds.good).length;
  if (good >= LEAST_GOOD_CALLS) return undefined;
  const longest = overlays.toSorted((a, b) => sizeOf(b) - sizeOf(a))[0];
  if (peaks && longest && sizeOf(longest) >= 100) {
    const middle = { from: longest.from + Math.floor(sizeOf(longest) / 4), to: longest.to };
    if (looksLikeSequences(peaks, middle, overlayShare(thresholds.minShare)))
      return { problem: 'mixed', reason: 'sequences are overlaid from its start, as with two templates or two priming sites' };
  }
  if (read.obscured.size > bases.length / 2) return { problem: 'failed', reason: 'its trace is mostly noise' };
  const reason = `its best stretch has ${plural(good, 'call')} of quality ${thresholds.good} or more, and ${LEAST_GOOD_CALLS} are needed`;
  return { problem: 'failed', reason };
}

/** Places reads on the records of a reference. */
export class Placer {
  private readonly index: ReferenceIndex;

  constructor(private readonly targets: readonly Target[]) {
    this.index = new ReferenceIndex(targets.map(({ bases, circular }) => ({ residues: bases, circular, alphabet: 'dna' })));
  }

  place(read: Read, readIndex: number): Placement | Refusal {
    const failure = failureOf(read);
    if (failure) return failure;
    const chains = this.chainsOf(read);
    const [best, ...others] = chains.filter(({ copyIn }) => copyIn !== 'reference');
    const refusal = this.refusalOf(best, sizeOf(read.kept));
    if (refusal) return refusal;
    const isRival = (chain: Chain): boolean => chain.copyIn === 'reference' && scoreOf(chain) >= scoreOf(best!);
    const isAmbiguous = chains.some(isRival);
    const followers = others.filter((chain) => this.followsOn(best!, chain));
    return {
      segments: [best!, ...followers].map((chain) => this.segmentOf(read, readIndex, chain, isAmbiguous)),
      strays: others.filter((chain) => !followers.includes(chain)),
    };
  }

  /** The best first, with positions on the untrimmed read. */
  private chainsOf({ bases, kept }: Read): Chain[] {
    const query = { residues: bases.slice(kept.from, kept.to), alphabet: 'dna' } as const;
    const untrimmed = (chain: Chain): Chain => ({
      ...chain,
      queryStart: chain.queryStart + kept.from,
      queryEnd: chain.queryEnd + kept.from,
      edits: chain.edits.map((edit) => ({ ...edit, queryStart: edit.queryStart + kept.from })),
    });
    return this.index
      .findChains([query], { maxGap: MAX_GAP })
      .map(untrimmed)
      .sort((a, b) => scoreOf(b) - scoreOf(a));
  }

  private refusalOf(best: Chain | undefined, kept: number): Refusal | undefined {
    const elsewhere = (reason: string): Refusal => ({ problem: 'elsewhere', reason });
    if (!best) return elsewhere(`its ${grouped(kept)} good bases match nothing in the reference`);
    const { matches, aligned, reference } = best;
    if (matches < Math.min(ENOUGH_MATCHES, kept / 2, this.targets[reference]!.length * 0.8))
      return elsewhere(`only ${matches} of its ${grouped(kept)} good bases match the reference`);
    if (matches < LEAST_IDENTITY * aligned)
      return elsewhere(`its best match is only ${Math.floor((100 * matches) / aligned)}% identical`);
    return undefined;
  }

  /** Whether a read runs off a linear record and straight onto an end of one, as on a plasmid that is not marked as a circle. */
  private followsOn(main: Chain, other: Chain): boolean {
    const [first, second] = main.queryStart < other.queryStart ? [main, other] : [other, main];
    const distanceToEnd = (chain: Chain, side: number): number => {
      const { circular, length } = this.targets[chain.reference]!;
      return circular ? Infinity : side * chain.strand > 0 ? length - chain.referenceEnd : chain.referenceStart - 1;
    };
    return sum([distanceToEnd(first, 1), distanceToEnd(second, -1), Math.abs(second.queryStart - first.queryEnd - 1)]) === 0;
  }

  private segmentOf(read: Read, readIndex: number, chain: Chain, isAmbiguous: boolean): Segment {
    const target = this.targets[chain.reference]!;
    const reference = { residues: target.bases, circular: target.circular, alphabet: 'dna' } as const;
    const edits = mergeEdits(chain, reference, { residues: read.bases, alphabet: 'dna' });
    return new Segment(read, readIndex, target, withoutScraps({ ...chain, edits }, target), isAmbiguous);
  }
}
