import { anchorsAlong } from '../coding/anchors.js';
import { isSound } from '../coding/check.js';
import type { Guide } from '../coding/guide.js';
import type { Atlas } from '../dna/atlas.js';
import { carry, type Carried, isAtRecordEnd } from '../dna/carry.js';
import { type Outcome, type Placement, tooLittle } from '../placement.js';
import { type Evidence, gather, judge } from './judge.js';

/** Below this identity, bases are too loosely aligned to be trusted to the codon. */
const TRUSTED_IDENTITY = 0.85;
const LEAST_COVERAGE = 0.5;
/** Less than this of a broken CDS is not worth a feature. */
const LEAST_REMNANT = 0.3;
/** So few aligned bases still show where a spliced CDS lies, or one at the end of a record. */
const LEAST_HINT = 30;
const NEAR_THE_END = 12;

function isComplete({ lost5, lost3, missing, coverage }: Carried, { traveller }: Guide): boolean {
  return lost5 === traveller.absent5 && lost3 === 0 && missing === 0 && coverage >= LEAST_COVERAGE;
}

/** Places a CDS where its bases lead, and repairs it there if it needs that. Peptides within it want its protein's route. */
export function placeByDna(guide: Guide, atlas: Atlas, wantsProteinRoute: boolean): Outcome {
  const { traveller, skip, shortStop } = guide;
  const found = traveller.runs.map((run) => atlas.route(traveller.molecule, run));
  const carried = carry(traveller, found);
  if (!carried) return tooLittle(0);
  const routes = found.map((route) => (route?.target === carried.molecule ? route : undefined));
  const asCarried: Placement | undefined =
    isComplete(carried, guide) && isSound(guide, carried, () => anchorsAlong(guide, routes))
      ? { ...carried, frame: { skip, shortStop }, status: 'placed', reasons: [] }
      : undefined;
  if (asCarried && (carried.identity >= TRUSTED_IDENTITY || !guide.isPlain)) return asCarried;
  // Unchanged bases give no reason to move what a curator drew.
  if (!asCarried && carried.identity === 1 && guide.firstStop >= 0 && carried.molecule.spliced(carried.spans) === guide.bases) {
    return { ...carried, status: 'broken', reasons: [`it has a stop at codon ${guide.firstStop + 1}`] };
  }
  const isStump = isAtRecordEnd(carried, 5, NEAR_THE_END) || isAtRecordEnd(carried, 3, NEAR_THE_END);
  const leastCoverage =
    isStump || guide.introns.length > 0 ? Math.min(LEAST_COVERAGE, LEAST_HINT / guide.bases.length) : LEAST_REMNANT;
  if (carried.coverage < leastCoverage) return tooLittle(carried.coverage);
  // A start and a stop with an open frame between them are proof enough.
  const isProven = asCarried && guide.hasStart && guide.hasStop && guide.introns.length === 0;
  if (isProven && !wantsProteinRoute) return asCarried;

  const anchors = anchorsAlong(guide, routes);
  const threaded = guide.isPlain ? gather(guide, carried.molecule, carried.spans[0]!.strand, anchors, 0, carried) : undefined;
  if (isProven) return { ...asCarried, routes: [...asCarried.routes, ...(threaded?.routes ?? [])] };
  const evidence: Evidence = threaded ?? { ...carried, exons: carried.spans, anchors, score: 0 };
  const judged = judge(guide, evidence, carried);
  if (!judged || judged.status === 'broken')
    return asCarried ?? (judged && judged.coverage >= LEAST_REMNANT ? judged : tooLittle(carried.coverage));
  return judged;
}
