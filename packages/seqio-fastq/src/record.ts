// The general reading of one record: wrapped, padded, empty or damaged.
import type { ErrorCode } from '@seq/core';
import { decodeText, describeByte, isResidueCode, type LineIndex, quote, trimmedBounds } from '@seq/core/toolkit';
import type { Encoding } from './encoding.js';

export const TITLE_MARK = 64;
export const PLUS = 43;

type Bounds = readonly [start: number, end: number];

/** A whole record. Its residues and scores have each been moved into one run of bytes. */
export interface Found {
  readonly title: Bounds;
  readonly residues: Bounds;
  readonly qualityStart: number;
  /** The line after it. Like every line here, it is an entry of the index. */
  readonly next: number;
}

export interface Fault {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly line: number;
}

/** The lines in hand, and whether more will come. */
export interface Lines {
  readonly bytes: Uint8Array;
  readonly index: LineIndex;
  readonly isLast: boolean;
}

export const lineStart = ({ ends }: LineIndex, line: number): number => (line === 0 ? 0 : ends[line - 1]! + 1);

/** A line without the spaces and tabs at its end. */
export function content({ bytes, index }: Lines, line: number): Bounds {
  const start = lineStart(index, line);
  let end = index.ends[line]!;
  while (end > start && (bytes[end - 1] === 32 || bytes[end - 1] === 9)) end--;
  return [start, end];
}

/** A title or `+` line without its mark. */
export const titleOf = ({ bytes, index }: Lines, line: number): Bounds =>
  trimmedBounds(bytes, lineStart(index, line) + 1, index.ends[line]!);

function isSame(bytes: Uint8Array, [a, aEnd]: Bounds, [b, bEnd]: Bounds): boolean {
  let at = 0;
  while (a + at < aEnd && bytes[a + at] === bytes[b + at]) at++;
  return a + at === aEnd && b + at === bEnd;
}

function findStray(bytes: Uint8Array, [start, end]: Bounds, belongs: (byte: number) => boolean): number | undefined {
  for (let at = start; at < end; at++) if (!belongs(bytes[at]!)) return bytes[at];
  return undefined;
}

function joinLines(lines: Lines, first: number, next: number): number {
  const start = lineStart(lines.index, first);
  for (let line = first, to = start; line < next; line++) {
    const [from, end] = content(lines, line);
    lines.bytes.copyWithin(to, from, end);
    to += end - from;
  }
  return start;
}

/** Reads the record whose title is on line `first`. Gives nothing if it needs more lines. */
export function readRecord(lines: Lines, first: number, { lowest }: Encoding): Found | Fault | undefined {
  const { bytes, index, isLast } = lines;
  const text = (bounds: Bounds): string => quote(decodeText(bytes.subarray(...bounds)));
  const cutShort = (reason: string): Fault | undefined =>
    isLast ? { code: 'truncated', reason: `the file ends ${reason}`, line: index.count - 1 } : undefined;
  if (bytes[lineStart(index, first)] !== TITLE_MARK) {
    return {
      code: 'syntax',
      reason: `expected a title line that starts with "@", found ${text(content(lines, first))}`,
      line: first,
    };
  }

  let plus = first + 1;
  let length = 0;
  for (; plus < index.count && bytes[lineStart(index, plus)] !== PLUS; plus++) {
    const bounds = content(lines, plus);
    const stray = findStray(bytes, bounds, isResidueCode);
    if (stray !== undefined)
      return { code: 'invalid-residue', reason: `expected residues or a "+" line, found ${describeByte(stray)}`, line: plus };
    length += bounds[1] - bounds[0];
  }
  if (plus === index.count) return cutShort('before the record\'s "+" line');
  const [title, repeat] = [titleOf(lines, first), titleOf(lines, plus)];
  if (repeat[0] < repeat[1] && !isSame(bytes, title, repeat)) {
    return {
      code: 'syntax',
      reason: `expected the "+" line to be bare or to repeat the title, found ${text(repeat)}`,
      line: plus,
    };
  }

  // Scores may start with "@", so only their count says where they end.
  let next = plus + 1;
  for (let scores = 0; scores < length; next++) {
    if (next === index.count) return cutShort(`after ${scores} of the record's ${length} quality scores`);
    const bounds = content(lines, next);
    const total = scores + bounds[1] - bounds[0];
    const stray = findStray(bytes, bounds, (byte) => byte >= lowest && byte <= 126);
    const isNextTitle = next > plus + 1 && bytes[bounds[0]] === TITLE_MARK && (total > length || stray !== undefined);
    if (isNextTitle)
      return { code: 'length-mismatch', reason: `expected ${length} quality scores, found ${scores}`, line: next - 1 };
    if (stray !== undefined) {
      return {
        code: 'invalid-quality',
        reason: `expected a quality score from ${describeByte(lowest)} to "~", found ${describeByte(stray)}`,
        line: next,
      };
    }
    if (total > length)
      return { code: 'length-mismatch', reason: `expected ${length} quality scores, found ${total}`, line: next };
    scores = total;
  }
  const start = joinLines(lines, first + 1, plus);
  return { title, residues: [start, start + length], qualityStart: joinLines(lines, plus + 1, next), next };
}
