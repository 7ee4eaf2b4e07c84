import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { decodeText, Gatherer, joinTitle, requireResidues, SpanCursor, splitTitle, versionedId } from '@seq/core/toolkit';

export type FastaOptions = { readonly lineWidth: number; readonly id: string };

const LINE_FEED = 10;
const TITLE_MARK = 62;
// Text is passed on in pieces of about this size, so that no string grows past the limit.
const TEXT_SIZE = 16_384;

export function createFastaWriter(context: WriteContext<FastaOptions>): FormatWriter<SeqRecord> {
  const width = context.options.lineWidth || 2 ** 32;
  const isVersioned = context.options.id === 'accession.version';
  const gatherer = new Gatherer(context.output);
  /** How many residues are on the line that the last piece left open. */
  let column = 0;

  function addTitle(bytes: Uint8Array, ascii: boolean, { titleStart, titleEnd }: SpanCursor): void {
    if (ascii) return gatherer.add(titleStart, titleEnd, LINE_FEED, TITLE_MARK);
    gatherer.flush();
    context.output(`>${joinTitle(splitTitle(decodeText(bytes.subarray(titleStart, titleEnd))), context)}\n`);
  }

  /** Fills the open line, adds whole lines, and leaves the rest open unless the record ends. */
  function addPiece({ start, end }: SpanCursor, isLast: boolean): void {
    const linesStart = Math.min(end, start + ((width - column) % width));
    if (column > 0) gatherer.add(start, linesStart, isLast || column + linesStart - start === width ? LINE_FEED : 0);
    const linesEnd = isLast ? end : end - ((end - linesStart) % width);
    gatherer.addLines(linesStart, linesEnd, width);
    gatherer.add(linesEnd, end);
    column = isLast ? 0 : (column + end - start) % width;
  }

  return {
    takesPieces: true,
    needs: isVersioned ? ['annotations'] : [],

    write(record) {
      requireResidues(record);
      const { residues, description, layout } = record;
      let text = `>${joinTitle(isVersioned ? { id: versionedId(record), description, layout } : record, context)}\n`;
      for (let at = 0; at < residues.length; at += width) {
        text += `${residues.slice(at, at + width)}\n`;
        if (text.length < TEXT_SIZE) continue;
        context.output(text);
        text = '';
      }
      context.output(text);
    },

    writePacked({ bytes, spans, ascii, fields, piece }) {
      if (isVersioned && fields) return false;
      gatherer.begin(bytes);
      for (const span = new SpanCursor(spans); span.next();) {
        const { titleEnd, start, end } = span;
        // The first two lines of a FASTQ read are copied as one.
        if (start === titleEnd + 1 && end > start && end - start <= width && ascii && !piece && bytes[titleEnd] === LINE_FEED) {
          gatherer.add(span.titleStart, end, LINE_FEED, TITLE_MARK);
          continue;
        }
        if (!piece || piece === 'first') addTitle(bytes, ascii, span);
        if (piece) addPiece(span, piece === 'last');
        else gatherer.addLines(start, end, width);
      }
      gatherer.flush();
      return true;
    },
  };
}
