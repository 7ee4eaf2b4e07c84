import type { SeqRecord } from '@seq/core';
import { editEffects } from '@seq/diff';
import { highest } from '../numbers.js';
import type { Variant } from '../results.js';
import type { Called } from './overlaps.js';

/** Batches whose variants are too far apart to share a feature. Each batch takes a pass over the record, so there should be few. */
function batchesApart(variants: readonly Called[], record: SeqRecord): Called[][] {
  const spans = record.features.map(({ type, start, end }) => (type === 'source' ? 0 : start <= end ? end - start : Infinity));
  const apart = highest(spans) + 10;
  const batches: Called[][] = [];
  for (const variant of variants) {
    const batch = batches.find((some) => variant.position - some.at(-1)!.position - some.at(-1)!.ref.length > apart);
    if (!batch?.push(variant)) batches.push([variant]);
  }
  return batches;
}

/** The variants with their effects. Those that every molecule surely has act together, and each of the others alone. */
export function withEffects(variants: readonly Called[], record: SeqRecord): Variant[] {
  const effects = new Map<Called, Variant['effects'][number][]>(variants.map((variant) => [variant, []]));
  const isSure = ({ confident, mixed }: Called): boolean => confident && !mixed;
  const batches = [
    variants.filter(isSure),
    ...batchesApart(
      variants.filter((variant) => !isSure(variant)),
      record,
    ),
  ];
  for (const batch of batches.filter(({ length }) => length > 0 && record.features.length > 0)) {
    const changes = batch.map(({ position, ref, alt }) => ({
      oldStart: position,
      old: record.residues.slice(position - 1, position - 1 + ref.length),
      new: record.alphabet === 'rna' ? alt.replaceAll('T', 'U') : alt,
    }));
    for (const { edits, ...effect } of editEffects(record, changes)) {
      for (const edit of edits) effects.get(batch[edit]!)!.push(effect);
    }
  }
  return variants.map((variant) => ({ ...variant, effects: effects.get(variant)! }));
}
