import { type Feature, type Location, locationFromParts, type LocationPart, locationParts, type PlainPart } from '@seq/core';
import { highOf, lengthOf, lowOf, type Molecule, type Span } from './molecule.js';

/** Where a feature lies. */
export interface Shape {
  readonly molecule: Molecule;
  /** From 5' to 3'. A part that crosses the origin is one span. */
  readonly spans: readonly Span[];
  /** Whether it runs on beyond its 5' end, and beyond its 3' end. */
  readonly open5: boolean;
  readonly open3: boolean;
}

/** A feature's shape on its own record, with the lengths of the parts at its ends that lie elsewhere. */
export interface OldShape extends Shape {
  readonly absent5: number;
  readonly absent: number;
}

/** Parts that overlap by up to this much are still in order, as at a ribosome's slip. */
const MAX_SLIP = 10;

export const follows = (earlier: Span, later: Span): boolean =>
  earlier.strand === later.strand && later.from > earlier.to - MAX_SLIP && later.to > earlier.to;

function isHere({ accession, start, end }: LocationPart, { record, length }: Molecule): boolean {
  const isOwn = !accession || accession.replace(/\.\d+$/, '') === record.accession;
  return isOwn && start <= length + Number(end < start) && start <= end + 1;
}

export function shapeOf(location: Location, molecule: Molecule): OldShape {
  const parts = locationParts(location);
  const spans: Span[] = [];
  let absent5 = 0;
  let absent = 0;
  for (const part of parts) {
    const { strand, start } = part;
    const end = !isHere(part, molecule)
      ? start - 1
      : molecule.circular
        ? Math.min(part.end, start + molecule.length - 1)
        : Math.min(part.end, molecule.length);
    absent += Math.max(0, part.end - end);
    if (spans.length === 0 && (strand < 0 || end < start)) absent5 = absent;
    if (!isHere(part, molecule)) continue;
    const span = strand > 0 ? { strand, from: start, to: end } : { strand, from: -end, to: -start };
    const last = spans.at(-1);
    const next = last && molecule.circular ? beyondOrigin(last, span, molecule.length) : span;
    const isCutByOrigin =
      last?.strand === strand &&
      next.from === last.to + 1 &&
      molecule.wrap(strand * next.from) === (strand > 0 ? 1 : molecule.length);
    spans.push(isCutByOrigin ? { ...spans.pop()!, to: next.to } : next);
  }
  const first = parts[0];
  const last = parts.at(-1);
  return {
    molecule,
    spans,
    open5: !!first && (absent5 > 0 || (first.strand > 0 ? first.partialStart : first.partialEnd)),
    open3:
      !!last &&
      ((last.strand > 0 ? last.partialEnd : last.partialStart) ||
        !isHere(last, molecule) ||
        (last.strand > 0 && absent > absent5)),
    absent5,
    absent,
  };
}

/** A span counted on past the origin, if that puts it a short way after the one before. */
function beyondOrigin(last: Span, span: Span, length: number): Span {
  const turned = { ...span, from: span.from + length, to: span.to + length };
  return !follows(last, span) && follows(last, turned) && turned.from - last.to < length / 2 ? turned : span;
}

/** The spans in runs that each lie in order on one strand. Only a trans-spliced feature has several. */
export function runsOf(spans: readonly Span[], feature: Feature): Span[][] {
  const runs: Span[][] = [];
  for (const [index, span] of spans.entries()) {
    if (index > 0 && follows(spans[index - 1]!, span) && !feature.has('trans_splicing')) runs.at(-1)!.push(span);
    else runs.push([span]);
  }
  return runs;
}

/** The span from the first base of a run to its last. */
export const hullOf = (run: readonly Span[]): Span => ({ strand: run[0]!.strand, from: run[0]!.from, to: run.at(-1)!.to });

function operatorOf(location: Location): string {
  return location.kind === 'complement' ? operatorOf(location.location) : location.kind;
}

function withOperator(location: Location, kind: 'order' | 'bond'): Location {
  if (location.kind === 'complement') return { ...location, location: withOperator(location.location, kind) };
  return location.kind === 'join' ? { ...location, kind } : location;
}

/** A shape as a location, with the operator of the `old` one. */
export function locationOf({ molecule, spans, open5, open3 }: Shape, old?: Location): Location {
  const [only] = spans;
  if (spans.length === 1 && lengthOf(only!) === 0) {
    const site: Location = {
      kind: 'between',
      left: molecule.wrap(highOf(only!)) || molecule.length,
      right: (molecule.wrap(highOf(only!)) % molecule.length) + 1,
    };
    return only!.strand > 0 ? site : { kind: 'complement', location: site };
  }
  const parts = spans.map((span, index): PlainPart => {
    const isOpen5 = open5 && index === 0;
    const isOpen3 = open3 && index === spans.length - 1;
    const [partialStart, partialEnd] = span.strand > 0 ? [isOpen5, isOpen3] : [isOpen3, isOpen5];
    return { start: molecule.wrap(lowOf(span)), end: molecule.wrap(highOf(span)), strand: span.strand, partialStart, partialEnd };
  });
  const location = locationFromParts(parts, molecule);
  const operator = old && operatorOf(old);
  return operator === 'order' || operator === 'bond' ? withOperator(location, operator) : location;
}
