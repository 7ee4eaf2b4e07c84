import type { Parser } from '@seq/core';
import { ByteQueue, findByte } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { LARGEST_RUN, type LineRun, runParser } from '../reading/run-parser.js';
import { sectionHandler } from '../reading/sections.js';
import { readPlainBlock, startsBlock } from './plain-blocks.js';
import { MafSection } from './section.js';

/** Where the first or last "a" line after a line end starts, or 0. */
function findBlock(bytes: Uint8Array, which: 'first' | 'last'): number {
  let at = which === 'first' ? 0 : bytes.length + 1;
  do at = 1 + (which === 'first' ? findByte(bytes, 10, at) : at > 1 ? bytes.lastIndexOf(10, at - 2) : -1);
  while (at > 0 && !startsBlock(bytes, at));
  return at;
}

/** Plain blocks are read from their index, and all else line by line. */
export function createMafParser(context: Context): Parser {
  const unknownTags = new Set<string>();
  let section: MafSection | undefined;
  const sections = sectionHandler(context, (draft) => (section = new MafSection(draft, context, unknownTags)));
  const parser = runParser(context, { ...sections, run }, LARGEST_RUN);
  /** The start of the block that the last chunk cut, kept so that it can be read whole. */
  const held = new ByteQueue();
  let isAtBlockEnd = false;

  function run(lines: LineRun): void {
    // What comes before the first block belongs to it.
    if (!section?.isOpen || !startsBlock(lines.bytes, lines.start)) return;
    sections.end(lines.number);
    for (let block; (block = readPlainBlock(lines, isAtBlockEnd && lines.endsChunk));) context.emit(block);
  }

  function pass(bytes: Uint8Array, endsBlock: boolean): void {
    isAtBlockEnd = endsBlock;
    parser.push(bytes);
    // The next "a" line has been seen, so the block need not wait for it.
    if (endsBlock && section?.isOpen) sections.end(parser.lineCount());
  }

  return {
    push(bytes) {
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
