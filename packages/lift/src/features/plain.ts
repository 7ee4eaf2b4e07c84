import { grouped, plural } from '@seq/core/toolkit';
import type { Atlas } from '../dna/atlas.js';
import { carry, type Carried, isAtRecordEnd } from '../dna/carry.js';
import { realign } from '../dna/realign.js';
import { totalLength } from '../molecule.js';
import { isPlaced, type Outcome, percent, type Placement, tooLittle, type Traveller, unplaced } from '../placement.js';
import type { Shape } from '../shape.js';
import { isGap } from './kinds.js';

export const LEAST_COVERAGE = 0.5;
/** Less than half of a feature is still kept if the record ends there, and this many bases are left. */
const LEAST_STUMP = 20;
const NEAR_THE_END = 30;
/** A feature whose length changes by more than this share, and by more than a few bases, is no longer the same. */
const GREAT_CHANGE = 0.2;
const FEW_BASES = 10;

export const PARTS_ELSEWHERE = 'its parts outside the old record are left out';

/** A reason, if a feature's length has changed so much that it is no longer the same. */
export function greatChange(old: Shape, now: Shape): string[] {
  const length = totalLength(old.spans);
  const longer = totalLength(now.spans) - length;
  if (Math.abs(longer) <= Math.max(FEW_BASES, GREAT_CHANGE * length)) return [];
  return [`it is ${grouped(Math.abs(longer))} bases ${longer > 0 ? 'longer' : 'shorter'}`];
}

/** Says what is missing from a feature that was carried over. */
export function assess(traveller: Traveller, carried: Carried): Placement {
  const reasons: string[] = [];
  for (const [side, isOpen, wasOpen, lost] of [
    [5, carried.open5, traveller.open5, carried.lost5],
    [3, carried.open3, traveller.open3, carried.lost3],
  ] as const) {
    if (!isOpen || (wasOpen && lost === 0)) continue;
    const what =
      lost > 0
        ? `${plural(lost, 'base')} at its ${side}' end ${lost === 1 ? 'is' : 'are'} not found`
        : `its ${side}' end is not found`;
    reasons.push(isAtRecordEnd(carried, side, NEAR_THE_END) ? 'it runs off the end of the record' : what);
  }
  if (traveller.absent > 0) reasons.push(PARTS_ELSEWHERE);
  if (reasons.length === 0 && carried.missing > 0)
    reasons.push(`${carried.missing} of its ${traveller.spans.length} parts ${carried.missing === 1 ? 'is' : 'are'} not found`);
  if (reasons.length === 0) reasons.push(...greatChange(traveller, carried));
  if (reasons.length === 0 && carried.coverage < LEAST_COVERAGE)
    reasons.push(`only ${percent(carried.coverage)} of it is aligned`);
  return { ...carried, status: reasons.length > 0 ? 'partial' : 'placed', reasons: [...new Set(reasons)] };
}

function isEnough(traveller: Traveller, carried: Carried): boolean {
  const isStump = isAtRecordEnd(carried, 5, NEAR_THE_END) || isAtRecordEnd(carried, 3, NEAR_THE_END);
  const length = totalLength(traveller.spans);
  const aligned = carried.coverage * length;
  return aligned >= LEAST_COVERAGE * length || (isStump && aligned >= LEAST_STUMP);
}

/** Places a feature by its bases alone. */
export function placeAlone(traveller: Traveller, atlas: Atlas): Outcome {
  const { molecule, runs, feature } = traveller;
  let carried = carry(
    traveller,
    runs.map((run) => atlas.route(molecule, run)),
  );
  if (!carried || carried.lost5 > traveller.absent5 || carried.lost3 > 0 || carried.coverage < LEAST_COVERAGE) {
    const second = carry(
      traveller,
      runs.map((run) => realign(atlas, molecule, run)),
    );
    if (second && second.coverage > (carried?.coverage ?? 0)) carried = second;
  }
  if (isGap(feature) && !(carried && /^N+$/.test(carried.molecule.spliced(carried.spans)))) {
    return unplaced('the target has no such gap');
  }
  return carried && isEnough(traveller, carried) ? assess(traveller, carried) : tooLittle(carried?.coverage ?? 0);
}

const unknownBases = ({ molecule, spans }: Shape): number => molecule.spliced(spans).split('N').length - 1;

/** A CDS cannot be checked where the target has N, and its row must say so. */
export function withUnknownBases(traveller: Traveller, outcome: Outcome): Outcome {
  if (!isPlaced(outcome)) return outcome;
  const count = unknownBases(outcome);
  if (count === 0 || count <= unknownBases(traveller)) return outcome;
  return { ...outcome, reasons: [...outcome.reasons, `it has ${plural(count, 'unknown base')} (N), where it is not checked`] };
}

/** For a feature that is unplaced because the target has fewer copies of it, a reason that says so. */
export function explained(traveller: Traveller, outcome: Outcome, atlas: Atlas): Outcome {
  const route = !isPlaced(outcome) && traveller.runs[0] && atlas.routeToTaken(traveller.molecule, traveller.runs[0]);
  if (!route) return outcome;
  const { target, blocks } = route;
  return unplaced(
    `the target has fewer copies, and its match at ${target.record.id}:${target.wrap(blocks[0]!.new)} belongs to another`,
  );
}
