import { INPUT, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { type ByteQueue, SPAN_SIZE, SpanCursor, type SpanList } from '@seq/core/toolkit';
import { code } from './generated/usual-lines.js';

/** What a FASTA parser has read so far. The queue holds each record's title and then its residues. */
export interface Scan {
  readonly queue: ByteQueue;
  readonly spans: SpanList;
  line: number;
  /** These describe the open record, which runs to the queue's end. */
  titleStart: number;
  titleEnd: number;
  titleLine: number;
  isPlainDna: boolean;
}

const kernel = /* @__PURE__ */ lazyKernel<{ scanLines(at: number, to: number, spans: number, progress: number): void }>(code);
const OUTPUT = SCRATCH + 16;
const SPANS = OUTPUT + WINDOW_SIZE;

/**
 * Takes residues and whole ASCII titles from `start` on, and returns where it stopped. It takes none where there is no SIMD.
 * `isLoaded` says that the last call had the same chunk, and that no other kernel can have run since.
 */
export function takeUsualLines(chunk: Uint8Array, start: number, isLoaded: boolean, scan: Scan): number {
  const simd = kernel();
  if (!simd) return start;
  const { bytes, words } = simd;
  const { queue, spans } = scan;
  if (!isLoaded) bytes.set(chunk.subarray(start), INPUT + start);
  bytes[INPUT + chunk.length] = 0;
  words.set([scan.titleStart, scan.titleEnd, scan.titleEnd, queue.length, 0, Number(scan.isPlainDna)], SPANS / 4);
  simd.exports.scanLines(INPUT + start, OUTPUT, SPANS, SCRATCH);

  const [stop = 0, closedCount = 0, lineFeeds = 0, lineFeedsBeforeTitle = 0] = words.subarray(SCRATCH / 4, OUTPUT / 4);
  const closedEnd = SPANS / 4 + closedCount * SPAN_SIZE;
  const open = new SpanCursor(words.subarray(closedEnd, closedEnd + SPAN_SIZE));
  open.next();
  spans.addAll(words.subarray(SPANS / 4, closedEnd));
  queue.append(bytes.subarray(OUTPUT, OUTPUT + open.end - queue.length));
  if (closedCount > 0) scan.titleLine = scan.line + lineFeedsBeforeTitle;
  scan.line += lineFeeds;
  scan.titleStart = open.titleStart;
  scan.titleEnd = open.titleEnd;
  scan.isPlainDna = open.isPlainDna;
  return stop - INPUT;
}
