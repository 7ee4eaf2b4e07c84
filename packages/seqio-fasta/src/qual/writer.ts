import { type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { joinTitle } from '@seq/core/toolkit';

const SCORES_PER_LINE = 20;

export function createQualWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      const { quality = new Uint8Array(0) } = record;
      if (quality.length < record.length)
        throw new SeqError('missing-data', 'expected quality scores, and the record has none', { record: record.id });
      context.output(`>${joinTitle(record, context)}\n`);
      for (let at = 0; at < quality.length; at += SCORES_PER_LINE)
        context.output(`${quality.subarray(at, at + SCORES_PER_LINE).join(' ')}\n`);
    },
  };
}
