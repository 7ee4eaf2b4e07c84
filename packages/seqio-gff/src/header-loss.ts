import type { Annotations, SeqRecord, WriteContext } from '@seq/core';

/** Warns if a record's header says more than the `kept` fields. */
export function warnOfHeader(
  format: string,
  { annotations, accession, id }: SeqRecord,
  kept: readonly (keyof Annotations)[],
  context: Pick<WriteContext, 'warn'>,
): void {
  const isLost = (key: string): boolean => !kept.includes(key as keyof Annotations);
  if (Object.keys(annotations).some(isLost) || (accession !== 'unknown' && accession !== id))
    context.warn('data-loss', `${format} cannot hold header annotations such as the accession and lineage, so they are left out`);
}
