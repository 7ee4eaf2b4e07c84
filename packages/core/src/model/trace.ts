import { SeqError } from '../error.js';
import type { Field } from './annotations.js';
import { flipped, truncated } from './trace-edit.js';
import { type CallRange, type PerBase, perBase, type TraceChunk, type TraceFields } from './trace-fields.js';
import type { TraceHeader, TraceTag } from './trace-fields.js';
import { toBase64, toBytes, toTyped } from './trace-values.js';

export type { TraceFields };

function checkCalls({ start, end }: CallRange, count: number, what: string): void {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 1 && end >= start - 1 && end <= count) return;
  throw new SeqError('out-of-range', `${what} ${start}..${end} is not a stretch of the trace's calls`);
}

/** The value of the first comment with this name, without white space around it. */
export function findComment(comments: readonly Field[], name: string): string | undefined {
  return comments.find(([key]) => key.trim() === name)?.[1].trim();
}

/**
 * The chromatogram of a Sanger read. The calls themselves are the record's residues.
 * `header`, `comments`, `privateData`, `tags` and `chunks` are what the file said, and edits leave them as they are.
 */
export class Trace implements TraceFields {
  /** The samples of a channel. A channel that the file lacks is empty. */
  declare readonly A: Int32Array;
  declare readonly C: Int32Array;
  declare readonly G: Int32Array;
  declare readonly T: Int32Array;
  /** For each call, the index from 0 of the sample at its peak. A call has no peak if the list ends early or holds -1. */
  declare readonly peaks: Int32Array;
  /** The number of calls. */
  declare readonly callCount: number;
  /** For each call, a score for each of the four bases, where the file gives four. */
  declare readonly accuracies?: PerBase<Uint8Array>;
  /** The calls that the file marks as good. Absent if it clips nothing. */
  declare readonly clip?: CallRange;
  declare readonly header?: TraceHeader;
  /** In the file's order. Free text has the name `""`. */
  declare readonly comments: readonly Field[];
  /** The private section of an SCF file. */
  declare readonly privateData?: Uint8Array;
  /** The whole directory of an ABI file. */
  declare readonly tags?: readonly TraceTag[];
  /** The chunks of a ZTR file that have no other place. */
  declare readonly chunks?: readonly TraceChunk[];

  constructor(fields: TraceFields) {
    const { accuracies, clip, header, privateData, tags, chunks } = fields;
    const channels = perBase((base) => toTyped(Int32Array, fields[base], `channel ${base}`));
    Object.assign(this, channels);
    this.peaks = toTyped(Int32Array, fields.peaks ?? [], 'peaks');
    this.callCount = fields.callCount ?? (this.peaks.length || (accuracies?.A.length ?? 0));
    if (accuracies) this.accuracies = perBase((base) => toTyped(Uint8Array, accuracies[base], 'accuracies'));
    if (clip) checkCalls(clip, this.callCount, 'the clip');
    if (clip && (clip.start > 1 || clip.end < this.callCount)) this.clip = { start: clip.start, end: clip.end };
    if (header) this.header = header;
    this.comments = fields.comments ?? [];
    if (privateData?.length) this.privateData = toBytes(privateData, 'private data');
    if (tags?.length) this.tags = tags.map((tag) => ({ ...tag, data: toBytes(tag.data, 'tags') }));
    if (chunks?.length) {
      this.chunks = chunks.map(({ type, metadata, data }) => {
        return { type, metadata: toBytes(metadata, 'chunks'), data: toBytes(data, 'chunks') };
      });
    }
  }

  /** The length of the longest channel. */
  get sampleCount(): number {
    return Math.max(this.A.length, this.C.length, this.G.length, this.T.length);
  }

  /** The value of the first comment with this name, without white space around it. */
  comment(name: string): string | undefined {
    return findComment(this.comments, name);
  }

  /** A copy with some fields changed. New `peaks` set `callCount` too, unless that is given. */
  with(changes: Partial<TraceFields>): Trace {
    return new Trace({ ...this, ...(changes.peaks?.length && { callCount: undefined }), ...changes });
  }

  /** The trace of the calls from `start` to `end`, counted from 1. Samples are cut halfway to the neighbouring peaks. */
  truncate(start: number, end: number): Trace {
    checkCalls({ start, end }, Infinity, 'the range');
    return this.with(truncated(this, { start, end }));
  }

  /** The trace of the other strand: samples reversed, channels swapped, peaks mirrored. */
  reverseComplement(): Trace {
    return this.with(flipped(this));
  }

  /** The jsonl form, with plain arrays, and bytes as Base64. */
  toJSON(): TraceFields {
    const { peaks, callCount, accuracies, clip, header, comments, privateData, tags, chunks } = this;
    return {
      ...perBase((base) => Array.from(this[base])),
      peaks: Array.from(peaks),
      callCount,
      accuracies: accuracies && perBase((base) => Array.from(accuracies[base])),
      clip,
      header,
      comments: comments.length > 0 ? comments : undefined,
      privateData: privateData && toBase64(privateData),
      tags: tags?.map((tag) => ({ ...tag, data: toBase64(tag.data) })),
      chunks: chunks?.map(({ type, metadata, data }) => ({ type, metadata: toBase64(metadata), data: toBase64(data) })),
    };
  }
}
