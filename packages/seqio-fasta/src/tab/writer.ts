import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { Gatherer, joinTitle, requireResidues, SpanCursor } from '@seq/core/toolkit';

const TAB = 9;
const LINE_FEED = 10;
// Other readers take all of the first column for the id.
const NO_DESCRIPTIONS = 'tab cannot hold descriptions, so they are left out';
const FORMULA = 'an id or sequence starts with a sign that a spreadsheet takes for a formula; import the columns as text';

/** Whether a character code is that of "=", "+", "-" or "@". */
const isSign = (code: number): boolean => code === 61 || code === 43 || code === 45 || code === 64;

export function createTabWriter(context: WriteContext): FormatWriter<SeqRecord> {
  const gatherer = new Gatherer(context.output);
  let hasWarned = false;
  return {
    write(record) {
      requireResidues(record);
      const { id, description, residues } = record;
      if (description) context.warn('data-loss', NO_DESCRIPTIONS);
      if (isSign(id.charCodeAt(0)) || isSign(residues.charCodeAt(0))) context.warn('suspicious', FORMULA);
      context.output(`${joinTitle({ id, description: '' }, context)}\t`);
      context.output(residues);
      context.output('\n');
    },

    writePacked({ bytes, spans, ascii }) {
      if (!ascii) return false;
      let [hasDescription, hasSign] = [false, false];
      gatherer.begin(bytes);
      for (const span = new SpanCursor(spans); span.next();) {
        const { titleStart, titleEnd, start, end } = span;
        let idEnd = titleStart;
        while (idEnd < titleEnd && bytes[idEnd]! > 32) idEnd++;
        hasDescription ||= idEnd < titleEnd;
        hasSign ||= (titleStart < idEnd && isSign(bytes[titleStart]!)) || (start < end && isSign(bytes[start]!));
        gatherer.add(titleStart, idEnd, TAB);
        gatherer.add(start, end, LINE_FEED);
      }
      gatherer.flush();
      // Making a warning for every batch takes time, and only the first is shown.
      if (hasDescription && !hasWarned) context.warn('data-loss', NO_DESCRIPTIONS);
      hasWarned ||= hasDescription;
      if (hasSign) context.warn('suspicious', FORMULA);
      return true;
    },
  };
}
