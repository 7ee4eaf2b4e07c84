import type { Chain } from '../chain.js';
import { bitsPerResidue, CollinearAligner } from '../collinear/aligner.js';
import { BRISK } from '../collinear/wavefront.js';
import { chainOf } from '../path.js';
import { portion, type Steps } from '../progress.js';
import { modulo } from '../residues.js';
import type { Bases } from './bases.js';
import type { Candidate } from './candidates.js';
import { claim } from './claim.js';
import { extend } from './extend.js';
import { joined, settled } from './join.js';
import { type Group, groupNeighbours } from './neighbours.js';
import { scoreOf, type Segment, segmentOf, type Sides, splitAtLargeEdits, take, tracksOf } from './segment.js';
import { Side } from './track.js';

/** The pieces of a copy are joined only if they lie this near to one another. */
const MAX_GAP_IN_COPY = 1000;

/** Decides which candidates get which bases: first one to one, then the copies on each side. */
export class Selection {
  private readonly aligner = new CollinearAligner(bitsPerResidue(false), BRISK);

  constructor(
    private readonly references: readonly Bases[],
    private readonly queries: readonly Bases[],
    private readonly minScore: number,
    private readonly maxGap: number,
  ) {}

  /** `candidates` are in order, the best first. */
  *chains(candidates: readonly Candidate[]): Steps<Chain[]> {
    const primary = yield* portion(this.round(candidates, []), 0, 0.8);
    const aligned = primary.flatMap((segment) => splitAtLargeEdits(segment).map((part) => segmentOf(segment, part)));
    const inQuery = yield* portion(this.round(candidates, aligned, 'query'), 0.8, 0.9);
    const inReference = yield* portion(this.round(candidates, aligned, 'reference'), 0.9, 1);
    return [
      ...primary.map((segment) => this.chain(segment)),
      ...inQuery.map((segment): Chain => ({ ...this.chain(segment), copyIn: 'query' })),
      ...inReference.map((segment): Chain => ({ ...this.chain(segment), copyIn: 'reference' })),
    ].sort((x, y) => x.reference - y.reference || x.referenceStart - y.referenceStart);
  }

  private *round(candidates: readonly Candidate[], earlier: readonly Segment[], copyIn?: Chain['copyIn']): Steps<Segment[]> {
    const maxGap = copyIn ? Math.min(this.maxGap, MAX_GAP_IN_COPY) : this.maxGap;
    const leading = copyIn === 'query' ? 'b' : 'a';
    let sides = this.sidesWith(earlier, copyIn);
    const claimed = yield* portion(claim(candidates, sides, this.aligner, this.minScore), 0, 0.6);
    // A short match on its own is mostly a scrap of some repeat, and would part the chain that it lies in.
    const kept = groupNeighbours(claimed, sides, leading, maxGap).flatMap((group) =>
      this.standsAlone(group) ? group.segments : [],
    );
    if (kept.length < claimed.length) sides = this.sidesWith([...earlier, ...kept], copyIn);
    return yield* portion(this.complete(groupNeighbours(kept, sides, leading, maxGap), sides), 0.6, 1);
  }

  private *complete(groups: readonly Group[], sides: Sides): Steps<Segment[]> {
    const segments: Segment[] = [];
    for (const group of groups) {
      const tracks = tracksOf(sides, group.segments[0]!);
      segments.push(yield* joined(group, tracks, this.aligner, segments.length / groups.length));
      take(tracks, segments.at(-1)!);
    }
    for (const segment of segments) {
      const tracks = tracksOf(sides, segment);
      extend(tracks, segment, -1);
      extend(tracks, segment, 1);
      take(tracks, segment);
      segment.edits = settled(segment, tracks);
      yield 1;
    }
    return segments;
  }

  private sidesWith(taken: readonly Segment[], copyIn: Chain['copyIn']): Sides {
    const sides = {
      references: new Side(this.references, copyIn !== 'query'),
      queries: new Side(this.queries, copyIn !== 'reference'),
    };
    for (const segment of taken) take(tracksOf(sides, segment), segment);
    return sides;
  }

  private standsAlone({ segments }: Group): boolean {
    const { reference, query } = segments[0]!;
    const shorter = Math.min(this.references[reference]!.length, this.queries[query]!.length);
    return segments.reduce((sum, segment) => sum + scoreOf(segment), 0) >= Math.min(2 * this.minScore, shorter / 2);
  }

  private chain(segment: Segment): Chain {
    const { reference, query, strand, a0, b0, b1 } = segment;
    const queryLength = this.queries[query]!.length;
    const referenceStart = modulo(a0, this.references[reference]!.length) + 1;
    const queryStart = modulo(strand > 0 ? b0 : queryLength - b1, queryLength) + 1;
    return Object.assign(chainOf(segment, { strand, referenceStart, queryStart }), { reference, query });
  }
}
