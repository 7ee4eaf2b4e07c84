// The lines of a sequence may stand anywhere in a GFF3, GTF or BED file, so they are sorted by sequence first and read later.
import type { ParseContext, Parser, SeqRecord } from '@seq/core';
import { decodeAscii, decodeText, findByte, limitError, MAX_STRING_LENGTH, warnOfEncoding, wholeLines } from '@seq/core/toolkit';
import type { Draft, Drafts } from './drafts.js';

const LINE_FEED = 10;
const TAB = 9;
const HASH = 35;
const GREATER_THAN = 62;
/** Small records are handed over together, until their lines come to about this many bytes. */
const BATCH_SIZE = 262_144;
/** Lines are packed once this many bytes are held. */
const MAX_UNPACKED = 100_000_000;

/** Tells a format's feature lines from its other lines. */
export interface LineSorter {
  readonly drafts: Drafts;
  /** Gives the draft that a feature line belongs to, and deals with any other line itself. */
  sort(text: string, line: number): Draft | undefined;
  /** The file has ended. */
  end(): void;
}

/** One line as text. With a `context`, there is a warning if it may be garbled. */
export function lineText(
  bytes: Uint8Array,
  start: number,
  end: number,
  line: number,
  context?: Pick<ParseContext, 'warn'>,
): string {
  const text = decodeAscii(bytes, start, end);
  if (!/[^\0-\x7f]/.test(text)) return text;
  if (context) warnOfEncoding(bytes.subarray(start, end), context, { line });
  return decodeText(bytes.subarray(start, end));
}

function startsWith(bytes: Uint8Array, start: number, prefix: Uint8Array): boolean {
  for (let at = 0; at < prefix.length; at++) if (bytes[start + at] !== prefix[at]) return false;
  return true;
}

export function heldParser(context: ParseContext<SeqRecord>, sorter: LineSorter): Parser {
  const { maxLineLength, maxRecordSize } = context.limits;
  const lineLimit = Math.min(maxLineLength, MAX_STRING_LENGTH / 2);
  const ofFile = { warn: context.warnOfFile };
  let line = 0;
  let heldSize = 0;
  let isResumed = false;

  /** Holds a feature line and those after it that have the same first column. Returns where they end. */
  function holdRun({ lines, id }: Draft, bytes: Uint8Array, start: number, firstEnd: number): number {
    const first = line;
    const prefix = bytes.subarray(start, start + bytes.subarray(start, firstEnd).indexOf(TAB) + 1);
    let end = firstEnd + 1;
    for (; prefix.length > 0 && startsWith(bytes, end, prefix); line++) end = findByte(bytes, LINE_FEED, end) + 1;
    if (lines.size + end - start > maxRecordSize)
      throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line, record: id });
    lines.add(bytes.subarray(start, end), first, line - first + 1, heldSize > MAX_UNPACKED);
    heldSize += end - start;
    return end;
  }

  function take(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length;) {
      const end = findByte(bytes, LINE_FEED, start);
      // A feature line is looked at when its record is built.
      const isRemark = bytes[start] === HASH || bytes[start] === GREATER_THAN;
      const draft = sorter.sort(lineText(bytes, start, end, ++line, isRemark ? ofFile : undefined), line);
      start = draft ? holdRun(draft, bytes, start, end) : end + 1;
    }
  }

  return {
    push: wholeLines(lineLimit, take, () => {
      throw limitError('maxLineLength', lineLimit, 'the length of a line', { line: line + 1 });
    }),
    end() {
      sorter.end();
      // A caller that wraps this parser may know nothing of `resume`.
      if (!isResumed) sorter.drafts.emit(Infinity);
    },
    resume() {
      isResumed = true;
      return sorter.drafts.emit(BATCH_SIZE);
    },
  };
}
