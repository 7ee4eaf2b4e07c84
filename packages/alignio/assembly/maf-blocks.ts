// src/maf/plain-blocks.ts describes the entries. The twin is the line-by-line parser, which gets every block that has none.
import {
  endOfLine,
  endOfValue,
  hasOtherLetters,
  isSame,
  letterCount,
  LINE_FEED,
  skipRow,
  skipSpaces,
  skipWord,
  SPACE,
} from './shared/words';

const BLOCK_SIZE: usize = 20;
const ITEM_SIZE: usize = 40;
// A tag and the space after it, as little-endian numbers.
const A: u16 = 0x2061;
const E: u16 = 0x2065;
const I: u16 = 0x2069;
const Q: u16 = 0x2071;
const S: u16 = 0x2073;

let base: usize = 0;
let stop: usize = 0;
/** The next byte to read, the next entry to write, and the lines passed in this block. */
let cursor: usize = 0;
let output: usize = 0;
let lineCount: i32 = 0;

function startsBlock(at: usize): bool {
  return load<u16>(at) === A || load<u16>(at) === 0x0a61;
}

function nextLine(end: usize): void {
  cursor = end + 1;
  lineCount++;
}

/** Takes a number and the spaces after it. Negative unless there are both, and the number fits. */
function readNumber(): i64 {
  let at = cursor;
  let value: i64 = 0;
  for (let digit: u32; (digit = <u32>load<u8>(at) - 48) <= 9; at++) value = 10 * value + digit;
  if (at === cursor || at - cursor > 10 || load<u8>(at) !== SPACE || value >= i32.MAX_VALUE) return -1;
  cursor = skipSpaces(at);
  return value;
}

/** Where the value starts, if the next line has this tag and repeats the name. Otherwise 0. */
function valueAbout(tag: u16, name: usize, length: usize): usize {
  if (cursor === stop || load<u16>(cursor) !== tag) return 0;
  const from = skipSpaces(cursor + 1);
  return skipWord(from) === from + length && load<u8>(from + length) === SPACE && isSame(from, name, length)
    ? skipSpaces(from + length)
    : 0;
}

/** Takes an "s" line with the "q" and "i" lines under it. Returns its number of columns, or 0 if it is not plain. */
function readRow(): usize {
  const name = skipSpaces(cursor + 1);
  const nameEnd = skipWord(name);
  if (load<u8>(nameEnd) !== SPACE) return 0;
  cursor = skipSpaces(nameEnd);
  const offset = readNumber();
  const size = readNumber();
  const sign = load<u8>(cursor);
  if (offset < 0 || size <= 0 || (sign !== 43 && sign !== 45) || load<u8>(cursor + 1) !== SPACE) return 0;
  cursor = skipSpaces(cursor + 1);
  const sourceLength = readNumber();
  const residues = cursor;
  const end = skipRow(residues);
  if (offset + size > sourceLength || load<u8>(end) !== LINE_FEED || hasOtherLetters || letterCount !== size) return 0;
  nextLine(end);
  const quality = valueAbout(Q, name, nameEnd - name);
  if (quality) {
    if (endOfValue(quality) !== quality + end - residues) return 0;
    nextLine(quality + end - residues);
  }
  const context = valueAbout(I, name, nameEnd - name);
  const contextEnd = context ? endOfValue(context) : 0;
  if (context && !contextEnd) return 0;
  if (context) nextLine(contextEnd);
  const before = sign === 43 ? offset : sourceLength - offset - size;
  store<i32>(output, sign === 43 ? 1 : -1);
  store<u32>(output, name - base, 4);
  store<u32>(output, nameEnd - base, 8);
  store<u32>(output, residues - base, 12);
  store<i32>(output, <i32>before + 1, 16);
  store<i32>(output, <i32>(before + size), 20);
  store<i32>(output, <i32>sourceLength, 24);
  store<u32>(output, quality ? quality - base : 0, 28);
  store<u32>(output, context ? context - base : 0, 32);
  store<u32>(output, contextEnd - base, 36);
  output += ITEM_SIZE;
  return end - residues;
}

function readEmptyRow(): bool {
  const value = skipSpaces(cursor + 1);
  const end = endOfValue(value);
  if (!end) return false;
  store<i32>(output, 0);
  store<u32>(output, value - base, 4);
  store<u32>(output, end - base, 8);
  output += ITEM_SIZE;
  nextLine(end);
  return true;
}

/** Takes the block at the cursor. Returns its number of columns, or 0 at the first line that is not plain. */
function readBlock(block: usize, limit: usize): usize {
  const end = startsBlock(cursor) ? endOfValue(cursor) : 0;
  if (!end) return 0;
  store<u32>(block, end - base, 16);
  nextLine(end);
  let width: usize = 0;
  while (cursor < stop && !startsBlock(cursor)) {
    const tag = load<u16>(cursor);
    if (output + ITEM_SIZE > limit) return 0;
    if (tag === S) {
      const columns = readRow();
      if (!columns || (width && columns !== width)) return 0;
      width = columns;
    } else if (load<u8>(cursor) === LINE_FEED) nextLine(cursor);
    else if (tag !== E || !readEmptyRow()) return 0;
  }
  return width;
}

/** Writes the entries of each block, for as long as there is room, and returns the end of the last. */
export function scan(input: usize, length: usize, entries: usize, limit: usize): usize {
  base = cursor = input;
  stop = input + length;
  output = entries;
  while (cursor < stop && output + BLOCK_SIZE <= limit) {
    const block = output;
    const start = cursor;
    output += BLOCK_SIZE;
    lineCount = 0;
    const width = readBlock(block, limit);
    if (!width) {
      output = block + BLOCK_SIZE;
      cursor = start;
      do cursor = endOfLine(cursor) + 1;
      while (cursor < stop && !startsBlock(cursor));
    }
    store<u32>(block, cursor - base);
    store<u32>(block, (output - entries) >> 2, 4);
    store<u32>(block, width, 8);
    store<i32>(block, lineCount, 12);
  }
  return output;
}
