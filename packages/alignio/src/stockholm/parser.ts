import type { Parser } from '@seq/core';
import { decodeAscii, findByte } from '@seq/core/toolkit';
import { lineScanner } from '../kernels/scanner.js';
import type { Context } from '../reading/build.js';
import { LineFeeder } from '../reading/line-feeder.js';
import { sectionHandler } from '../reading/sections.js';
import { addPlainLine, ENTRY_SIZE, LINE_END, lineKernel } from './plain-lines.js';
import { StockholmSection } from './section.js';

// A substring keeps its whole parent alive, so small alignments share only this much text.
const SMALL_TEXT = 32_768;

/** Plain lines are taken from a kernel's entries, and all others one by one. */
export function createStockholmParser(context: Context, isFramed: boolean): Parser {
  const sections = sectionHandler(context, (draft) => new StockholmSection(draft, context, isFramed));
  const feeder = new LineFeeder(context, sections);
  const scan = lineScanner(lineKernel);

  function read(bytes: Uint8Array): void {
    if (!feeder.hasRoomFor(bytes.length)) return feeder.feed(bytes);
    const [text, entries] = [decodeAscii(bytes), scan(bytes)];
    let start = 0;
    let at = 0;
    const add = (section: StockholmSection, line: number): boolean => addPlainLine(section, text, entries, at, line);
    for (let end; at < entries.length; at += ENTRY_SIZE, start = end) {
      end = entries[at + LINE_END]! + 1;
      if (sections.offer(add, feeder.lineCount + 1)) feeder.skip(1, end - start);
      else feeder.feed(bytes.subarray(start, end));
    }
    feeder.feed(bytes.subarray(start));
  }

  return feeder.parser((lines) => {
    for (let start = 0, end; start < lines.length; start = end) {
      end = findByte(lines, 10, start + Math.max(SMALL_TEXT, feeder.itemSize)) + 1 || lines.length;
      read(lines.subarray(start, end));
    }
  });
}
