import { isTranscriptKey } from '@seq/core/toolkit';
import type { Atlas } from '../dna/atlas.js';
import { carry, type Pin, type Pins } from '../dna/carry.js';
import { lengthOf, type Span, times } from '../molecule.js';
import type { Placement, Traveller } from '../placement.js';
import { facing, type Route } from '../route.js';
import { follows, hullOf, type Shape } from '../shape.js';
import { assess } from './plain.js';

/** A related feature that has its place already. */
export interface Leader {
  readonly traveller: Traveller;
  readonly placement: Placement;
}

/** How far a splice site may have moved from where the bases put it, and still be the same site. */
const MAX_SLIDE = 60;
const CODON = 3;

const edgesOf = (spans: readonly Span[], side: 'from' | 'to'): Span[] => (side === 'from' ? spans.slice(1) : spans.slice(0, -1));

/** The boundaries of the leaders, for the features that shared them. */
function pinsOf(leaders: readonly Leader[]): Pins {
  const old = leaders[0]!.traveller.molecule;
  const pins = new Map<number, Pin>();
  const keyOf = (strand: number, at: number): number => strand * (old.wrap(strand * at) + 2);
  for (const { traveller, placement } of leaders.toReversed()) {
    const pin = (from: Span, at: number, to: Span, here: number, isOpen = false): unknown =>
      pins.set(keyOf(from.strand, at), { strand: to.strand, at: here, isOpen });
    const [first, last, newFirst, newLast] = [
      traveller.spans[0]!,
      traveller.spans.at(-1)!,
      placement.spans[0]!,
      placement.spans.at(-1)!,
    ];
    for (const [side, beyond] of [
      ['from', 0],
      ['to', 1],
    ] as const) {
      const [olds, news] = [edgesOf(traveller.spans, side), edgesOf(placement.spans, side)];
      for (const [index, span] of olds.entries()) {
        const same = olds.length === news.length ? news[index] : nearestEdge(span, side, news, placement.routes);
        if (same) pin(span, span[side] + beyond, same, same[side] + beyond);
      }
    }
    if (placement.frame && lengthOf(newFirst) > CODON && lengthOf(newLast) > CODON) {
      pin(first, first.from + CODON, newFirst, newFirst.from + CODON);
      pin(last, last.to + 1 - CODON, newLast, newLast.to + 1 - CODON);
    }
    pin(first, first.from, newFirst, newFirst.from, placement.open5 && !traveller.open5);
    pin(last, last.to + 1, newLast, newLast.to + 1, placement.open3 && !traveller.open3);
  }
  return (strand, at) => pins.get(keyOf(strand, at));
}

function nearestEdge(span: Span, side: 'from' | 'to', news: readonly Span[], routes: readonly Route[]): Span | undefined {
  for (const route of routes) {
    const position = facing(route, span.strand * span[side]);
    const found =
      position === undefined
        ? undefined
        : news.find((one) => Math.abs(one[side] - times(span.strand, route.strand) * position) <= MAX_SLIDE);
    if (found) return found;
  }
  return undefined;
}

const isRun = (spans: readonly Span[]): boolean => spans.every((span, index) => index === 0 || follows(spans[index - 1]!, span));

/** The spans of an outer feature, changed so that they hold an inner one: a gene grows, and an RNA takes the exons of its CDS. */
function around(outer: Placement, inner: Placement, takesExons: boolean): readonly Span[] {
  if (!isRun(outer.spans) || !isRun(inner.spans) || outer.spans[0]!.strand !== inner.spans[0]!.strand) return outer.spans;
  const turn = outer.molecule.nearest(inner.spans[0]!.from, outer.spans[0]!.from) - inner.spans[0]!.from;
  const exons = inner.spans.map(({ strand, from, to }) => ({ strand, from: from + turn, to: to + turn }));
  const hull = hullOf(exons);
  const touching = outer.spans.filter(({ from, to }) => to >= hull.from - 1 && from <= hull.to + 1);
  const middle = takesExons ? exons : [hull];
  const first = { ...middle[0]!, from: Math.min(hull.from, touching[0]?.from ?? Infinity) };
  const joined = [first, ...middle.slice(1)];
  joined.push({ ...joined.pop()!, to: Math.max(hull.to, touching.at(-1)?.to ?? -Infinity) });
  const spans = [
    ...outer.spans.filter(({ to }) => to < hull.from - 1),
    ...joined,
    ...outer.spans.filter(({ from }) => from > hull.to + 1),
  ];
  const result = takesExons ? spans : [hullOf(spans)];
  return lengthOf(hullOf(result)) <= outer.molecule.length ? result : outer.spans;
}

