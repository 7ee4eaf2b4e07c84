import { type BatchSource, type SeqRecord, trimByQuality, type TrimOptions } from '@seq/core';
import { type QualityRangeFinder, qualityRangeFinder, SpanList } from '@seq/core/toolkit';
import { PackedCursor } from '../cursor.js';
import { changing, type PackedEdit, type StreamOptions } from './step.js';

/** Only the spans change. */
function trimPacked(find: QualityRangeFinder): PackedEdit {
  const spans = new SpanList();
  return (packed) => {
    const { bytes, qualityOffset } = packed;
    if (qualityOffset === undefined) return undefined;
    spans.clear();
    for (const cursor = new PackedCursor(packed); cursor.next();) {
      const { start, qualityStart } = cursor;
      const range = find(bytes, qualityStart, qualityStart + cursor.length, qualityOffset);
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
  const find = qualityRangeFinder(options);
  const plain = (record: SeqRecord): SeqRecord => trimByQuality(record, options);
  return changing(source, () => ({ needs: ['quality'], plain, fast: trimPacked(find) }), options);
}
