import type { Stretch } from '../../protocol.js';
import type { SequenceData } from '../../worker/sequence-data.js';

/** What is selected: a feature, by its index in the record, or a stretch of residues. */
export type Choice = { readonly feature: number } | Stretch | undefined;

export const featureOf = (choice: Choice): number | undefined => (choice && 'feature' in choice ? choice.feature : undefined);

/** A stretch as parts that run upwards, in biological order. One that crosses the origin makes two. */
export function unwrapped({ start, end, strand }: Stretch, length: number): Stretch[] {
  if (start <= end) return [{ start, end, strand }];
  const parts = [
    { start, end: length, strand },
    { start: 1, end, strand },
  ];
  return strand > 0 ? parts : parts.reverse();
}

/** The selected residues, in biological order. */
export function partsOf(choice: Choice, { glyphs, residues }: SequenceData): readonly Stretch[] {
  if (!choice) return [];
  return 'feature' in choice ? glyphs[choice.feature]!.parts : unwrapped(choice, residues.length);
}
