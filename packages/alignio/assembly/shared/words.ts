// Every search here stops at a line feed, and the input ends with one.

export const LINE_FEED: u8 = 10;
export const SPACE: u8 = 32;

/** What `skipRow` found: how many letters, and whether any was not A, C, G, T or N. */
export let letterCount: i32 = 0;
export let hasOtherLetters: bool = false;

export function skipSpaces(from: usize): usize {
  let at = from;
  let found: i32;
  while (!(found = i8x16.bitmask(i8x16.ne(v128.load(at), i8x16.splat(32))))) at += 16;
  return at + ctz(found);
}

/** Passes over the bytes from `lowest` to 127. Those above are negative. */
function skipFrom(lowest: i8, from: usize): usize {
  let at = from;
  let found: i32;
  while (!(found = i8x16.bitmask(i8x16.lt_s(v128.load(at), i8x16.splat(lowest))))) at += 16;
  return at + ctz(found);
}

/** Passes over ASCII, up to a space or a control code. */
export function skipWord(from: usize): usize {
  return skipFrom(33, from);
}

/** The line feed after `from`, or 0 unless there is plain text up to it that does not end in a space. */
export function endOfValue(from: usize): usize {
  const end = skipFrom(32, from);
  return end > from && load<u8>(end) === LINE_FEED && load<u8>(end - 1) !== SPACE ? end : 0;
}

export function endOfLine(from: usize): usize {
  let at = from;
  let found: i32;
  while (!(found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(10))))) at += 16;
  return at + ctz(found);
}

/** Whether the two stretches of this length are the same. */
export function isSame(first: usize, second: usize, length: usize): bool {
  for (let at: usize = 0; at < length; at += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(first + at), v128.load(second + at)));
    if (differences) return at + ctz(differences) >= length;
  }
  return true;
}

/** Passes over letters and the gaps `-` and `.`. */
export function skipRow(from: usize): usize {
  // The lower-case base that has each low nibble.
  const bases = i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0);
  let count = 0;
  let others = 0;
  let at = from;
  while (true) {
    const bytes = v128.load(at);
    const lower = v128.or(bytes, i8x16.splat(32));
    // Each sum moves the start of a range to -128, so that one signed comparison tests it.
    const letters = i8x16.bitmask(i8x16.lt_s(i8x16.add(lower, i8x16.splat(31)), i8x16.splat(-102)));
    const gaps = i8x16.bitmask(i8x16.lt_s(i8x16.add(bytes, i8x16.splat(83)), i8x16.splat(-126)));
    const known = i8x16.bitmask(i8x16.eq(lower, i8x16.swizzle(bases, v128.and(bytes, i8x16.splat(15)))));
    if ((letters | gaps) !== 0xffff) {
      const size = ctz(~(letters | gaps));
      const taken = letters & ((1 << size) - 1);
      letterCount = count + popcnt(taken);
      hasOtherLetters = (others | (taken & ~known)) !== 0;
      return at + size;
    }
    count += popcnt(letters);
    others |= letters & ~known;
    at += 16;
  }
}
