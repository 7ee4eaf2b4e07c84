import type { Field, FormatWriter, SeqRecord, TraceChunk, WriteContext } from '@seq/core';
import { accuraciesOf, BASES, completeTrace, cutoffsOf, encodeText, joinBytes, packIntegers } from '@seq/core/toolkit';
import { unsignedChannels, warnOfTraceLoss } from '@seq/core/toolkit';
import { writeChunks } from './chunks.js';
import { encodeDeltas, encodeNarrowed } from './codecs/words.js';
import { encodeZlib } from './codecs/zlib.js';
import { writeAccuracies } from './scores.js';

function chunk(type: string, data: Uint8Array, metadata: Uint8Array = new Uint8Array(0)): TraceChunk {
  const compressed = encodeZlib(data);
  return { type, metadata, data: compressed.length < data.length ? compressed : data };
}

/** Words that change slowly, as small differences. The first word holds the zero that marks raw data. */
function smoothWords(lists: readonly Int32Array[], size: 2 | 4, rounds: number): Uint8Array {
  const raw = joinBytes([new Uint8Array(size), ...lists.map((words) => packIntegers(words, size))]);
  return encodeNarrowed(encodeDeltas(raw, size, rounds), size);
}

/** Named comments share a TEXT chunk, and each piece of free text has a COMM chunk. */
function commentChunks(comments: readonly Field[], context: WriteContext): TraceChunk[] {
  function clean(text: string): string {
    if (text.includes('\0')) context.warn('data-loss', 'a zero byte in a comment is written as a space');
    return text.replaceAll('\0', ' ');
  }
  const pairs = comments.flatMap(([name, value]) => (name ? [`${clean(name)}\0${clean(value)}\0`] : []));
  const free = comments.flatMap(([name, value]) => (name ? [] : [chunk('COMM', encodeText(`\0${clean(value)}`))]));
  return pairs.length > 0 ? [chunk('TEXT', encodeText(`\0${pairs.join('')}\0`)), ...free] : free;
}

export function createZtrWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      const trace = completeTrace(record, context);
      warnOfTraceLoss(record, context, 'ztr', ['samples', 'peaks', 'accuracies', 'comments', 'chunks']);
      const channels = unsignedChannels(trace, context);
      const { baseline } = channels;
      const calls = encodeText(record.residues);
      const chunks = [
        chunk(
          'SMP4',
          smoothWords(
            BASES.map((base) => channels[base]),
            2,
            3,
          ),
          encodeText(baseline > 0 ? `OFFS\0${baseline}\0` : ''),
        ),
        chunk('BASE', joinBytes(['\0', calls])),
        chunk('BPOS', smoothWords([trace.peaks], 4, 1)),
        chunk('CNF4', writeAccuracies(accuraciesOf(record, context), calls)),
        ...commentChunks(trace.comments, context),
        chunk('CLIP', joinBytes(['\0', packIntegers(cutoffsOf(trace.clip, calls.length), 4)])),
        ...(trace.chunks ?? []).map(({ type, metadata, data }) => chunk(type, joinBytes(['\0', data]), metadata)),
      ];
      // More programs read version 1.2, but baselines and named metadata came with 1.3.
      context.output(writeChunks(baseline > 0 || (trace.chunks && trace.header?.version === '1.3') ? 3 : 2, chunks));
    },
  };
}
