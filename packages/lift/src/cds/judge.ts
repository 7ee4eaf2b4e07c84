import { grouped, plural } from '@seq/core/toolkit';
import { type Anchors, routeThrough } from '../coding/anchors.js';
import { spliceFault } from '../coding/check.js';
import { findEnds, type Reading } from '../coding/ends.js';
import { type Guide, intronsOf } from '../coding/guide.js';
import type { Carried } from '../dna/carry.js';
import { type Molecule, type Span, type Strand, times, totalLength } from '../molecule.js';
import { percent, type Placement } from '../placement.js';
import { bandAround } from '../protein/band.js';
import { thread } from '../protein/thread.js';
import type { Shape } from '../shape.js';

/** A CDS that keeps less than this share of its protein in one reading frame is broken. */
const LEAST_KEPT = 0.8;
const LEAST_ALIGNED = 0.5;
const LARGE_INDEL = 100;
const EXACT_IDENTITY = 0.95;

/** Exons on a target, with the place of each old amino acid among them. */
export interface Evidence extends Pick<Placement, 'molecule' | 'routes' | 'identity' | 'coverage'> {
  readonly exons: readonly Span[];
  readonly anchors: Anchors;
  readonly score: number;
}

/** Aligns the protein around some anchors. `carried` is where the bases put the CDS, if they did. */
export function gather(
  guide: Guide,
  molecule: Molecule,
  strand: Strand,
  near: Anchors,
  doubt: number,
  carried?: Carried,
): Evidence | undefined {
  const band = bandAround(guide, near, molecule, strand, doubt);
  const threading = band && thread(guide, molecule, strand, band, carried?.spans);
  if (!threading) return undefined;
  const { exons, anchors, same, score } = threading;
  const aligned = anchors.filter((anchor) => !Number.isNaN(anchor)).length;
  const route = routeThrough(guide, anchors, same, { target: molecule, strand: times(strand, guide.traveller.spans[0]!.strand) });
  const identity = same.reduce((sum, one) => sum + one, 0) / aligned;
  return aligned > 0
    ? { molecule, exons, anchors, score, routes: [route], identity, coverage: aligned / guide.length }
    : undefined;
}

const moved = (what: string, codons: number, longer: string, shorter: string): string[] =>
  codons === 0 ? [] : [`its ${what} is ${plural(Math.abs(codons), 'codon')} ${codons > 0 ? longer : shorter}`];

/** Whether the bases tell where each old boundary is. The protein alone can take a moved one for an indel beside it. */
const isExact = ({ traveller }: Guide, carried: Carried | undefined): carried is Carried =>
  !!carried && carried.identity >= EXACT_IDENTITY && carried.spans.length === traveller.spans.length;

/** An indel at a boundary leaves its place in doubt by a base or two. */
const isApart = ({ molecule }: Shape, old: number, now: number): boolean => Math.abs(molecule.nearest(old, now) - now) >= 3;

function startChange(guide: Guide, shape: Shape, gain: number, carried: Carried | undefined): string[] {
  if (gain !== 0) return moved('start', gain, 'earlier', 'later');
  const isComparable = guide.hasStart && !shape.open5 && isExact(guide, carried) && carried.lost5 === 0;
  return isComparable && isApart(shape, carried.spans[0]!.from, shape.spans[0]!.from) ? ['its start has moved'] : [];
}

/** How the introns differ from the old ones, by their places in the protein. */
function intronChanges(guide: Guide, shape: Shape, { anchors }: Evidence, carried: Carried | undefined): string[] {
  const [olds, news] = [guide.introns, guide.isPlain ? intronsOf(shape.molecule, shape.spans, 0) : []];
  if (olds.length !== news.length)
    return shape.open5 || shape.open3 ? [] : [`it has ${plural(news.length, 'intron')}, and had ${olds.length}`];
  return news.flatMap(({ span }, index) => {
    const [before, after] = [carried?.spans[index], carried?.spans[index + 1]];
    if (before?.to === span.from - 1 && after?.from === span.to + 1) return [];
    const isElsewhere =
      isExact(guide, carried) && (isApart(shape, before!.to + 1, span.from) || isApart(shape, after!.from - 1, span.to));
    const { offset } = olds[index]!;
    const last = Math.ceil(offset / 3) - 1;
    const isKept =
      anchors[last]! + offset - 3 * last === span.from && anchors[last + 1]! - (3 * (last + 1) - offset) === span.to + 1;
    return isKept && !isElsewhere ? [] : `a splice site of intron ${index + 1} has moved`;
  });
}

