import type { Feature, Layout } from '@seq/core';
import type { Row } from './row.js';

/** How another program wrote a feature, so that it can be written the same way again. */
export interface Hints {
  /** The key that the type was read as. The type is followed only while the feature still has it. */
  readonly key: string;
  readonly type: string;
  readonly source: string;
  /** Column 7, where it is neither `+` nor `-`. */
  readonly strand?: string;
}

export const layoutOf = (key: string, { type, source, strandMark }: Row): Layout => ({
  gff3: strandMark === '+' || strandMark === '-' ? { key, type, source } : { key, type, source, strand: strandMark },
});

export function hintsOf({ layout, type: featureKey }: Feature): Hints | undefined {
  const { key, type, source, strand } = Object(layout?.gff3) as Record<string, unknown>;
  if (key !== featureKey || typeof type !== 'string' || type === '' || typeof source !== 'string') return undefined;
  return { key: featureKey, type, source, strand: strand === '.' || strand === '?' ? strand : undefined };
}
