import { RARE_START, spliceFault, startPenalty } from '../coding/check.js';
import type { Guide } from '../coding/guide.js';
import type { Atlas } from '../dna/atlas.js';
import { placeAlone } from '../features/plain.js';
import { isPlaced, type Outcome, type Placement } from '../placement.js';

function isOpenFrame(guide: Guide, placement: Placement): boolean {
  const { code } = guide;
  const bases = placement.molecule.spliced(placement.spans);
  if (placement.open5 || placement.open3 || bases.length % 3 !== 0 || spliceFault(guide, placement)) return false;
  return (
    startPenalty(guide, bases, 0) < RARE_START &&
    code.isStop(bases, bases.length - 3) &&
    code.stops(bases, 0, bases.length - 3).length === 0
  );
}

/** A pseudogene goes where its bases do. It is a gene again if the frameshift or the stop that broke it is gone. */
export function placePseudogene(guide: Guide, atlas: Atlas): Outcome {
  const outcome = placeAlone(guide.traveller, atlas);
  const wasInterrupted = guide.isPlain && (guide.firstStop >= 0 || guide.bases.length % 3 !== 0);
  if (!wasInterrupted || !isPlaced(outcome) || outcome.status !== 'placed' || !isOpenFrame(guide, outcome)) return outcome;
  const reasons = ['it was a pseudogene, and its reading frame is whole here'];
  return { ...outcome, status: 'repaired', reasons, frame: { skip: 0, shortStop: 0 }, isRevived: true };
}
