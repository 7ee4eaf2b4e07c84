import type { Feature, FeatureFields } from '@seq/core';
import type { Row } from './row.js';

/** How another program wrote a feature, so that it can be written the same way again. */
export interface Hints {
  readonly type: string;
  readonly source: string;
  readonly strand?: string;
}

export const columnsOf = ({ type, source, strandMark }: Row): Partial<FeatureFields> => ({
  source: source === '.' ? undefined : source,
  soType: type,
  strandMark: strandMark === '.' || strandMark === '?' ? strandMark : undefined,
});

export const hintsOf = ({ soType, source = '.', strandMark }: Feature): Hints | undefined =>
  soType ? { type: soType, source, strand: strandMark } : undefined;
