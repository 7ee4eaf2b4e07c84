import type { Parser } from '@seq/core';
import { ByteQueue } from '@seq/core/toolkit';
import { lineScanner } from '../kernels/scanner.js';
import type { Context } from '../reading/build.js';
import { LineFeeder } from '../reading/line-feeder.js';
import { sectionHandler } from '../reading/sections.js';
import { BLOCK_END, blockKernel, buildBlock, LINE_COUNT, NEXT_BLOCK, WIDTH } from './plain-blocks.js';
import { MafSection } from './section.js';

/** Plain blocks are built from a kernel's entries, and all else is read line by line. */
export function createMafParser(context: Context): Parser {
  const unknownTags = new Set<string>();
  let section: MafSection | undefined;
  const sections = sectionHandler(context, (draft) => (section = new MafSection(draft, context, unknownTags)));
  const feeder = new LineFeeder(context, sections);
  const scan = lineScanner(blockKernel);
  /** Lines that wait, so that a block which a chunk has cut can be read whole. */
  const held = new ByteQueue();

  function read(isAtEnd: boolean): void {
    const lines = held.view();
    const entries = scan(lines);
    let start = 0;
    for (let block = 0; block < entries.length; block = entries[block + NEXT_BLOCK]!) {
      const end = entries[block + BLOCK_END]!;
      const isLast = end === lines.length;
      // The last block's "a" line has come, so the one before it need not wait.
      if (isLast && start > 0 && section?.isOpen) sections.end(feeder.lineCount);
      if (isLast && start > 0 && !isAtEnd) return held.drop(start);
      // What comes before a file's first block belongs to that.
      const isPlain = entries[block + WIDTH] && !isLast && section?.isOpen;
      if (isPlain) sections.end(feeder.lineCount);
      if (isPlain && feeder.hasRoomFor(end - start)) {
        feeder.skip(entries[block + LINE_COUNT]!, end - start);
        context.emit(buildBlock(lines, start, entries, block));
      } else feeder.feed(lines.subarray(start, end));
      start = end;
    }
    feeder.feed(lines.subarray(start));
    held.length = 0;
  }

  function take(lines: Uint8Array, isLast: boolean): void {
    held.append(lines);
    if (isLast) read(false);
  }

  return feeder.parser(take, () => read(true));
}
