// src/stockholm/plain-lines.ts describes the entries. The twin is the line-by-line parser, which gets every line that is not plain.
import {
  endOfLine,
  endOfValue,
  hasOtherLetters,
  letterCount,
  LINE_FEED,
  skipRow,
  skipSpaces,
  skipWord,
  SPACE,
} from './shared/words';

const ENTRY_SIZE: usize = 28;
// "#=GS" and "#=GR", as little-endian numbers.
const GS: u32 = 0x53473d23;
const GR: u32 = 0x52473d23;

/** Where the next word starts, or 0 unless a word starts at `start` and spaces follow it from `end`. */
function nextWord(start: usize, end: usize): usize {
  return end > start && load<u8>(end) === SPACE ? skipSpaces(end) : 0;
}

/** Writes an entry for each line, for as long as there is room, and returns the end of the last. */
export function scan(input: usize, length: usize, entries: usize, limit: usize): usize {
  let entry = entries;
  for (let start = input; start < input + length && entry + ENTRY_SIZE <= limit; entry += ENTRY_SIZE) {
    const first = load<u8>(start);
    const markup = load<u32>(start);
    const name = markup === GS || markup === GR ? nextWord(start, start + 4) : first === 35 || first === 47 ? 0 : start;
    const nameEnd = name ? skipWord(name) : 0;
    let value = nextWord(name, nameEnd);
    let end: usize = 0;
    let kind = 0;
    if (value && name === start) {
      end = skipRow(value);
      if (end > value && load<u8>(end) === LINE_FEED) kind = hasOtherLetters ? 2 : 1;
      store<u32>(entry, letterCount, 20);
    } else if (value) {
      const tagEnd = skipWord(value);
      store<u32>(entry, value - input, 20);
      store<u32>(entry, tagEnd - input, 24);
      value = nextWord(value, tagEnd);
      end = value ? endOfValue(value) : 0;
      if (end) kind = markup === GR ? 3 : 4;
    }
    if (!kind) end = endOfLine(start);
    store<i32>(entry, kind);
    store<u32>(entry, end - input, 4);
    store<u32>(entry, name - input, 8);
    store<u32>(entry, nameEnd - input, 12);
    store<u32>(entry, value - input, 16);
    start = end + 1;
  }
  return entry;
}
