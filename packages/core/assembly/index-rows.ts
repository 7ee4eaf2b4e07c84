// The meaning of the entries and flags is in src/alignment/row-index.ts.

function skipSpaces(from: usize): usize {
  let at = from;
  let found: i32;
  while (!(found = i8x16.bitmask(i8x16.ne(v128.load(at), i8x16.splat(32))))) at += 16;
  return at + ctz(found);
}

function skipWord(from: usize): usize {
  let at = from;
  let found: i32;
  while (!(found = i8x16.bitmask(i8x16.le_u(v128.load(at), i8x16.splat(32))))) at += 16;
  return at + ctz(found);
}

/** Writes an entry for each line, up to `most`, and returns their number. Line feeds must come before the input and end it. */
export function indexRows(input: usize, length: usize, entries: usize, most: u32): u32 {
  const space = i8x16.splat(32);
  const lowNibble = i8x16.splat(15);
  // The lower-case base that has each low nibble.
  const bases = i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0);
  let count: u32 = 0;
  for (let start = input; start < input + length && count < most; count++) {
    const entry = entries + 40 * count;
    let flags = 0;
    let end = start;
    for (let found: i32; ; end++) {
      // Bytes above 127 are negative.
      while (!(found = i8x16.bitmask(i8x16.lt_s(v128.load(end), space)))) end += 16;
      end += ctz(found);
      if (load<u8>(end) === 10) break;
      flags = 1;
    }
    let at = start;
    for (let word = 0; word < 3; word++) {
      store<u32>(entry + 8 * word, (at = skipWord(at)) - input, 16);
      store<u32>(entry + 8 * word, (at = skipSpaces(at)) - input, 20);
    }
    let residues = 0;
    let notBases = 0;
    let notLetters = 0;
    let last = end;
    for (let size = 16; size === 16; last -= size) {
      const bytes = v128.load(last - 16);
      size = clz(i8x16.bitmask(i8x16.le_u(bytes, space))) - 16;
      const lower = v128.or(bytes, space);
      const gaps = i8x16.bitmask(i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(45)), i8x16.splat(2)));
      const others = (0xffff0000 >>> size) & 0xffff & ~gaps;
      residues += popcnt(others);
      notBases |= others & i8x16.bitmask(i8x16.ne(lower, i8x16.swizzle(bases, v128.and(bytes, lowNibble))));
      notLetters |= others & i8x16.bitmask(i8x16.gt_u(i8x16.sub(lower, i8x16.splat(97)), i8x16.splat(25)));
    }
    store<u32>(entry, end - input);
    store<u32>(entry, flags | (notBases ? 2 : 0) | (notLetters ? 4 : 0), 4);
    store<u32>(entry, last - input, 8);
    store<u32>(entry, residues, 12);
    start = end + 1;
  }
  return count;
}
