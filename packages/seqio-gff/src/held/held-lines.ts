import { ByteQueue, countLeading, findByte } from '@seq/core/toolkit';
import { pack, type Packed, unpack } from './pack.js';

const LINE_FEED = 10;
/** Lines are held, and packed, in blocks of about this many bytes. */
const BLOCK_SIZE = 196_608;
const LAST_LINE_ROOM = 4096;

/** Takes one line of a block, without its line end. */
export type LineVisitor = (block: Uint8Array, start: number, end: number, line: number) => void;

/** The lines of one sequence, as bytes outside the JavaScript heap, with their numbers. */
export class HeldLines {
  /** How many bytes the lines have. */
  size: number = 0;
  private count: number = 0;
  private readonly full: (Uint8Array | Packed)[] = [];
  private open: ByteQueue = new ByteQueue();
  /** For each run of lines that follow each other in the file: the first one's index here, and its number there. */
  private readonly runStarts: number[] = [];
  private readonly firstNumbers: number[] = [];

  /** Adds `count` whole lines. With `packs`, they take less room and more time. */
  add(lines: Uint8Array, first: number, count: number, packs: boolean = false): void {
    this.size += lines.length;
    this.runStarts.push(this.count);
    this.firstNumbers.push(first);
    this.count += count;
    for (let start = 0, end; start < lines.length; start = end) {
      end = findByte(lines, LINE_FEED, start + BLOCK_SIZE - this.open.length) + 1 || lines.length;
      this.open.append(lines.subarray(start, end));
      if (this.open.length < BLOCK_SIZE) continue;
      this.full.push(packs ? pack(this.open.view()) : this.open.view());
      if (packs) this.open.length = 0;
      else this.open = new ByteQueue(new Uint8Array(BLOCK_SIZE + LAST_LINE_ROOM));
    }
  }

  /** The number in the file of the line with this index. */
  numberOf(index: number): number {
    const run = countLeading(this.runStarts, (start) => start <= index) - 1;
    return this.firstNumbers[run]! + index - this.runStarts[run]!;
  }

  /** Whether so many lines from this index on follow each other in the file. */
  areAdjacent(index: number, count: number): boolean {
    return count === 1 || this.numberOf(index + count - 1) - this.numberOf(index) === count - 1;
  }

  visit(visit: LineVisitor): void {
    let index = 0;
    for (const block of this.blocks()) {
      for (let start = 0, end; start < block.length; start = end + 1)
        visit(block, start, (end = findByte(block, LINE_FEED, start)), this.numberOf(index++));
    }
  }

  /** Each holds whole lines. */
  *blocks(): Generator<Uint8Array> {
    for (const held of this.full) yield 'size' in held ? unpack(held) : held;
    yield this.open.view();
  }
}
