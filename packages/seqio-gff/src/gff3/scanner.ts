// Runs the kernel over the lines of one sequence after another.
import { addressOf, type Kernel, lazyKernel, SCRATCH } from '@seq/core/kernel';
import { decodeAscii, findByte } from '@seq/core/toolkit';
import { code } from '../kernels/generated/scan-lines.js';
import { LINE_SIZE, LINE_START, OUTLINE, VALUE_SIZE } from './line-fields.js';
import { LineTable } from './line-table.js';
import { type Outline, readOutline, type TieFinder } from './outline.js';
import type { Grammar } from './read-row.js';

interface Exports {
  scanLines(
    start: number,
    end: number,
    offset: number,
    valueWords: number,
    isGtf: boolean,
    maxLines: number,
    maxOutlines: number,
    counts: number,
    lines: number,
    values: number,
    outlines: number,
    stops: number,
    text: number,
  ): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);

const LINE_FEED = 10;
const WINDOW_SIZE = 262_144;
/** The kernel looks through the outlines of a window one by one. */
const MAX_WINDOW_OUTLINES = 200;
const MAX_LINES = 32_768;
/** A line that is unlike any other is quicker read on its own. */
const MAX_OUTLINES = 20_000;

// Where the kernel's results go. A value takes at least four bytes of a line.
const COUNTS = SCRATCH;
const OUTLINES = COUNTS + 16;
/** An outline has its start, its end and a hash. */
const OUTLINE_SIZE = 3;
const STOPS = OUTLINES + 4 * OUTLINE_SIZE * MAX_WINDOW_OUTLINES;
const TEXT = STOPS + WINDOW_SIZE / 8 + 16;
const VALUES = TEXT + 2 * WINDOW_SIZE;
const LINES = VALUES + VALUE_SIZE * WINDOW_SIZE;
const ROOM = [MAX_LINES, MAX_WINDOW_OUTLINES, COUNTS, LINES, VALUES, OUTLINES, STOPS, TEXT] as const;

function joined(lists: readonly Int32Array[]): Int32Array {
  if (lists.length === 1) return lists[0]!;
  const all = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

/** Whether the kernel can run here. */
export const canScan = (): boolean => kernel() !== undefined;

export class LineScanner {
  private readonly known: Map<string, Outline | undefined> = new Map();

  constructor(
    private readonly grammar: Grammar,
    private readonly tiesOf: TieFinder,
  ) {}

  /** Scans the whole lines that are the first `size` of some bytes. */
  scan(bytes: Uint8Array, size: number): LineTable {
    const simd = kernel()!;
    const outlines: (Outline | undefined)[][] = [];
    const fields: Int32Array[] = [];
    const values: Int32Array[] = [];
    for (let at = 0, valueWords = 0; at < size;) {
      const end = bytes.lastIndexOf(LINE_FEED, at + WINDOW_SIZE - 1) + 1;
      if (end <= at) {
        fields.push(new Int32Array(LINE_SIZE).with(LINE_START, at));
        outlines.push([undefined]);
        at = findByte(bytes, LINE_FEED, at) + 1;
        continue;
      }
      const start = addressOf(simd, bytes.subarray(at, end));
      simd.exports.scanLines(start, start + end - at, at, valueWords, this.grammar.quotesValues, ...ROOM);
      const [scanned = 0, lineCount = 0, newWords = 0, outlineCount = 0] = wordsAt(simd, COUNTS, 4);
      fields.push(wordsAt(simd, LINES, lineCount * LINE_SIZE).slice());
      values.push(wordsAt(simd, VALUES, newWords).slice());
      outlines.push(outlinesOfLines(fields.at(-1)!, this.outlinesIn(simd, outlineCount)));
      at += scanned;
      valueWords += newWords;
    }
    return new LineTable(
      bytes,
      size,
      outlines.length === 1 ? outlines[0]! : outlines.flat(),
      joined(fields),
      joined(values),
      this.grammar,
    );
  }

  private outlinesIn(simd: Kernel<Exports>, count: number): (Outline | undefined)[] {
    const spans = wordsAt(simd, OUTLINES, count * OUTLINE_SIZE);
    return Array.from({ length: count }, (_, at) => {
      const text = decodeAscii(simd.bytes, spans[at * OUTLINE_SIZE], spans[at * OUTLINE_SIZE + 1]);
      if (!this.known.has(text) && this.known.size < MAX_OUTLINES)
        this.known.set(text, readOutline(text, this.grammar, this.tiesOf));
      return this.known.get(text);
    });
  }
}

const wordsAt = ({ bytes }: Kernel<Exports>, address: number, count: number): Int32Array =>
  new Int32Array(bytes.buffer, address, count);

function outlinesOfLines(fields: Int32Array, known: readonly (Outline | undefined)[]): (Outline | undefined)[] {
  const outlines = new Array<Outline | undefined>(fields.length / LINE_SIZE);
  for (let line = 0; line < outlines.length; line++) {
    const index = fields[line * LINE_SIZE + OUTLINE]!;
    outlines[line] = index < 0 ? undefined : known[index];
  }
  return outlines;
}
