// The general reading of one record: wrapped, padded, empty or damaged.
import type { ErrorCode } from '@seq/core';
import { decodeText, describeByte, findByte, isResidueCode, quote } from '@seq/core/toolkit';
import type { Encoding } from './encoding.js';

export const TITLE_MARK = 64;
export const PLUS = 43;

type Bounds = readonly [start: number, end: number];

/** A whole record. Its residues and scores have each been moved into one run of bytes. */
export interface Found {
  readonly title: Bounds;
  readonly residues: Bounds;
  readonly qualityStart: number;
  readonly lineCount: number;
  /** The offset after it. */
  readonly next: number;
}

export interface Fault {
  readonly code: ErrorCode;
  readonly reason: string;
  /** Counted from 0 at the record's first line. */
  readonly line: number;
}

/** The whole lines from one offset on, found as they are asked for. */
export class Lines {
  private readonly starts: number[];

  constructor(
    readonly bytes: Uint8Array,
    start: number,
  ) {
    this.starts = [start];
  }

  has(line: number): boolean {
    for (let next; this.starts.length <= line + 1; this.starts.push(next)) {
      next = findByte(this.bytes, 10, this.starts.at(-1)) + 1;
      if (next === 0) return false;
    }
    return true;
  }

  /** Good for each line that it has, and for the one after. */
  start(line: number): number {
    return this.starts[line]!;
  }

  startsWith(line: number, mark: number): boolean {
    return this.has(line) && this.bytes[this.start(line)] === mark;
  }

  /** A line without the spaces and tabs at its end. */
  content(line: number): Bounds {
    const start = this.start(line);
    let end = this.start(line + 1) - 1;
    while (end > start && (this.bytes[end - 1] === 32 || this.bytes[end - 1] === 9)) end--;
    return [start, end];
  }

  /** A title or `+` line without its mark, and without white space at either end. */
  title(line: number): Bounds {
    let [start, end] = [this.start(line) + 1, this.start(line + 1) - 1];
    while (end > start && this.bytes[end - 1]! <= 32) end--;
    while (start < end && this.bytes[start]! <= 32) start++;
    return [start, end];
  }

  /** Moves the content of some lines together, and returns where it starts. */
  join(first: number, next: number): number {
    const start = this.start(first);
    for (let line = first, to = start; line < next; line++) {
      const [from, end] = this.content(line);
      if (from > to) this.bytes.copyWithin(to, from, end);
      to += end - from;
    }
    return start;
  }
}

function isSame(bytes: Uint8Array, [a, aEnd]: Bounds, [b, bEnd]: Bounds): boolean {
  let at = 0;
  while (a + at < aEnd && bytes[a + at] === bytes[b + at]) at++;
  return a + at === aEnd && b + at === bEnd;
}

function findNonResidue(bytes: Uint8Array, [start, end]: Bounds): number | undefined {
  for (let at = start; at < end; at++) if (!isResidueCode(bytes[at]!)) return bytes[at];
  return undefined;
}

function findNonScore(bytes: Uint8Array, [start, end]: Bounds, lowest: number): number | undefined {
  for (let at = start; at < end; at++) if (bytes[at]! < lowest || bytes[at]! > 126) return bytes[at];
  return undefined;
}

/** Reads the record whose title is the first of these lines. Gives nothing if it needs more lines, and more will come. */
export function readRecord(lines: Lines, isLast: boolean, { lowest }: Encoding): Found | Fault | undefined {
  const { bytes } = lines;
  const text = ([start, end]: Bounds): string => quote(decodeText(bytes.subarray(start, Math.min(end, start + 1000))));
  const fault = (code: ErrorCode, line: number, expected: string, found: string | number): Fault => ({
    code,
    line,
    reason: `expected ${expected}, found ${found}`,
  });
  const cutShort = (line: number, where: string): Fault | undefined =>
    isLast ? { code: 'truncated', line, reason: `the file ends ${where}` } : undefined;
  if (!lines.startsWith(0, TITLE_MARK)) return fault('syntax', 0, 'a title line that starts with "@"', text(lines.content(0)));

  let plus = 1;
  let length = 0;
  for (; !lines.startsWith(plus, PLUS); plus++) {
    if (!lines.has(plus)) return cutShort(plus - 1, 'before the record\'s "+" line');
    const bounds = lines.content(plus);
    const stray = findNonResidue(bytes, bounds);
    if (stray !== undefined) return fault('invalid-residue', plus, 'residues or a "+" line', describeByte(stray));
    length += bounds[1] - bounds[0];
  }
  const [title, repeat] = [lines.title(0), lines.title(plus)];
  if (repeat[0] < repeat[1] && !isSame(bytes, title, repeat))
    return fault('syntax', plus, 'the "+" line to be bare or to repeat the title', text(repeat));

  // Scores may start with "@", so only their count says where they end.
  let line = plus + 1;
  for (let scores = 0; scores < length; line++) {
    if (!lines.has(line)) return cutShort(line - 1, `after ${scores} of the record's ${length} quality scores`);
    const bounds = lines.content(line);
    const total = scores + bounds[1] - bounds[0];
    const stray = findNonScore(bytes, bounds, lowest);
    const isNextTitle = line > plus + 1 && lines.startsWith(line, TITLE_MARK) && (total > length || stray !== undefined);
    if (isNextTitle) return fault('length-mismatch', line - 1, `${length} quality scores`, scores);
    if (stray !== undefined)
      return fault('invalid-quality', line, `a quality score from ${describeByte(lowest)} to "~"`, describeByte(stray));
    if (total > length) return fault('length-mismatch', line, `${length} quality scores`, total);
    scores = total;
  }
  const start = lines.join(1, plus);
  return {
    title,
    residues: [start, start + length],
    qualityStart: lines.join(plus + 1, line),
    lineCount: line,
    next: lines.start(line),
  };
}
