import { SeqError } from '../error.js';
import { describeFeature } from './feature-id.js';
import type { RecordFields } from './record.js';

/** A finding for each feature that reaches beyond its sequence's end. A record of unknown length has none. */
export function checkFeatureEnds({ id, length, features = [] }: Pick<RecordFields, 'id' | 'length' | 'features'>): SeqError[] {
  if (!length) return [];
  return features
    .filter(({ parts }) => parts.some(({ end, accession }) => end > length && !accession))
    .map((feature) => {
      const reason = `${describeFeature(feature)} reaches beyond the end of its sequence, which has ${length} residues`;
      return new SeqError('out-of-range', reason, { record: id });
    });
}
