import type { ParseContext, Parser, SeqRecord, TraceFields, TraceTag } from '@seq/core';
import { BASES, emitTraceRead, wholeParser } from '@seq/core/toolkit';
import { type AbiCallSet, callsOf, callTag, clipOf, peaksOf, qualityOf } from './calls.js';
import { channelOrder, hasProcessedChannels, readChannels, USUAL_ORDER } from './channels.js';
import { readComments } from './comments.js';
import { readDirectory } from './directory.js';

export type AbiOptions = { readonly calls: AbiCallSet | 'auto' };
type Context = ParseContext<SeqRecord, AbiOptions>;

function channelsOf(tags: readonly TraceTag[], context: Context): TraceFields {
  const channels = readChannels(tags);
  const absent = BASES.filter((base) => channels[base].length === 0);
  const warn = (reason: string): void => context.warn('missing-data', `the file ${reason}`);
  if (absent.length === BASES.length) warn('has no processed channels');
  else {
    if (!hasProcessedChannels(tags)) warn('has no processed channels, so the raw ones are read');
    if (absent.length > 0) warn(`has no channel for ${absent.join(' or ')}`);
    if (!channelOrder(tags)) warn(`does not give the order of its channels, so ${USUAL_ORDER} is assumed`);
  }
  return channels;
}

/** Other programs show the edited calls, so a reader who chose neither set must hear that they differ. */
function warnOfEdits(tags: readonly TraceTag[], context: Context): void {
  const [original, edited] = [callsOf(tags, 'original'), callsOf(tags, 'edited')];
  // Editors differ in letter case, which is no edit.
  if (original.length === edited.length && original.every((code, at) => (code | 32) === (edited[at]! | 32))) return;
  const found = `the file's ${edited.length} edited calls differ from its ${original.length} original ones, which are read`;
  context.warn('suspicious', `${found}; choose with the option calls (--read-set calls=edited or calls=original)`);
}

function readFile(bytes: Uint8Array, context: Context): void {
  const { version, tags } = readDirectory(bytes);
  const set = context.options.calls === 'edited' ? 'edited' : 'original';
  if (context.options.calls === 'auto') warnOfEdits(tags, context);
  const calls = callsOf(tags, set);
  const quality = qualityOf(tags, set, calls.length);
  const comments = readComments(tags, !context.wants('trace'));
  const offsetOf = (data: Uint8Array): number => Math.max(0, data.byteOffset - bytes.byteOffset);

  const scores = callTag(tags, 'PCON', set)?.data;
  if (calls.length === 0) context.warn('missing-data', 'the file has no base calls');
  else if (!scores?.length) context.warn('missing-data', 'the file has no quality scores');
  else if (!quality) {
    const reason = `there are ${scores.length} quality scores for ${calls.length} calls, so the record has none`;
    context.warn('length-mismatch', reason, { offset: offsetOf(scores) });
  }
  if (!comments.some(([name]) => name.trim() === 'NAME'))
    context.warn('missing-data', 'the file has no sample name, so the record is named after the file');

  emitTraceRead(context, {
    calls,
    offset: offsetOf(calls),
    quality,
    comments,
    trace: () => ({
      ...channelsOf(tags, context),
      peaks: peaksOf(tags, set),
      clip: clipOf(tags, calls.length),
      header: { format: 'abi', version },
      tags,
    }),
  });
}

export function createAbiParser(context: Context): Parser {
  return wholeParser(context, (bytes) => readFile(bytes, context), { keepsBytes: context.wants('trace') });
}
