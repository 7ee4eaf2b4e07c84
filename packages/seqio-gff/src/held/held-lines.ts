import { ByteQueue, findByte } from '@seq/core/toolkit';
import { pack, type Packed, unpack } from './pack.js';

const LINE_FEED = 10;
/**
 * Lines are decoded in blocks of about this many bytes. A substring keeps its whole parent alive, which speaks against more,
 * and V8's collector copies any string of up to 128 KB, which speaks against less.
 */
const BLOCK_SIZE = 196_608;

/** Takes one line of a block, without its line end. */
export type LineVisitor = (start: number, end: number, line: number) => void;

/** The lines of one sequence, as bytes outside the JavaScript heap, with their numbers. */
export class HeldLines {
  /** How many bytes the lines have. */
  size: number = 0;
  private readonly full: (Uint8Array | Packed)[] = [];
  private readonly open: ByteQueue = new ByteQueue();
  /** For each run of lines that follow each other in the file: the first one's number, and how many there are. */
  private readonly firsts: number[] = [];
  private readonly counts: number[] = [];

  /** Adds `count` whole lines. With `packs`, they take less room and more time. */
  add(lines: Uint8Array, first: number, count: number, packs: boolean = false): void {
    this.size += lines.length;
    this.firsts.push(first);
    this.counts.push(count);
    for (let start = 0, end; start < lines.length; start = end) {
      end = findByte(lines, LINE_FEED, start + BLOCK_SIZE - this.open.length) + 1 || lines.length;
      this.open.append(lines.subarray(start, end));
      if (this.open.length < BLOCK_SIZE) continue;
      this.full.push(packs ? pack(this.open.view()) : this.open.view().slice());
      this.open.length = 0;
    }
  }

  /** Goes through the lines. `visitorOf` is given each block first, and can stop the visit by returning nothing. */
  visit(visitorOf: (block: Uint8Array) => LineVisitor | undefined): void {
    let [run, done] = [0, 0];
    for (const held of [...this.full, this.open.view()]) {
      const block = 'size' in held ? unpack(held) : held;
      const visit = visitorOf(block);
      if (!visit) return;
      for (let start = 0, end; start < block.length; start = end + 1) {
        end = findByte(block, LINE_FEED, start);
        if (done === this.counts[run]) [run, done] = [run + 1, 0];
        visit(start, end, this.firsts[run]! + done++);
      }
    }
  }
}
