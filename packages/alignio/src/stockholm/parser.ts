import type { Parser } from '@seq/core';
import { ByteQueue, decodeAscii, findByte } from '@seq/core/toolkit';
import { Scanner } from '../kernels/scanner.js';
import type { Context } from '../reading/build.js';
import { LineFeeder } from '../reading/line-feeder.js';
import { sectionHandler } from '../reading/sections.js';
import { isAllPlain, lineKernel, ScannedLines } from './plain-lines.js';
import { StockholmSection } from './section.js';

// A substring keeps its whole parent alive, so small alignments share only this much text.
const SMALL_TEXT = 32_768;
// Node keeps a string of over 1 MB off the heap, which spares the collector most of its work on a large alignment.
const LARGE_TEXT = 1_200_000;

/** Plain lines are taken from a kernel's entries, and all others one by one. */
export function createStockholmParser(context: Context, isFramed: boolean): Parser {
  const sections = sectionHandler(context, (draft) => new StockholmSection(draft, context, isFramed));
  const feeder = new LineFeeder(context, sections);
  const scanner = new Scanner(lineKernel);
  /** Lines that wait to be decoded as one text, and the entries for each piece of them. */
  const held = new ByteQueue();
  const pieces: { end: number; entries: Int32Array }[] = [];

  function read(bytes: Uint8Array, text: string, entries: Int32Array): void {
    if (!feeder.hasRoomFor(bytes.length)) return feeder.feed(bytes);
    const lines = new ScannedLines(text, entries, feeder.lineCount + 1);
    while (!lines.isAtEnd) {
      const { offset, line } = lines;
      sections.within((section) => section.state === 'within' && lines.addTo(section), lines);
      if (lines.line > line) feeder.skip(lines.line - line, lines.offset - offset);
      else {
        lines.skipLine();
        feeder.feed(bytes.subarray(offset, lines.offset));
      }
    }
    feeder.feed(bytes.subarray(lines.offset));
  }

  function release(): void {
    const bytes = held.view();
    const text = decodeAscii(bytes);
    let start = 0;
    for (const { end, entries } of pieces.splice(0)) {
      read(bytes.subarray(start, end), text.slice(start, end), entries);
      start = end;
    }
    held.length = 0;
    scanner.clear();
  }

  function take(lines: Uint8Array): void {
    const entries = scanner.scan(lines);
    if (entries.length === 0) {
      release();
      return feeder.feed(lines);
    }
    held.append(lines);
    pieces.push({ end: held.length, entries });
    // Any line that is not plain may end the alignment, which must not wait for more input.
    if (feeder.itemSize < LARGE_TEXT || held.length >= LARGE_TEXT || !isAllPlain(entries, lines.length)) release();
  }

  return feeder.parser((lines) => {
    for (let start = 0, end; start < lines.length; start = end) {
      end = findByte(lines, 10, start + Math.max(SMALL_TEXT, feeder.itemSize)) + 1 || lines.length;
      take(lines.subarray(start, end));
    }
  }, release);
}
