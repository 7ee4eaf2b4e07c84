import type { Parser } from '@seq/core';
import { ByteQueue, decodeAscii, findByte } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { LineFeeder } from '../reading/line-feeder.js';
import { sectionHandler } from '../reading/sections.js';
import { lineScanner, ScannedLines } from './plain-lines.js';
import { StockholmSection } from './section.js';

// A substring keeps its whole parent alive, so small alignments share only this much text.
const SMALL_TEXT = 32_768;
// Node keeps a string of over 1 MB off the heap, which spares the collector most of its work on a large alignment.
const LARGE_TEXT = 1_200_000;
const SCAN_SIZE = 262_144;
const SLASH = 47;

/** The end of the line that has the byte `size` after `start`. */
const endAfter = (lines: Uint8Array, start: number, size: number): number =>
  findByte(lines, 10, start + size) + 1 || lines.length;

/** Plain lines are taken from a kernel's entries, and all others one by one. */
export function createStockholmParser(context: Context, isFramed: boolean): Parser {
  const sections = sectionHandler(context, (draft) => new StockholmSection(draft, context, isFramed));
  const feeder = new LineFeeder(context, sections);
  const scan = lineScanner();
  const held = new ByteQueue();

  function readScanned(bytes: Uint8Array, text: () => string): void {
    const entries = scan(bytes);
    if (entries.length === 0 || !feeder.hasRoomFor(bytes.length)) return feeder.feed(bytes);
    const lines = new ScannedLines(text(), entries, feeder.lineCount + 1);
    while (!lines.isAtEnd) {
      const { offset, line } = lines;
      sections.within((section) => section.state === 'within' && lines.addTo(section), line);
      if (lines.line > line) feeder.skip(lines.line - line, lines.offset - offset);
      else {
        lines.skipLine();
        feeder.feed(bytes.subarray(offset, lines.offset));
      }
    }
    feeder.feed(bytes.subarray(lines.offset));
  }

  /** These lines share one text. */
  function readWindow(bytes: Uint8Array): void {
    let text: string | undefined;
    for (let start = 0, end: number; start < bytes.length; start = end) {
      end = endAfter(bytes, start, SCAN_SIZE);
      readScanned(bytes.subarray(start, end), () => (text ??= decodeAscii(bytes)).slice(start, end));
    }
  }

  const parser = feeder.parser((lines) => {
    for (let start = 0, end; start < lines.length; start = end) {
      end = endAfter(lines, start, Math.max(SMALL_TEXT, feeder.itemSize));
      readWindow(lines.subarray(start, end));
    }
  });

  function release(): void {
    parser.push(held.view());
    held.length = 0;
  }

  return {
    push(bytes) {
      if (held.length === 0 && feeder.itemSize < LARGE_TEXT) return parser.push(bytes);
      held.append(bytes);
      // The input may pause after a closing "//", and the alignment must not wait for more.
      if (held.length >= LARGE_TEXT || held.view().subarray(-8).includes(SLASH)) release();
    },
    end() {
      release();
      parser.end();
    },
  };
}
