import { sum } from '../numbers.js';
import type { Variant } from '../results.js';

/** A variant before its effects are known. */
export type Called = Omit<Variant, 'effects'>;

const weightOf = ({ evidence }: Called): number => sum(evidence.map(({ supports, quality }) => (supports ? quality : 0)));

/** `second` is not before `first`. */
const clash = (first: Called, second: Called): boolean =>
  second.position < first.position + first.ref.length || (second.position === first.position && second.ref === '');

/**
 * Two changes to the same bases cannot both be in every molecule. No read has the reference there, though, so the weightier
 * stays confident. `variants` are in order.
 */
export function withoutOverlaps(variants: readonly Called[]): Called[] {
  const [contested, losers] = [new Set<Called>(), new Set<Called>()];
  let last: Called | undefined;
  for (const variant of variants.filter(({ confident, mixed }) => confident && !mixed)) {
    if (last && clash(last, variant)) {
      contested.add(last).add(variant);
      losers.add(weightOf(variant) > weightOf(last) ? last : variant);
    }
    if (!losers.has(variant)) last = variant;
  }
  return variants.map((variant) => ({
    ...variant,
    ...(contested.has(variant) && { conflict: true }),
    ...(losers.has(variant) && { confident: false, doubt: 'reads disagree' }),
  }));
}
