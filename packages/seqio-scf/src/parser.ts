import { type Field, type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import { BinaryFile, clipFromCutoffs, emitTraceRead, parseTraceComments, wholeParser } from '@seq/core/toolkit';
import { readCalls } from './calls.js';
import { CALL_SIZE, HEADER_SIZE, readHeader, type ScfHeader } from './header.js';
import { BASELINE_COMMENT, readSamples } from './samples.js';

function section(file: BinaryFile, offset: number, size: number, what: string): Uint8Array {
  if (size > 0 && offset < HEADER_SIZE)
    throw new SeqError('corrupt', `expected ${what} after the header, not within it`, { offset });
  return file.section(offset, size, what);
}

function readComments(file: BinaryFile, { commentsOffset: offset, commentsSize: size }: ScfHeader): Field[] {
  // Some programs count a final zero byte that they do not write.
  const lacksZero = offset + size === file.bytes.length + 1;
  return parseTraceComments(section(file, offset, lacksZero ? size - 1 : size, 'the comments'));
}

const isBaseline = ([name, value]: Field): boolean => name === BASELINE_COMMENT && /^\d{1,5}$/.test(value);

export function createScfParser(context: ParseContext<SeqRecord>): Parser {
  return wholeParser(context, (bytes) => {
    const file = new BinaryFile(bytes);
    const header = readHeader(file);
    const { samples, bases } = header;
    section(file, header.samplesOffset, 4 * samples * header.sampleSize, `${samples} samples`);
    section(file, header.basesOffset, bases * CALL_SIZE, `${bases} calls`);
    const comments = readComments(file, header);
    const privateData = section(file, header.privateOffset, header.privateSize, 'the private data');
    const { calls, peaks, accuracies } = readCalls(file, header);
    emitTraceRead(context, {
      calls,
      offset: header.basesOffset,
      accuracies,
      comments: comments.filter((comment) => !isBaseline(comment)),
      trace: () => ({
        ...readSamples(file, header, Number(comments.find(isBaseline)?.[1] ?? 0)),
        peaks,
        clip: clipFromCutoffs(header.basesLeftClip, bases + 1 - header.basesRightClip, bases),
        header,
        privateData: privateData.slice(),
      }),
    });
  });
}
