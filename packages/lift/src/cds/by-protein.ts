import { describeFeature } from '@seq/core/toolkit';
import { entryOf } from '../bins.js';
import { noAnchors } from '../coding/anchors.js';
import type { Code } from '../coding/code.js';
import type { Guide } from '../coding/guide.js';
import { lengthOf, lowOf, type Molecule, type Span } from '../molecule.js';
import type { Pace } from '../pace.js';
import { isPlaced, type Outcome, percent, type Placement, unplaced } from '../placement.js';
import { type Hit, ProteinIndex } from '../protein/hits.js';
import { anchorsOf, identityOf, lociOf, type Locus } from '../protein/loci.js';
import { type Evidence, gather, judge } from './judge.js';
import type { Ledger } from './ledger.js';

const LEAST_COVERAGE = 0.5;
/** A search reaches this far into the CDSs that are placed, since genes overlap. */
const OVERLAP = 90;
const SHORTEST_VACANCY = 60;
const WINDOW = 300_000;
/** A locus beside the gene's old neighbours counts this many times its score. */
const NEIGHBOUR_BONUS = 1.5;
const NEIGHBOURHOOD = 3000;
/** The widest gap between two neighbours that is searched without a seed, beyond the gene's own length. */
const MAX_UNSEEDED_SLACK = 400;
/** Genomes that are more alike than this have no orthologue that seeds would miss. */
const CLOSE_PAIR = 0.9;

const tooUnlike = (identity: number): string => `its best match is only ${percent(identity)} identical as a protein`;

const isSought = (outcome: Outcome | undefined): boolean =>
  !isPlaced(outcome) || (outcome.status === 'broken' && outcome.coverage < LEAST_COVERAGE);

/** The stretches of a target that none of the spans covers, in overlapping windows. */
function vacancies(target: Molecule, held: readonly Span[]): Span[] {
  const taken = held.map((span) => ({ low: target.wrap(lowOf(span)), length: lengthOf(span) })).sort((x, y) => x.low - y.low);
  const windows: Span[] = [];
  let free = 1;
  for (const { low, length } of [...taken, { low: target.length + 1, length: 0 }]) {
    for (let from = free; from <= low - SHORTEST_VACANCY; from += WINDOW) {
      windows.push({
        strand: 1,
        from: Math.max(target.first(1), from - OVERLAP),
        to: Math.min(target.last(1), low + OVERLAP, from + WINDOW + OVERLAP),
      });
    }
    free = Math.max(free, low + length);
  }
  return windows;
}

/** The median identity of the CDSs that the targets have room for. It is 0 if their bases placed fewer than half of those. */
function typicalIdentity({ outcomes }: Ledger, targets: readonly Molecule[]): number {
  const size = (molecules: Iterable<Molecule>): number => [...molecules].reduce((sum, { length }) => sum + length, 0);
  const room = Math.min(1, size(targets) / size(new Set([...outcomes.keys()].map(({ traveller }) => traveller.molecule))));
  const identities = [...outcomes.values()]
    .flatMap((outcome) => (isPlaced(outcome) ? outcome.identity : []))
    .sort((x, y) => y - x);
  return identities[Math.floor((room * outcomes.size) / 2)] ?? 0;
}

/** Seeks the CDSs that their bases did not place, by their proteins, in what the others left of the targets. */
export class ProteinSearch {
  private readonly sought: Guide[];
  private readonly typical: number;
  private readonly explained = new Set<Guide>();

  constructor(
    private readonly ledger: Ledger,
    private readonly targets: readonly Molecule[],
  ) {
    const all = [...ledger.outcomes];
    this.sought = all
      .filter(([guide, outcome]) => isSought(outcome) && guide.isPlain && guide.length > 0)
      .map(([guide]) => guide);
    this.typical = typicalIdentity(ledger, targets);
  }

  async run(pace: Pace): Promise<void> {
    if (this.sought.length === 0) return;
    const loci = await this.findLoci(pace.part(0, 0.5));
    const tried = new Map<Locus, Evidence | undefined>();
    // Each round gives the next more neighbours to go by.
    for (const [round, needsNeighbour] of [true, false, true].entries()) {
      const open = [...loci].flatMap(([guide, own]) => (isSought(this.ledger.outcomes.get(guide)) ? own : []));
      const ranked = open
        .map((locus) => ({ locus, score: locus.score * (this.hasNeighbour(locus) ? NEIGHBOUR_BONUS : 1) }))
        .sort((x, y) => y.score - x.score);
      for (const [index, { locus }] of ranked.entries()) {
        this.tryLocus(locus, loci.get(locus.guide)!, needsNeighbour, tried);
        await pace.at(0.5 + 0.15 * (round + index / ranked.length));
      }
    }
    if (this.typical >= CLOSE_PAIR) return;
    for (const guide of this.sought) {
      if (isSought(this.ledger.outcomes.get(guide))) this.tryBetweenNeighbours(guide);
      await pace.at(0.95);
    }
  }

