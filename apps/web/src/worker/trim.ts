import { findQualityRange, SeqError, type SeqRecord, serialize } from '@seq/core';
import type { Conversion } from './convert.js';
import { rangeOf } from './draw.js';
import { loadAllFormats } from './load-formats.js';
import { WarningLog } from './problems.js';

export interface Trimmed extends Conversion {
  readonly length: number;
}

/** What a chromatogram leaves unshaded by default. */
function usualRange({ trace, quality, length, id }: SeqRecord): { start: number; end: number } {
  // Files without qualities often hold a zero for each.
  const hasScores = quality && (quality.some(Boolean) || !trace?.sampleCount);
  const range = trace?.clip ?? (hasScores ? findQualityRange(quality) : { start: 1, end: length });
  if (range && range.start <= range.end) return range;
  throw new SeqError('missing-data', 'trimming keeps no base of this read; type the bases to keep', { record: id });
}

/** The part of a read that its picture leaves unshaded, in a format. */
export async function trimmed(read: SeqRecord, keep: string, formatName: string): Promise<Trimmed> {
  const { start, end } = rangeOf(keep, read.length) ?? usualRange(read);
  const log = new WarningLog();
  const kept = read.truncate(start, end, { onWarning: log.onWarning });
  const format = (await loadAllFormats()).find(({ name, kind }) => name === formatName && kind === 'sequence');
  const bytes = serialize([kept], { format }) as Uint8Array<ArrayBuffer>;
  return { blob: new Blob([bytes], { type: 'application/octet-stream' }), warnings: log.result(), length: kept.length };
}
