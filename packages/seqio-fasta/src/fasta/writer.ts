import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { decodeText, Gatherer, joinTitle, requireResidues, SpanCursor, splitTitle } from '@seq/core/toolkit';

export type FastaOptions = { readonly lineWidth: number };

const LINE_FEED = 10;
const TITLE_MARK = 62;
// Text is passed on in pieces of about this size, so that no string grows past the limit.
const TEXT_SIZE = 16_384;

export function createFastaWriter(context: WriteContext<FastaOptions>): FormatWriter<SeqRecord> {
  const width = context.options.lineWidth || 2 ** 31;
  const gatherer = new Gatherer(context.output);
  return {
    write(record) {
      requireResidues(record);
      const { residues } = record;
      let text = `>${joinTitle(record, context)}\n`;
      for (let at = 0; at < residues.length; at += width) {
        text += `${residues.slice(at, at + width)}\n`;
        if (text.length < TEXT_SIZE) continue;
        context.output(text);
        text = '';
      }
      context.output(text);
    },

    writePacked({ bytes, spans, ascii }) {
      gatherer.begin(bytes);
      for (const span = new SpanCursor(spans); span.next();) {
        if (ascii) gatherer.add(span.titleStart, span.titleEnd, LINE_FEED, TITLE_MARK);
        else {
          gatherer.flush();
          context.output(`>${joinTitle(splitTitle(decodeText(bytes.subarray(span.titleStart, span.titleEnd))), context)}\n`);
        }
        gatherer.addLines(span.start, span.end, width);
      }
      gatherer.flush();
      return true;
    },
  };
}