  private async findLoci(pace: Pace): Promise<Map<Guide, Locus[]>> {
    const held = new Map<Molecule, Span[]>();
    for (const outcome of this.ledger.outcomes.values()) {
      if (isPlaced(outcome) && !isSought(outcome))
        for (const span of outcome.spans) entryOf(held, outcome.molecule, () => []).push(span);
    }
    const windows = this.targets.flatMap((target) =>
      (target.length ? vacancies(target, held.get(target) ?? []) : []).map((span) => ({ target, span })),
    );
    const length = windows.reduce((sum, { span }) => sum + lengthOf(span), 1);
    const index = new ProteinIndex(this.sought, commonestCode(this.sought), length, this.typical >= CLOSE_PAIR);
    const hits: Hit[] = [];
    let done = 0;
    for (const { target, span } of windows) {
      index.search(target, span, hits);
      index.search(target, { strand: -1, from: -span.to, to: -span.from }, hits);
      await pace.at((done += lengthOf(span)) / length);
    }
    const byGuide = new Map<Guide, Hit[]>();
    for (const hit of hits) entryOf(byGuide, hit.guide, () => []).push(hit);
    return new Map([...byGuide].map(([guide, own]) => [guide, lociOf(guide, own)]));
  }

  private hasNeighbour({ guide, target, strand, from }: Locus): boolean {
    return [...this.ledger.forecasts(guide, -1), ...this.ledger.forecasts(guide, 1)].some(
      (forecast) =>
        forecast.target === target &&
        forecast.strand === strand &&
        Math.abs(target.nearest(from, forecast.from) - forecast.from) <= NEIGHBOURHOOD + forecast.distance + guide.bases.length,
    );
  }

  private tryLocus(
    locus: Locus,
    rivals: readonly Locus[],
    needsNeighbour: boolean,
    tried: Map<Locus, Evidence | undefined>,
  ): void {
    const { guide, target, strand } = locus;
    if (!isSought(this.ledger.outcomes.get(guide))) return;
    const hasNeighbour = this.hasNeighbour(locus);
    // A locus that is much worse than the protein's best is a paralogue, even if the best is taken.
    if ((needsNeighbour && !hasNeighbour) || locus.score * (hasNeighbour ? 3 : 1.25) < rivals[0]!.score) return;
    if (
      this.isTaken(
        guide,
        target,
        locus.hits.map(({ from, length }) => ({ strand, from, to: from + 3 * length - 1 })),
      )
    )
      return;
    // Without neighbours, only a likeness near that of the two genomes tells an orthologue from a cousin.
    const leastIdentity = hasNeighbour ? Math.max(0.25, this.typical - 0.5) : Math.max(0.35, this.typical - 0.3);
    // The hits are the best of the alignment, so they can rule it out before it is made.
    const identity = identityOf(locus);
    if (identity < leastIdentity) return this.explain(guide, tooUnlike(identity));
    const evidence = entryOf(tried, locus, () => gather(guide, target, strand, anchorsOf(locus), 0));
    if (evidence) this.accept(guide, evidence, leastIdentity, hasNeighbour ? 45 : 90);
  }

  private tryBetweenNeighbours(guide: Guide): void {
    const [[left], [right]] = [this.ledger.forecasts(guide, -1), this.ledger.forecasts(guide, 1)];
    if (!left || left.target !== right?.target || left.strand !== right.strand) return;
    const apart = left.target.nearest(right.from, left.from) - left.from;
    if (Math.abs(apart) > MAX_UNSEEDED_SLACK) return;
    const old = guide.coordinates();
    const anchors = noAnchors(guide).map((_, index) => left.from + (apart >> 1) + old[index]! - old[0]!);
    const evidence = gather(guide, left.target, left.strand, anchors, Math.abs(apart >> 1) + 60);
    if (evidence) this.accept(guide, evidence, 0.25, 50 + 2 * Math.log2(guide.length));
  }

  private isTaken(guide: Guide, target: Molecule, spans: readonly Span[]): boolean {
    const holder = this.ledger.holder(guide, target, spans);
    if (holder) this.explain(guide, `its best match is taken by ${describeFeature(holder.traveller.feature)}`);
    return !!holder;
  }

  private accept(guide: Guide, evidence: Evidence, leastIdentity: number, leastScore: number): void {
    if (evidence.score < leastScore) return;
    const placement: Placement | undefined = judge(guide, evidence);
    if (!placement || (evidence.coverage < LEAST_COVERAGE && placement.status !== 'partial')) return;
    if (evidence.identity < leastIdentity) this.explain(guide, tooUnlike(evidence.identity));
    else if (!this.isTaken(guide, placement.molecule, placement.spans)) this.ledger.set(guide, placement);
  }

  /** Says why a CDS stays unplaced. Its best locus comes first, and gives the reason. */
  private explain(guide: Guide, reason: string): void {
    if (!this.explained.has(guide) && !isPlaced(this.ledger.outcomes.get(guide))) this.ledger.set(guide, unplaced(reason));
    this.explained.add(guide);
  }
}

function commonestCode(guides: readonly Guide[]): Code {
  const counts = new Map<Code, number>();
  for (const { code } of guides) counts.set(code, (counts.get(code) ?? 0) + 1);
  return [...counts].sort((x, y) => y[1] - x[1])[0]![0];
}
