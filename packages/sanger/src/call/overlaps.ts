import { sum } from '../numbers.js';
import type { Evidence, Variant } from '../results.js';

/** A variant before its effects are known. */
export type Called = Omit<Variant, 'effects'>;

const weightOf = ({ evidence }: Called): number => sum(evidence.map(({ supports, quality }) => (supports ? quality : 0)));

/** `second` is not before `first`. */
const clash = (first: Called, second: Called): boolean =>
  second.position < first.position + first.ref.length || (second.position === first.position && second.ref === '');

/** A variant's evidence, with the reads that show its rival against it. */
function withDissent({ evidence }: Called, rival: Called): Evidence[] {
  const dissent = rival.evidence.filter(({ read, supports }) => supports && !evidence.some((own) => own.read === read));
  return [...evidence, ...dissent.map((one) => ({ ...one, supports: false }))].sort((a, b) => a.read - b.read);
}

/**
 * Two changes to the same bases cannot both be in every molecule. No read has the reference there, though, so the weightier
 * stays confident. `variants` are in order.
 */
export function withoutOverlaps(variants: readonly Called[]): Called[] {
  const [rivals, losers] = [new Map<Called, Called>(), new Set<Called>()];
  let last: Called | undefined;
  for (const variant of variants.filter(({ confident, mixed }) => confident && !mixed)) {
    if (last && clash(last, variant)) {
      rivals.set(last, variant).set(variant, last);
      losers.add(weightOf(variant) > weightOf(last) ? last : variant);
    }
    if (!losers.has(variant)) last = variant;
  }
  return variants.map((variant) => ({
    ...variant,
    ...(rivals.has(variant) && { conflict: true, evidence: withDissent(variant, rivals.get(variant)!) }),
    ...(losers.has(variant) && { confident: false, doubt: 'reads disagree' }),
  }));
}
