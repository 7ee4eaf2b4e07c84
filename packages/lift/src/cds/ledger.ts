import { Bins, entryOf } from '../bins.js';
import type { Guide } from '../coding/guide.js';
import { highOf, lengthOf, lowOf, type Molecule, type Span, type Strand, times, totalLength } from '../molecule.js';
import { isPlaced, type Outcome, type Placement } from '../placement.js';
import { extent } from '../dna/atlas.js';

/** Where a neighbour says that a CDS should start. */
export interface Forecast {
  readonly target: Molecule;
  readonly strand: Strand;
  readonly from: number;
  /** How far apart the two lie on the old record. */
  readonly distance: number;
}

/** How many CDSs on each side are asked. */
const NEIGHBOURS = 4;

const overlap = (x: Span, y: Span): number =>
  x.strand === y.strand ? Math.max(0, Math.min(x.to, y.to) - Math.max(x.from, y.from) + 1) : 0;

/** What has become of each CDS so far, and which parts of the targets they hold. */
export class Ledger {
  readonly outcomes = new Map<Guide, Outcome>();
  private readonly held = new Map<Molecule, Bins<{ guide: Guide; placement: Placement; span: Span }>>();
  private readonly ranks: Map<Guide, number>;
  private readonly inOrder: Guide[];

  constructor(guides: readonly Guide[]) {
    const byRecord = new Map<Molecule, Guide[]>();
    for (const guide of guides) entryOf(byRecord, guide.traveller.molecule, () => []).push(guide);
    const lowest = ({ traveller }: Guide): number => extent(traveller.runs[0]!)[0];
    this.inOrder = [...byRecord.values()].flatMap((own) => own.sort((x, y) => lowest(x) - lowest(y)));
    this.ranks = new Map(this.inOrder.map((guide, rank) => [guide, rank]));
  }

  set(guide: Guide, outcome: Outcome): void {
    this.outcomes.set(guide, outcome);
    if (!isPlaced(outcome)) return;
    const bins = entryOf(this.held, outcome.molecule, () => new Bins());
    for (const span of outcome.spans) {
      const low = outcome.molecule.wrap(lowOf(span));
      bins.add(low, low + lengthOf(span) - 1, { guide, placement: outcome, span });
    }
  }

  /** Another gene that holds most of these spans. Two that overlap on the old record may do so here. */
  holder(guide: Guide, target: Molecule, spans: readonly Span[]): Guide | undefined {
    const shares = new Map<Guide, number>();
    for (const span of spans) {
      const low = target.wrap(lowOf(span));
      for (const other of this.held.get(target)?.overlapping(low, low + highOf(span) - lowOf(span)) ?? []) {
        if (other.guide === guide || this.outcomes.get(other.guide) !== other.placement) continue;
        const turn = target.nearest(other.span.from, span.from) - other.span.from;
        const shared = overlap(span, { strand: other.span.strand, from: other.span.from + turn, to: other.span.to + turn });
        shares.set(other.guide, (shares.get(other.guide) ?? 0) + shared);
      }
    }
    const own = guide.traveller;
    const isIsoform = ({ traveller }: Guide): boolean =>
      traveller.molecule === own.molecule &&
      traveller.spans.some((x) => own.spans.some((y) => 2 * overlap(x, y) > Math.min(lengthOf(x), lengthOf(y))));
    return [...shares].find(
      ([other, shared]) => 2 * shared > Math.min(totalLength(spans), other.bases.length) && !isIsoform(other),
    )?.[0];
  }

  /** The forecasts of the placed CDSs on one side, the nearest first. */
  forecasts(guide: Guide, side: Strand): Forecast[] {
    const own = guide.traveller.spans[0]!;
    const found: Forecast[] = [];
    for (let step = 1; step <= NEIGHBOURS; step++) {
      const other = this.inOrder[this.ranks.get(guide)! + side * step];
      const outcome = other && this.outcomes.get(other);
      if (other?.traveller.molecule !== guide.traveller.molecule || !isPlaced(outcome)) continue;
      const { target, strand, blocks } = outcome.routes[0]!;
      const block = blocks.at(side > 0 ? 0 : -1)!;
      const distance = own.strand * own.from - block.old;
      const onStrand = times(own.strand, strand);
      found.push({ target, strand: onStrand, from: onStrand * (block.new + strand * distance), distance: Math.abs(distance) });
    }
    return found;
  }
}
