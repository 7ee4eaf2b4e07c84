import { type FormatWriter, type PackedRecords, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { decodeAscii, Gatherer, joinTitle, requireResidues, SpanCursor } from '@seq/core/toolkit';
import type { Encoding } from './encoding.js';
import { PLUS, TITLE_MARK } from './record.js';
import { toSolexaScores } from './solexa.js';

export type FastqOptions = { readonly fillQuality: number };

const LINE_FEED = 10;

/** Whether a record's bytes are four lines, with a bare "+" and nothing to spare. */
function isLaidOut(bytes: Uint8Array, { titleStart, titleEnd, start, end, qualityStart }: SpanCursor): boolean {
  return (
    start === titleEnd + 1 &&
    qualityStart === end + 3 &&
    bytes[titleStart - 1] === TITLE_MARK &&
    bytes[titleEnd] === LINE_FEED &&
    bytes[end] === LINE_FEED &&
    bytes[end + 1] === PLUS &&
    bytes[end + 2] === LINE_FEED &&
    bytes[qualityStart + end - start] === LINE_FEED
  );
}

export function createFastqWriter(context: WriteContext<FastqOptions>, { offset, isSolexa }: Encoding): FormatWriter<SeqRecord> {
  const gatherer = new Gatherer(context.output);
  const highest = 126 - offset;
  let spelled = new Uint8Array(0);

  function qualityOf({ quality, length, id }: SeqRecord): Uint8Array {
    const { fillQuality } = context.options;
    if (quality) return quality;
    if (fillQuality > 0 || length === 0) return new Uint8Array(length).fill(Math.min(fillQuality, 255));
    throw new SeqError(
      'missing-data',
      'expected quality scores, and the record has none; the option fillQuality supplies a score',
      { record: id },
    );
  }

  function spell(scores: ArrayLike<number>, record: string): string {
    if (spelled.length < scores.length) spelled = new Uint8Array(2 * scores.length);
    let isCapped = false;
    for (let at = 0; at < scores.length; at++) {
      isCapped ||= scores[at]! > highest;
      spelled[at] = Math.min(scores[at]!, highest) + offset;
    }
    if (isCapped) context.warn('data-loss', `scores above ${highest} are written as ${highest}`, { record });
    return decodeAscii(spelled, 0, scores.length);
  }

  function addLines({ titleStart, titleEnd, start, end, qualityStart }: SpanCursor): void {
    gatherer.add(titleStart, titleEnd, LINE_FEED, TITLE_MARK);
    gatherer.add(start, end, LINE_FEED);
    gatherer.add(end, end, LINE_FEED, PLUS);
    gatherer.add(qualityStart, qualityStart + end - start, LINE_FEED);
  }

  return {
    write(record) {
      requireResidues(record);
      const quality = qualityOf(record);
      const scores = spell(isSolexa ? toSolexaScores(quality, record) : quality, record.id);
      context.output(`@${joinTitle(record, context)}\n${record.residues}\n+\n${scores}\n`);
    },

    writePacked({ bytes, spans, qualityOffset, ascii }: PackedRecords) {
      if (isSolexa || qualityOffset !== offset || !ascii) return false;
      gatherer.begin(bytes);
      // Records that stand in the bytes just as they would be written are passed on in runs.
      let [runStart, runEnd] = [0, 0];
      for (const span = new SpanCursor(spans); span.next();) {
        const { titleStart, length, qualityStart } = span;
        const isVerbatim = isLaidOut(bytes, span);
        if (!isVerbatim || titleStart - 1 !== runEnd) {
          if (runEnd > runStart) gatherer.add(runStart, runEnd);
          runStart = runEnd = titleStart - 1;
        }
        if (isVerbatim) runEnd = qualityStart + length + 1;
        else addLines(span);
      }
      if (runEnd > runStart) gatherer.add(runStart, runEnd);
      gatherer.flush();
      return true;
    },
  };
}
