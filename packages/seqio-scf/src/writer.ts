import { type Field, type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { accuraciesOf, completeTrace, cutoffsOf, encodeText, extremes, formatTraceComments, quote } from '@seq/core/toolkit';
import { unsignedChannels, warnOfTraceLoss, withComment } from '@seq/core/toolkit';
import { writeCalls } from './calls.js';
import { CALL_SIZE, HEADER_SIZE, type ScfHeader, writeHeader } from './header.js';
import { BASELINE_COMMENT, writeSamples } from './samples.js';

export type ScfOptions = { readonly version: number; readonly comments: string };

function parseCommentsOption(text: string): Field[] {
  const items = text.split(text.includes('\n') ? '\n' : ';').map((item) => item.trim());
  return items.filter(Boolean).map((item) => {
    const at = item.indexOf('=');
    if (at < 1) throw new SeqError('invalid-argument', `expected NAME=VALUE in scf's option comments, found ${quote(item)}`);
    return [item.slice(0, at), item.slice(at + 1)];
  });
}

export function createScfWriter(context: WriteContext<ScfOptions>): FormatWriter<SeqRecord> {
  const given = parseCommentsOption(context.options.comments);
  return {
    write(record) {
      const trace = completeTrace(record, context);
      warnOfTraceLoss(record, context, 'scf', ['samples', 'peaks', 'accuracies', 'comments', 'privateData']);

      const channels = unsignedChannels(trace, context);
      const { A, C, G, T, baseline } = channels;
      const added: Field[] = baseline > 0 ? [...given, [BASELINE_COMMENT, String(baseline)]] : given;
      const fields = added.reduce((list, [name, value]) => withComment(list, name, value), trace.comments);
      const comments = encodeText(`${formatTraceComments(fields, context)}\0`);

      const { sampleCount, callCount, peaks, privateData = new Uint8Array(0) } = trace;
      const former = trace.header?.format === 'scf' ? trace.header : undefined;
      const sampleSize = former?.sampleSize === 1 && extremes(A, C, G, T)[1] < 256 ? 1 : 2;
      const basesOffset = HEADER_SIZE + 4 * sampleCount * sampleSize;
      const commentsOffset = basesOffset + CALL_SIZE * callCount;
      const [left, right] = cutoffsOf(trace.clip, callCount);
      const header: ScfHeader = {
        format: 'scf',
        version: `${context.options.version}.00`,
        samples: sampleCount,
        samplesOffset: HEADER_SIZE,
        sampleSize,
        bases: callCount,
        basesOffset,
        basesLeftClip: left,
        basesRightClip: callCount + 1 - right,
        codeSet: Number(former?.codeSet ?? 0),
        commentsOffset,
        commentsSize: comments.length,
        privateOffset: commentsOffset + comments.length,
        privateSize: privateData.length,
      };
      const calls = { calls: encodeText(record.residues), peaks, accuracies: accuraciesOf(record, context) };
      for (const part of [writeHeader(header), writeSamples(channels, header), writeCalls(calls, header), comments, privateData])
        context.output(part);
    },
  };
}
