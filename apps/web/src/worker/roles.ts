import { SeqError } from '@seq/core';
import type { Source } from '../protocol.js';
import { viewBatch } from './batch-view.js';
import { type Item, openInput } from './input.js';
import { hasBases } from '../units.js';

/**
 * What a file could be for, beside others: `annotated` has bases and features, `bare` only bases, and `features` only features.
 * `reads` have qualities. Proteins, alignments and files that cannot be read are `other`.
 */
export type Role = 'trace' | 'reads' | 'annotated' | 'bare' | 'features' | 'other';

/** A draft genome may begin with a few contigs that have no gene. */
const MOST_RECORDS = 20;

function roleOfItem(item: Item): Role {
  if ('rows' in item) return 'other';
  if (item.trace?.sampleCount) return 'trace';
  const hasFeatures = item.features.some(({ type }) => type !== 'source');
  if (!hasBases(item)) return hasFeatures && !item.residues ? 'features' : 'other';
  return hasFeatures ? 'annotated' : item.quality ? 'reads' : 'bare';
}

/** Judges a file by its first records. */
export async function roleOf(source: Source): Promise<Role> {
  let count = 0;
  try {
    const { reader, format } = await openInput(source, 'Looking at');
    for await (const batch of reader.batches()) {
      const view = viewBatch(batch);
      for (let at = 0; at < view.count; at++) {
        const role = roleOfItem(view.item(at));
        if (role !== 'bare' || !format?.keeps.includes('features') || ++count === MOST_RECORDS) return role;
      }
    }
  } catch (error) {
    // The error is shown when the file is opened.
    if (!(error instanceof SeqError)) throw error;
  }
  return count > 0 ? 'bare' : 'other';
}
