import { highOf, lengthOf, lowOf, type Molecule, type Span, type Strand, times, totalLength } from '../molecule.js';
import type { Placement, Traveller } from '../placement.js';
import { endOf, indexAt, measureExactly, type Route, through } from '../route.js';

/** An end that a related feature has settled: the boundary before the coordinate `at`, on `strand`. */
export interface Pin {
  readonly strand: Strand;
  readonly at: number;
  readonly isOpen: boolean;
}

/** Gives the pin for the boundary before an old coordinate. */
export type Pins = (strand: Strand, at: number) => Pin | undefined;

/** So many bases at an end may fail to align without making a feature partial. */
const SLACK = 12;

interface End {
  readonly at: number;
  /** The old bases beyond it that have no place. */
  readonly lost: number;
  readonly isOpen: boolean;
}

/** The new position of a span's lowest or highest base. `outward` is -1 for the lowest. */
function carryEnd({ blocks, strand, target }: Route, index: number, position: number, outward: Strand, slack: number): End {
  const block = blocks[index]!;
  const edge = outward < 0 ? Math.max(position, block.old) : Math.min(position, endOf(block));
  const at = through(block, strand, edge);
  const lost = Math.abs(position - edge);
  if (lost === 0 || lost > slack) return { at, lost, isOpen: lost > 0 };
  const next = blocks[index + outward];
  const toRecordEnd = target.circular ? Infinity : outward * strand > 0 ? target.length - at : at - 1;
  const room = next ? Math.abs(through(next, strand, outward < 0 ? endOf(next) : next.old) - at) - 1 : toRecordEnd;
  const step = Math.min(lost, room);
  return { at: at + outward * strand * step, lost: lost - step, isOpen: !next && step < lost };
}

function siteOn(span: Span, route: Route): [End, End] | undefined {
  const { blocks, strand } = route;
  const index = indexAt(blocks, highOf(span));
  const block = blocks[index];
  if (!block || block.old > lowOf(span)) return undefined;
  const at = times(span.strand, strand) * through(block, strand, span.strand * span.from);
  return [
    { at, lost: 0, isOpen: false },
    { at: at - 1, lost: 0, isOpen: false },
  ];
}

/** The 5' and 3' ends of a span on the target, as coordinates. */
function endsOn(span: Span, old: Molecule, route: Route): [End, End] | undefined {
  if (lengthOf(span) === 0) return siteOn(span, route);
  const { blocks, target } = route;
  const low = lowOf(span);
  const high = highOf(span);
  const first = indexAt(blocks, low);
  const next = indexAt(blocks, high);
  const last = blocks[next] && blocks[next].old <= high ? next : next - 1;
  if (first > last) return undefined;
  const strand = times(span.strand, route.strand);
  const slack = route.foundBy === 'protein' ? 0 : SLACK;
  const ends = [carryEnd(route, first, low, -1, slack), carryEnd(route, last, high, 1, slack)].map((end) => ({
    ...end,
    at: strand * end.at,
  }));
  const [five, three] = (span.strand > 0 ? ends : ends.reverse()) as [End, End];
  if (three.at - five.at === span.to - span.from) return [five, three];
  // In a repeat, a gap that lies beside the span may have been put within it.
  const bases = old.read(span);
  const from = [five.at, three.at - bases.length + 1].find(
    (at) => target.read({ strand, from: at, to: at + bases.length - 1 }) === bases,
  );
  return from === undefined
    ? [five, three]
    : [
        { at: from, lost: 0, isOpen: false },
        { at: from + bases.length - 1, lost: 0, isOpen: false },
      ];
}

function pinnedEnds(span: Span, old: Molecule, route: Route, pins: Pins | undefined): [End, End] | undefined {
  const ends = endsOn(span, old, route);
  if (!pins) return ends;
  const strand = times(span.strand, route.strand);
  const near = ends?.[0].at ?? strand * route.blocks[0]!.new;
  const [five, three] = [span.from, span.to + 1].map((boundary, side): End | undefined => {
    const pin = pins(span.strand, boundary);
    return pin?.strand === strand ? { at: route.target.nearest(pin.at, near) - side, lost: 0, isOpen: pin.isOpen } : ends?.[side];
  });
  return five && three && three.at - five.at >= (lengthOf(span) === 0 ? -1 : 0) ? [five, three] : undefined;
}

/** A feature's new shape, before it is judged. */
export interface Carried extends Omit<Placement, 'status' | 'reasons'> {
  /** The bases of the old feature that are missing after the last span. */
  readonly lost3: number;
  /** How many of its parts have no place. */
  readonly missing: number;
}

/** Takes each run of a feature along its route. Runs that would land on another record than the largest are left behind. */
export function carry(traveller: Traveller, routes: readonly (Route | undefined)[], pins?: Pins): Carried | undefined {
  const { runs, molecule: old } = traveller;
  const largest = routes.reduce(
    (best, route, index) => (route && (!routes[best] || totalLength(runs[index]!) > totalLength(runs[best]!)) ? index : best),
    0,
  );
  const molecule = routes[largest]?.target;
  if (!molecule) return undefined;
  const spans: Span[] = [];
  let lost5 = traveller.absent5;
  let lost3 = 0;
  let missing = 0;
  let aligned = 0;
  let matches = 0;
  let open5 = traveller.open5;
  let open3 = false;
  for (const [index, run] of runs.entries()) {
    const route = routes[index];
    for (const span of run) {
      const ends = route?.target === molecule ? pinnedEnds(span, old, route, pins) : undefined;
      const next = ends && { strand: times(span.strand, route!.strand), from: ends[0].at, to: ends[1].at };
      if (!next || (lengthOf(next) === 0 && traveller.spans.length > 1) || lengthOf(next) > molecule.length) {
        missing++;
        open3 = true;
        lost3 += lengthOf(span);
        continue;
      }
      if (spans.length === 0) {
        lost5 = lost5 + lost3 + ends[0].lost;
        open5 = open5 || open3 || ends[0].isOpen;
      }
      lost3 = ends[1].lost;
      open3 = ends[1].isOpen;
      const measured = measureExactly(route!, old, lowOf(span), highOf(span));
      aligned += measured.aligned;
      matches += measured.matches;
      spans.push(next);
    }
  }
  if (spans.length === 0) return undefined;
  const length = totalLength(traveller.spans);
  return {
    molecule,
    spans,
    open5,
    open3: open3 || traveller.open3,
    routes: routes.filter((route): route is Route => route?.target === molecule),
    identity: aligned ? matches / aligned : length ? 0 : 1,
    coverage: length ? aligned / length : 1,
    lost5,
    lost3,
    missing,
  };
}

/** Whether a shape stops at an end of a linear record, give or take `slack` bases. */
export function isAtRecordEnd({ molecule, spans }: Pick<Carried, 'molecule' | 'spans'>, side: 5 | 3, slack: number): boolean {
  const span = spans.at(side === 5 ? 0 : -1)!;
  return (side === 5 ? span.from - molecule.first(span.strand) : molecule.last(span.strand) - span.to) <= slack;
}
