import { type BatchSource, type SeqRecord, trimByQuality, type TrimOptions } from '@seq/core';
import { type QualityRangeFinder, qualityRangeFinder, SpanList } from '@seq/core/toolkit';
import { PackedCursor } from '../cursor.js';
import { changing, type PackedEdit, type StreamOptions } from './step.js';

/** Only the spans change. */
function trimPacked(options: TrimOptions): PackedEdit {
  const finders: QualityRangeFinder[] = [];
  const spans = new SpanList();
  return (packed) => {
    const { bytes, qualityOffset } = packed;
    if (qualityOffset === undefined) return undefined;
    const find = (finders[qualityOffset] ??= qualityRangeFinder(options, qualityOffset));
    spans.clear();
    for (const cursor = new PackedCursor(packed); cursor.next();) {
      const { start, qualityStart } = cursor;
      const range = find(bytes, qualityStart, qualityStart + cursor.length);
      const before = range ? range.start - 1 : 0;
      spans.add(
        cursor.titleStart,
        cursor.titleEnd,
        start + before,
        start + (range?.end ?? 0),
        qualityStart + before,
        cursor.isPlainDna,
      );
    }
    return { ...packed, spans: spans.take(bytes) };
  };
}

/** Cuts each read down to its best stretch, as `trimByQuality` does. A read with no good call becomes empty. */
export function trimRecords(source: BatchSource<SeqRecord>, options: TrimOptions & StreamOptions = {}): BatchSource<SeqRecord> {
  // A bad cutoff is the caller's fault and no record's, so it is refused here.
  qualityRangeFinder(options);
  const plain = (record: SeqRecord): SeqRecord => trimByQuality(record, options);
  return changing(source, () => ({ needs: ['quality'], plain, fast: trimPacked(options) }), options);
}
