import type { Parser } from '@seq/core';
import { DEFAULT_LIMITS, findByte, lineParser } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { sectionHandler } from '../reading/sections.js';
import { PlainBlocks } from './plain-blocks.js';
import { MafSection } from './section.js';

// A substring keeps its whole parent alive, so blocks share only this much.
const WINDOW_SIZE = 32_768;

/** Where the first "a" line after `from` starts, or else the end of the bytes. */
function nextBlock(bytes: Uint8Array, from: number): number {
  let at = from;
  while ((at = findByte(bytes, 10, at) + 1) > 0) if (bytes[at] === 97 && bytes[at + 1] === 32) return at;
  return bytes.length;
}

/** Runs of plain blocks are read from their bytes, and all else line by line. */
export function createMafParser(context: Context): Parser {
  const unknownTags = new Set<string>();
  const { maxLineLength, maxRecordSize } = context.limits;
  // The line parser enforces the limits, so where a caller has lowered them it must see and count every line.
  const mayHurry = maxLineLength >= DEFAULT_LIMITS.maxLineLength && maxRecordSize >= DEFAULT_LIMITS.maxRecordSize;
  let section: MafSection | undefined;
  let [linesRead, linesPassed] = [0, 0];
  const sections = sectionHandler(context, (draft) => (section = new MafSection(draft, context, unknownTags)));
  const lines = lineParser(context, {
    line: (text, number) => sections.line(text, (linesRead = number) + linesPassed),
    end: (count) => sections.end(count + linesPassed),
  });

  /** Reads as many plain blocks as follow `from`, and says where it stopped. */
  function readPlain(bytes: Uint8Array, from: number): number {
    for (let at = from; ;) {
      const window = bytes.subarray(at, at + WINDOW_SIZE);
      const whole = window.subarray(0, window.lastIndexOf(10) + 1);
      if (whole.length === 0) return at;
      const blocks = new PlainBlocks(whole);
      for (let block; (block = blocks.next());) context.emit(block);
      linesPassed += blocks.lineCount;
      at += blocks.offset;
      if (blocks.offset === 0) return at;
    }
  }

  return {
    push(bytes) {
      // After each block that is declined, twice as much is left to the line parser, so an odd file costs few attempts.
      for (let at = 0, stride = 0; at < bytes.length; stride = 2 * stride + 16) {
        const end = nextBlock(bytes, at + stride);
        lines.push(bytes.subarray(at, end));
        at = end;
        // What comes before the first block belongs to it.
        if (end === bytes.length || !mayHurry || !section?.isOpen) continue;
        sections.end(linesRead + linesPassed);
        if ((at = readPlain(bytes, end)) > end) stride = 0;
      }
    },
    end: () => lines.end(),
  };
}
