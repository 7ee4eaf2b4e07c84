import type { FormatWriter, SeqRecord, Trace, TraceTag, WriteContext } from '@seq/core';
import { BASES, completeTrace, cutoffsOf, encodeText, extremes, formatTraceComments, warnOfTraceLoss } from '@seq/core/toolkit';
import { type AbiCalls, clipOf, readCalls } from './calls.js';
import { channelOrder, PROCESSED, readChannels, USUAL_ORDER } from './channels.js';
import { COMMENTS_TAG, readComments } from './comments.js';
import { writeDirectory } from './directory.js';
import { findTag, integerTag, makeTag, textOf, textTag, TYPE } from './tag.js';

type Tags = readonly TraceTag[];

/** Tags with a value for each call, which mean nothing once the calls have changed. */
const PER_CALL = ['P1AM', 'P1RL', 'P1WD', 'P2AM', 'P2BA', 'P2RL'];
const MAX_SAMPLE = 32_767;

const keyOf = ({ name, number }: TraceTag): string => name + number;
const same = (a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean =>
  a.length === b.length && Array.prototype.every.call(a, (value, at) => value === b[at]);
const sameCalls = (a: AbiCalls, b: AbiCalls): boolean =>
  a.residues === b.residues && same(a.quality, b.quality) && same(a.peaks, b.peaks);

/** The tags with some replaced where they stand, and the others added. */
function put(tags: Tags, changes: Tags): Tags {
  return [...new Map([...tags, ...changes].map((tag) => [keyOf(tag), tag])).values()];
}

function withChannels(tags: Tags, trace: Trace, context: WriteContext): Tags {
  const stored = readChannels(tags);
  if (BASES.every((base) => same(stored[base], trace[base]))) return tags;
  const order = channelOrder(tags) ?? USUAL_ORDER;
  const [lowest, highest] = extremes(trace.A, trace.C, trace.G, trace.T);
  const scale = Math.min(1, MAX_SAMPLE / Math.max(1, highest, -lowest - 1));
  if (scale < 1) context.warn('data-loss', 'the samples are scaled down to fit in 15 bits');
  const scaled = (samples: Int32Array): Int32Array => samples.map((sample) => sample * scale);
  const channels = BASES.map((base) => integerTag('DATA', PROCESSED + order.indexOf(base), scaled(trace[base])));
  return put(tags, [...channels.sort((a, b) => a.number - b.number), makeTag('FWO_', 1, TYPE.char, encodeText(order))]);
}

/** Both sets of calls stay as they were if the record still has one of them. Otherwise both become the record's. */
function withCalls(tags: Tags, record: SeqRecord, trace: Trace, context: WriteContext): Tags {
  const { residues, quality, id } = record;
  const [original, edited] = [readCalls(tags, 'original'), readCalls(tags, 'edited')];
  const own = { residues, quality, peaks: record.trace?.peaks ?? trace.peaks };
  if (sameCalls(own, original) || sameCalls(own, edited)) return tags;
  if (!sameCalls(original, edited))
    context.warn('data-loss', "the calls have changed, so the record's replace both the original and the edited ones", {
      record: id,
    });
  if (tags.some(({ name }) => PER_CALL.includes(name)))
    context.warn('data-loss', `the calls have changed, so the tags ${PER_CALL.join(', ')} are left out`, { record: id });
  const changes = [1, 2].flatMap((number) => [
    makeTag('PBAS', number, TYPE.char, encodeText(residues)),
    ...(quality ? [makeTag('PCON', number, TYPE.char, quality)] : []),
    integerTag('PLOC', number, trace.peaks),
  ]);
  const kept = tags.filter(({ name }) => !PER_CALL.includes(name) && (quality || name !== 'PCON'));
  return put(kept, changes);
}

function withClip(tags: Tags, { clip, callCount }: Trace): Tags {
  const [left, right] = cutoffsOf(clip, callCount);
  if (same([left, right], cutoffsOf(clipOf(tags, callCount), callCount))) return tags;
  return put(tags, [integerTag('phTR', 1, clip ? [left, right - 2] : [-1, -1])]);
}

function withComments(tags: Tags, trace: Trace, context: WriteContext): Tags {
  const name = trace.comment('NAME');
  const stored = findTag(tags, 'SMPL');
  const named = name === undefined || (stored && textOf(stored)?.trim()) === name ? tags : put(tags, [textTag('SMPL', name)]);
  const text = formatTraceComments(trace.comments, context);
  if (text === formatTraceComments(readComments(named), context)) return named;
  return put(named, [makeTag(COMMENTS_TAG, 1, TYPE.cString, encodeText(`${text}\0`))]);
}

export function createAbiWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      const trace = completeTrace(record, context);
      warnOfTraceLoss(record, context, 'abi', ['samples', 'peaks', 'comments', 'tags']);
      // Calls come first, since whether a file has peaks decides which channels it is read with.
      const called = withCalls(trace.tags ?? [], record, trace, context);
      context.output(writeDirectory(withComments(withClip(withChannels(called, trace, context), trace), trace, context)));
    },
  };
}
