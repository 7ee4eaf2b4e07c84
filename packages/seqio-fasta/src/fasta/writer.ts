import type { FormatWriter, PackedRecords, SeqRecord, WriteContext } from '@seq/core';
import { decodeText, encodeText, Gatherer, joinTitle, requireResidues, SPAN_SIZE } from '@seq/core/toolkit';

export type FastaOptions = { readonly lineWidth: number };

const LINE_FEED = 10;
const TITLE_MARK = 62;
// Below this, joining strings is quicker than a trip through the kernel.
const SHORT_SEQUENCE = 2048;

export function createFastaWriter(context: WriteContext<FastaOptions>): FormatWriter<SeqRecord> {
  const width = context.options.lineWidth || 2 ** 31;
  const gatherer = new Gatherer(context.output);

  function addLines(start: number, end: number): void {
    for (let at = start; at < end; at += width) gatherer.add(at, Math.min(at + width, end), LINE_FEED);
  }

  return {
    write(record) {
      requireResidues(record);
      const { residues } = record;
      let text = `>${joinTitle(record, context)}\n`;
      if (residues.length < SHORT_SEQUENCE) {
        for (let at = 0; at < residues.length; at += width) text += `${residues.slice(at, at + width)}\n`;
        return context.output(text);
      }
      context.output(text);
      gatherer.begin(encodeText(residues));
      addLines(0, residues.length);
      gatherer.flush();
    },

    writePacked({ bytes, spans, ascii }: PackedRecords) {
      gatherer.begin(bytes);
      for (let at = 0; at < spans.length; at += SPAN_SIZE) {
        const titleStart = spans[at]!;
        if (ascii) {
          gatherer.add(titleStart, titleStart, TITLE_MARK);
          gatherer.add(titleStart, spans[at + 1]!, LINE_FEED);
        } else {
          gatherer.flush();
          context.output(`>${decodeText(bytes.subarray(titleStart, spans[at + 1]))}\n`);
        }
        addLines(spans[at + 2]!, spans[at + 3]!);
      }
      gatherer.flush();
      return true;
    },
  };
}
