import { type Limits, type ParseContext, type Parser, type PerBase, SeqError, type SeqRecord } from '@seq/core';
import { clipFromCutoffs, emitTraceRead, parseTraceComments, perBase, wholeParser } from '@seq/core/toolkit';
import { Cursor } from './cursor.js';
import { readSamples } from './samples.js';

const SECTION = { callsAndPeaks: 1, samples: 2, notes: 3, accuracies: 4, quality: 5, calls: 11, peaks: 12, end: 999 };
/** By the low four bits of a call in the oldest files. */
const OLD_CALLS = 'NATNGNNNCNNNNNNN';

/** What the sections of a file hold. */
interface Contents {
  readonly calls?: Uint8Array;
  readonly callsOffset?: number;
  readonly peaks?: Int32Array;
  readonly samples?: () => PerBase<Int32Array>;
  readonly cutoffs?: readonly [left: number, right: number];
  readonly text?: Uint8Array;
  readonly accuracies?: PerBase<Uint8Array>;
  readonly quality?: Uint8Array;
  readonly scoresOffset?: number;
}

function readCallsAndPeaks(cursor: Cursor): Contents {
  const peaks = new Int32Array(cursor.count());
  const pairs = cursor.bytes(2 * peaks.length, 'the calls');
  const calls = new Uint8Array(peaks.length).map((_, at) => OLD_CALLS.charCodeAt(pairs[2 * at + 1]! & 15));
  let peak = 0;
  return { calls, peaks: peaks.map((_, at) => (peak += pairs[2 * at]!)) };
}

function readPeaks(cursor: Cursor): Int32Array {
  let peak = 0;
  return new Int32Array(cursor.count()).map(() => {
    const byte = cursor.number('a peak', 1);
    const step = byte < 254 ? byte : cursor.number('a peak', 2) * (byte === 254 ? -1 : 1);
    return (peak += step - 32);
  });
}

function readNotes(cursor: Cursor): Contents {
  const cutoffs = [cursor.number('a clip point') | 0, cursor.number('a clip point') | 0] as const;
  cursor.bytes(8, 'the first format and the highest sample');
  return { cutoffs, text: cursor.bytes(cursor.number('the size of the comments'), 'the comments') };
}

/** The sizes that sections declare are not all right, so only an unknown section's is trusted. */
function readSection(cursor: Cursor, id: number, size: number, limits: Limits): Contents {
  const { offset } = cursor;
  if (id === SECTION.callsAndPeaks) return { ...readCallsAndPeaks(cursor), callsOffset: offset };
  if (id === SECTION.calls) return { calls: cursor.bytes(cursor.count(), 'the calls'), callsOffset: offset };
  if (id === SECTION.peaks) return { peaks: readPeaks(cursor) };
  if (id === SECTION.samples) return { samples: readSamples(cursor, limits) };
  if (id === SECTION.notes) return readNotes(cursor);
  if (id === SECTION.quality || id === SECTION.accuracies) {
    const count = cursor.number('the number of scores');
    const scores = (): Uint8Array => cursor.bytes(count, 'the scores').slice();
    return { scoresOffset: offset, ...(id === SECTION.quality ? { quality: scores() } : { accuracies: perBase(scores) }) };
  }
  cursor.bytes(size, `section ${id}`);
  return {};
}

export function createCtfParser(context: ParseContext<SeqRecord>): Parser {
  return wholeParser(context, (bytes) => {
    const cursor = new Cursor(bytes);
    const contents: Contents = {};
    cursor.mark();
    for (let id; id !== SECTION.end; cursor.mark()) {
      id = cursor.number('a section');
      Object.assign(contents, readSection(cursor, id, cursor.number('the size of a section'), context.limits));
    }
    const { calls = new Uint8Array(0), callsOffset = 0, peaks, samples, cutoffs = [0, 0], text, accuracies, quality } = contents;
    const odd = [quality, accuracies?.A].find((scores) => scores && scores.length !== calls.length);
    if (odd)
      throw new SeqError('corrupt', `expected ${calls.length} scores, found ${odd.length}`, { offset: contents.scoresOffset });
    emitTraceRead(context, {
      calls,
      offset: callsOffset,
      accuracies,
      quality,
      comments: text ? parseTraceComments(text) : [],
      trace: () => ({
        ...(samples?.() ?? perBase(() => [])),
        peaks,
        clip: clipFromCutoffs(cutoffs[0], cutoffs[1], calls.length),
        header: { format: 'ctf' },
      }),
    });
  });
}
