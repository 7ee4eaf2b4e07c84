// Weighs the reads that show something against those that pass the same place and do not.
import { highest, hundredths, sum } from '../numbers.js';
import type { Thresholds } from '../options.js';
import type { Evidence, Finding } from '../results.js';
import type { Claim } from './observe.js';

export type Judgement = Pick<Finding, 'confident' | 'conflict' | 'doubt' | 'evidence'>;

type Support = Claim & { readonly at: number };

const weightsOf = (claims: readonly Claim[]): number[] => claims.map(({ weight }) => weight);

const evidenceOf = ({ segment, weight, share }: Claim, supports: boolean): Evidence => ({
  read: segment.readIndex,
  supports,
  quality: weight,
  ...(share !== undefined && { share: hundredths(share) }),
});

/** Reads of one strand share their artefacts, so only the best of each strand adds to the certainty. */
function certaintyOf(claims: readonly Claim[], good: number): number {
  const best = [1, -1].map((strand) => highest(weightsOf(claims.filter(({ segment }) => segment.strand === strand))));
  return highest(best) >= good ? sum(best) : highest(best);
}

function doubtOf(support: readonly Support[], isContested: boolean): string {
  if (isContested) return 'reads disagree';
  if (support.every(({ segment }) => segment.isAmbiguous)) return 'the read fits another place as well';
  if (support.some(({ segment, at }) => !segment.target.isSound(at))) return 'the reference is a read, and poor here';
  return support.find(({ doubt }) => doubt)?.doubt ?? 'the calls are poor, or near the end of a read';
}

/** Nothing if only poor calls show it, and good ones say otherwise. */
export function weigh(
  support: readonly Support[],
  against: readonly Claim[],
  { good, confident }: Thresholds,
): Judgement | undefined {
  const [certainty, counter] = [certaintyOf(support, good), certaintyOf(against, good)];
  if (certainty < good && counter >= good) return undefined;
  if (certainty < confident && counter >= certainty + 15) return undefined;
  // However many poor calls there are, they count as one.
  const total = (claims: readonly Claim[]): number =>
    Math.max(highest(weightsOf(claims)), sum(weightsOf(claims).filter((weight) => weight >= good)));
  const conflict = certainty >= good && counter >= good;
  const prevails = !conflict || total(support) > 2 * total(against);
  const isConfident = certainty >= confident && prevails;
  const evidence = [...support.map((claim) => evidenceOf(claim, true)), ...against.map((claim) => evidenceOf(claim, false))];
  return {
    confident: isConfident,
    conflict,
    ...(!isConfident && { doubt: doubtOf(support, conflict) }),
    evidence: evidence.sort((a, b) => a.read - b.read),
  };
}
