import { type Annotations, type Feature, type Reference, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { followEdit } from '@seq/core/toolkit';

/** What a record brings to a longer one. */
export interface Contribution {
  readonly features: readonly Feature[];
  readonly annotations: Annotations;
}

/** A record's features and annotations, once it begins at `start` in a sequence of this length. */
export function embed(record: SeqRecord, start: number, length: number, options: WarningOptions): Contribution {
  const runs = [{ from: 1, to: record.length, start }];
  return followEdit(record, { runs, oldLength: record.length, length, circular: false, embedded: true }, options);
}

/** Throws if one record is a protein and the other is not. */
export function checkSameKind(first: SeqRecord, other: SeqRecord): void {
  const kinds = [first.alphabet, other.alphabet];
  if (kinds.includes('unknown') || (kinds[0] === 'protein') === (kinds[1] === 'protein')) return;
  throw new SeqError('wrong-alphabet', `cannot join ${other.alphabet} to ${first.alphabet}`, { record: other.id });
}

/** Adds a contribution's references to a list under new numbers, and returns its features with `/citation` to match. */
export function addReferences(list: Reference[], { features, annotations }: Contribution): readonly Feature[] {
  const numbers = new Map<string, string>();
  let next = Math.max(list.length, list.at(-1)?.number ?? 0);
  for (const [index, reference] of (annotations.references ?? []).entries()) {
    numbers.set(`[${reference.number ?? index + 1}]`, `[${++next}]`);
    list.push({ ...reference, number: next });
  }
  return features.map((feature) => {
    if (!feature.has('citation')) return feature;
    const renumbered = (value: string): string => value.replace(/\[\d+\]/g, (old) => numbers.get(old) ?? old);
    return feature.with({
      qualifiers: feature.qualifiers.map(([name, value]) => [name, name === 'citation' && value ? renumbered(value) : value]),
    });
  });
}
