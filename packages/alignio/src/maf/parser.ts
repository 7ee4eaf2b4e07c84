import type { Parser } from '@seq/core';
import { ByteQueue, findByte } from '@seq/core/toolkit';
import { Scanner } from '../kernels/scanner.js';
import type { Context } from '../reading/build.js';
import { LineFeeder } from '../reading/line-feeder.js';
import { sectionHandler } from '../reading/sections.js';
import { BLOCK_END, blockKernel, buildBlock, LINE_COUNT, NEXT_BLOCK, WIDTH } from './plain-blocks.js';
import { MafSection } from './section.js';

const startsBlock = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 97 && (bytes[at + 1] === 32 || bytes[at + 1] === 10);

/** Where the first or last "a" line after a line end starts, or 0. */
function findBlock(bytes: Uint8Array, which: 'first' | 'last'): number {
  let at = which === 'first' ? 0 : bytes.length + 1;
  do at = 1 + (which === 'first' ? findByte(bytes, 10, at) : at > 1 ? bytes.lastIndexOf(10, at - 2) : -1);
  while (at > 0 && !startsBlock(bytes, at));
  return at;
}

/** Plain blocks are built from a kernel's entries, and all else is read line by line. */
export function createMafParser(context: Context): Parser {
  const unknownTags = new Set<string>();
  let section: MafSection | undefined;
  const sections = sectionHandler(context, (draft) => (section = new MafSection(draft, context, unknownTags)));
  const feeder = new LineFeeder(context, sections);
  const scanner = new Scanner(blockKernel);
  /** The start of the block that the last chunk cut, kept so that it can be read whole. */
  const held = new ByteQueue();
  let isAtBlockEnd = false;
  /** The two bytes before this chunk. */
  let tail = [0, 0];

  const parser = feeder.parser((lines, isLast) => {
    scanner.clear();
    const entries = scanner.scan(lines);
    let start = 0;
    for (let block = 0; block < entries.length; block = entries[block + NEXT_BLOCK]!) {
      const end = entries[block + BLOCK_END]!;
      const isWhole = end < lines.length || (isLast && isAtBlockEnd);
      // What comes before the first block belongs to it.
      const isPlain = entries[block + WIDTH] && isWhole && section?.isOpen;
      if (isPlain) sections.end(feeder.lineCount);
      if (isPlain && feeder.hasRoomFor(end - start)) {
        feeder.skip(entries[block + LINE_COUNT]!, end - start);
        context.emit(buildBlock(lines, start, entries, block));
      } else feeder.feed(lines.subarray(start, end));
      start = end;
    }
    feeder.feed(lines.subarray(start));
  });

  function pass(bytes: Uint8Array, endsBlock: boolean): void {
    isAtBlockEnd = endsBlock;
    parser.push(bytes);
    // The next "a" line has been seen, so the block need not wait for it.
    if (endsBlock && section?.isOpen) sections.end(feeder.lineCount);
  }

  return {
    push(bytes) {
      const seam = Uint8Array.of(...tail, ...bytes.subarray(0, 2));
      tail = [...tail, ...bytes.subarray(-2)].slice(-2);
      if (findBlock(seam, 'first') > 0) {
        pass(held.view(), true);
        held.length = 0;
      }
      const first = findBlock(bytes, 'first');
      const last = first && findBlock(bytes, 'last');
      held.append(bytes.subarray(0, first));
      pass(held.view(), first > 0);
      held.length = 0;
      if (first === 0) return pass(bytes, false);
      pass(bytes.subarray(first, last), true);
      held.append(bytes.subarray(last));
    },
    end() {
      pass(held.view(), false);
      parser.end();
    },
  };
}
