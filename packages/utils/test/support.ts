import { Feature, formatLocation, SeqRecord } from '@seq/core';
import { expect } from 'vitest';

export const coded = (code: string, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

export const feature = (type: string, location: string, qualifiers = {}) =>
  new Feature({ type, location, qualifiers: Object.entries(qualifiers) });

/** A record with these features. A number stands for that many bases, and a string for a gene's location. */
export const record = (residues: string | number, features: (Feature | string)[] = [], fields = {}) =>
  new SeqRecord({
    id: 'r',
    residues: typeof residues === 'number' ? 'ACGGTCATTG'.repeat(residues).slice(0, residues) : residues,
    features: features.map((one) => (typeof one === 'string' ? feature('gene', one) : one)),
    ...fields,
  });

export const locations = ({ features }: { features: readonly Feature[] }) =>
  features.map(({ location }) => formatLocation(location));

/** The result of some work, with the warnings that it gave. */
export function watched<V>(work: (options: object) => V): [V, string[]] {
  const warnings: string[] = [];
  return [work({ onWarning: ({ code, reason }) => warnings.push(`${code}: ${reason}`) }), warnings];
}