function whyBroken(guide: Guide, evidence: Evidence, reading: Reading, carried: Carried | undefined): string {
  const longer = carried && !carried.lost5 && !carried.lost3 ? totalLength(carried.spans) - guide.bases.length : 0;
  if (Math.abs(longer) >= LARGE_INDEL)
    return `${grouped(Math.abs(longer))} bases are ${longer > 0 ? 'inserted into' : 'deleted from'} it`;
  if (reading.fault) return `it has ${reading.fault}`;
  const fault = reading.shape && spliceFault(guide, reading.shape);
  if (fault) return fault;
  if (evidence.coverage < LEAST_KEPT) return `only ${percent(evidence.coverage)} of its protein is found`;
  return reading.gain5 < reading.gain3
    ? `its start is lost, and the next is ${plural(-reading.gain5, 'codon')} on`
    : `it ends ${plural(-reading.gain3, 'codon')} early`;
}

function broken(guide: Guide, evidence: Evidence, reason: string, carried: Carried | undefined): Placement {
  if (carried && carried.coverage >= 0.9 * evidence.coverage) return { ...carried, status: 'broken', reasons: [reason] };
  const { molecule, exons, anchors, routes, identity, coverage } = evidence;
  const lost5 = 3 * anchors.findIndex((anchor) => !Number.isNaN(anchor)) + guide.skip;
  const [open5, open3] = [lost5 > 0 || guide.traveller.open5, Number.isNaN(anchors.at(-1)) || guide.traveller.open3];
  const last = exons.at(-1)!;
  const spans =
    open3 || !guide.hasStop ? exons : exons.with(-1, { ...last, to: Math.min(last.to + 3, molecule.last(last.strand)) });
  return { molecule, spans, open5, open3, routes, identity, coverage, lost5, status: 'broken', reasons: [reason] };
}

/** Makes a CDS of the evidence: as it was, repaired, cut short by the end of its record, or broken. */
export function judge(guide: Guide, evidence: Evidence, carried?: Carried): Placement | undefined {
  const reading = findEnds(guide, evidence.molecule, evidence.exons, evidence.anchors);
  if (!reading) return undefined;
  const { shape, frame, gain5, gain3, fault } = reading;
  const isCut = !!shape && (shape.open5 !== guide.traveller.open5 || shape.open3 !== guide.traveller.open3);
  const length = isCut ? evidence.coverage * guide.length : guide.length;
  const isWhole = reading.lost <= (1 - LEAST_KEPT) * length && (isCut || evidence.coverage >= LEAST_ALIGNED);
  const isOverlong = !!shape && totalLength(shape.spans) > shape.molecule.length;
  if (!shape || !isWhole || isOverlong || spliceFault(guide, shape))
    return broken(guide, evidence, whyBroken(guide, evidence, reading, carried), carried);

  const changes = [
    ...(fault?.startsWith('a frameshift') ? [`it has ${fault}`] : []),
    ...startChange(guide, shape, gain5, carried),
    ...moved(guide.hasStop || guide.shortStop ? 'stop' : 'end', gain3, 'later', 'earlier'),
    ...intronChanges(guide, shape, evidence, carried),
  ];
  // The bases also know the introns and the flanks, so they stay the first route.
  const { identity, routes } = carried && carried.coverage >= LEAST_ALIGNED ? carried : evidence;
  return {
    ...shape,
    frame,
    identity,
    coverage: Math.max(evidence.coverage, carried?.coverage ?? 0),
    routes: [...new Set([...routes, ...evidence.routes])],
    lost5: 0,
    status: isCut ? 'partial' : changes.length > 0 ? 'repaired' : 'placed',
    reasons: isCut ? ['it runs off the end of the record', ...changes] : changes,
  };
}