function holds(outer: Traveller, inner: Traveller): boolean {
  if (outer.runs.length > 1 || inner.runs.length > 1) return false;
  const [big, small] = [hullOf(outer.spans), hullOf(inner.spans)];
  const from = outer.molecule.nearest(small.from, big.from);
  return big.strand === small.strand && from >= big.from && from + lengthOf(small) - 1 <= big.to;
}

/** Whether the inner feature's introns are all introns of the outer one. */
const isSplicedAlike = (outer: Traveller, inner: Traveller): boolean =>
  inner.spans.slice(1).every(({ from }) => outer.spans.some((span) => span.from === outer.molecule.nearest(from, span.from)));

const hasSameShape = (x: Shape, y: Shape): boolean =>
  x.open5 === y.open5 &&
  x.open3 === y.open3 &&
  x.spans.length === y.spans.length &&
  x.spans.every(({ from, to }, index) => from === y.spans[index]!.from && to === y.spans[index]!.to);

/** Whether a feature stands for a whole gene or transcript, and so shares the fate of its product. */
const isWhole = ({ feature }: Traveller): boolean => feature.type === 'gene' || isTranscriptKey(feature.type);

const SEVERITY = ['placed', 'repaired', 'partial', 'broken'] as const;

/** Places a feature with its relatives, so that they stay one gene. All leaders lie on one target. */
export function placeWith(traveller: Traveller, leaders: readonly Leader[], atlas: Atlas): Placement | undefined {
  const { feature, molecule, runs } = traveller;
  const { placement: main, traveller: guide } = leaders[0]!;
  // So it is with nearly every gene of a bacterium.
  if (leaders.length === 1 && isWhole(traveller) && hasSameShape(traveller, guide)) return { ...main, frame: undefined };
  const lead = main.routes[0]!;
  const near = { target: main.molecule, strand: lead.strand, position: lead.blocks[0]!.new };
  const routes = runs.map((run) => {
    if (runs.length > 1 || guide.runs.length > 1) return atlas.route(molecule, run);
    return lead.foundBy === 'protein' ? lead : (atlas.route(molecule, run, near) ?? lead);
  });
  const carried = carry(traveller, routes, pinsOf(leaders));
  if (carried?.molecule !== main.molecule) return undefined;

  const isRna = isTranscriptKey(feature.type);
  const held = isWhole(traveller) ? leaders.filter((leader) => holds(traveller, leader.traveller)) : [];
  let placement = assess(traveller, carried);
  for (const leader of held) {
    const takesExons = isRna && !!leader.placement.frame && isSplicedAlike(traveller, leader.traveller);
    if (takesExons || placement.spans.length === 1)
      placement = { ...placement, spans: around(placement, leader.placement, takesExons) };
  }
  if (!isWhole(traveller)) return placement;
  // A gene is as well as its best product, and is not partial merely because that changed its length.
  const best = leaders
    .map((leader) => leader.placement)
    .reduce((x, y) => (SEVERITY.indexOf(y.status) < SEVERITY.indexOf(x.status) ? y : x));
  const isCut = placement.open5 !== traveller.open5 || placement.open3 !== traveller.open3 || traveller.absent > 0;
  if (best.status === 'placed' || (isCut && best.status === 'repaired'))
    return isCut ? placement : { ...placement, status: 'placed', reasons: [] };
  return { ...placement, status: best.status, reasons: best.reasons, isRevived: best.isRevived };
}
