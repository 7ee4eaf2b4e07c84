import type { WriteContext } from '../format/writer.js';
import { requireNucleotides } from '../model/complement.js';
import type { SeqRecord } from '../model/record.js';
import { requireResidues } from '../model/sequence.js';
import { clipOfRead, isPoorEnd } from './clip.js';
import { withTitle } from './comments.js';
import { BASES, type PerBase, perBase } from '../model/trace-fields.js';
import { evenPeaks, synthesizeChannels } from './synthesize.js';
import { Trace } from '../model/trace.js';
import { extremes, resized } from '../model/trace-values.js';

type Warner = Pick<WriteContext, 'warn'>;

const MAX_SYNTHETIC_SAMPLES = 2_000_000;

type TracePart = 'samples' | 'peaks' | 'accuracies' | 'comments' | 'privateData' | 'tags' | 'chunks';

const PART_NAMES: Record<TracePart, string> = {
  samples: 'samples',
  peaks: 'peak positions',
  accuracies: 'the accuracies of uncalled bases',
  comments: 'trace comments',
  privateData: 'SCF private data',
  tags: 'ABI tags',
  chunks: 'extra ZTR chunks',
};

/** Whether some call has scores that its one quality could not give back. */
function hasRivalScores({ accuracies }: Trace): boolean {
  return Boolean(
    accuracies?.A.some((_, at) => {
      const scores = BASES.map((base) => accuracies[base][at]).filter(Boolean);
      return scores.length > 1 && !(scores.length === 4 && scores.every((score) => score === scores[0]));
    }),
  );
}

/** Warns of the parts of a trace that a format leaves out. */
export function warnOfTraceLoss({ trace }: SeqRecord, context: Warner, format: string, kept: readonly TracePart[]): void {
  if (!trace) return;
  const has = (part: TracePart): unknown =>
    part === 'samples' ? trace.sampleCount : part === 'accuracies' ? hasRivalScores(trace) : trace[part]?.length;
  const lost = (Object.keys(PART_NAMES) as TracePart[]).filter((part) => !kept.includes(part) && has(part));
  if (lost.length > 0)
    context.warn('data-loss', `${format} cannot hold ${lost.map((part) => PART_NAMES[part]).join(' or ')}, so they are left out`);
}

/** One peak for each call. Calls without one are spread evenly between their neighbours, or the ends of the trace. */
export function completePeaks({ peaks: own, sampleCount }: Trace, record: SeqRecord, context: Warner): Int32Array {
  const { length, id } = record;
  if (own.length === length && own.every((peak) => peak >= 0)) return own;
  context.warn('repaired', 'the trace has not one peak for each call; missing peaks are spread evenly and spare ones left out', {
    record: id,
  });
  const peaks = new Int32Array(length).map((_, at) => own[at] ?? -1);
  for (let known = -1, at = 0; at <= length; at++) {
    if (at < length && peaks[at]! < 0) continue;
    const from = peaks[known] ?? 0;
    const to = peaks[at] ?? Math.max(from, sampleCount - 1);
    for (let gap = known + 1; gap < at; gap++) peaks[gap] = from + Math.round(((to - from) * (gap - known)) / (at - known));
    known = at;
  }
  return peaks;
}

function synthesize(trace: Trace, record: SeqRecord, context: Warner): Trace {
  let peaks = trace.peaks.length > 0 ? completePeaks(trace, record, context) : evenPeaks(record.length);
  if (trace.peaks.length > 0 && extremes(peaks)[1] > MAX_SYNTHETIC_SAMPLES) {
    context.warn('data-loss', 'the peaks are too far apart to make up a trace for, and are spaced evenly', { record: record.id });
    peaks = evenPeaks(record.length);
  }
  const comments = [...trace.comments, ['SYNT', 'The samples are made up from the base calls'] as const];
  return trace.with({ ...synthesizeChannels(record, peaks, extremes(peaks)[1]), peaks, comments });
}

/**
 * The trace to write for a record: four channels of one length, one peak for each call, and the record's id and description
 * among the comments. For a record without samples they are made up, and the comment `SYNT` says so.
 */
export function completeTrace(record: SeqRecord, context: Warner): Trace {
  requireNucleotides(record, 'write a trace for');
  requireResidues(record);
  const own = record.trace ?? new Trace(perBase(() => []));
  const { sampleCount } = own;
  const { length } = record;
  if (!record.features.every((feature) => isPoorEnd(feature, length)))
    context.warn('data-loss', 'a trace file cannot hold features, so all but those that clip a poor end are left out');
  const trace = own.with({
    comments: withTitle(own.comments, record),
    callCount: length,
    clip: clipOfRead(record),
  });
  if (sampleCount === 0 && length > 0) return synthesize(trace, record, context);
  if (BASES.some((base) => trace[base].length < sampleCount))
    context.warn('repaired', 'short or missing channels are filled with zeros', { record: record.id });
  return trace.with({ ...perBase((base) => resized(trace[base], sampleCount)), peaks: completePeaks(trace, record, context) });
}

/** Channels for a format whose samples run from 0 to 65535, and the `baseline` that was added to lift negative samples. */
export function unsignedChannels(trace: Trace, context: Warner): PerBase<Int32Array> & { readonly baseline: number } {
  const [lowest, highest] = extremes(trace.A, trace.C, trace.G, trace.T, [0]);
  const scale = Math.min(1, 65_535 / (highest - lowest));
  if (scale < 1) context.warn('data-loss', 'the samples are scaled down to fit in 16 bits');
  const lift = (sample: number): number => Math.round((sample - lowest) * scale);
  return { ...perBase((base) => trace[base].map(lift)), baseline: lift(0) };
}
