import { ByteQueue, findByte } from '@seq/core/toolkit';

const LINE_FEED = 10;
/** A substring keeps its whole parent alive, so lines are decoded in blocks of about this many bytes. */
const BLOCK_SIZE = 32_768;

/** Takes one line of a block, without its line end. */
export type LineVisitor = (start: number, end: number, line: number) => void;

/** The lines of one sequence, as bytes outside the JavaScript heap, with their numbers. */
export class HeldLines {
  /** How many bytes the lines have. */
  size: number = 0;
  private full: Uint8Array[] = [];
  private open: ByteQueue = new ByteQueue();
  /** For each run of lines that follow each other in the file: the first one's number, and how many there are. */
  private readonly firsts: number[] = [];
  private readonly counts: number[] = [];

  /** Adds `count` whole lines. */
  add(lines: Uint8Array, first: number, count: number): void {
    this.size += lines.length;
    this.firsts.push(first);
    this.counts.push(count);
    for (let start = 0, end; start < lines.length; start = end) {
      end = findByte(lines, LINE_FEED, start + BLOCK_SIZE - this.open.length) + 1 || lines.length;
      this.open.append(lines.subarray(start, end));
      if (this.open.length < BLOCK_SIZE) continue;
      this.full.push(this.open.view().slice());
      this.open.length = 0;
    }
  }

  /** Goes through the lines once, and lets go of them. `visitorOf` is given each block first. */
  drain(visitorOf: (block: Uint8Array) => LineVisitor): void {
    const blocks = [...this.full, this.open.view()].reverse();
    [this.full, this.open] = [[], new ByteQueue()];
    let [run, done] = [0, 0];
    for (let block; (block = blocks.pop());) {
      const visit = visitorOf(block);
      for (let start = 0, end; start < block.length; start = end + 1) {
        end = findByte(block, LINE_FEED, start);
        if (done === this.counts[run]) [run, done] = [run + 1, 0];
        visit(start, end, this.firsts[run]! + done++);
      }
    }
  }
}
