// Finds the features of a table that are laid out just as the databases lay them out, and unwraps their values.
// src/kernels/scan-features.ts describes the output. The twin is the general table reader, which gets every other feature.

const VALUE_COLUMN: usize = 21;
const LINE_FEED: u8 = 10;
const SPACE: u8 = 32;
const QUOTE: u8 = 34;
const COMMA: u8 = 44;
const HYPHEN: u8 = 45;
const SLASH: u8 = 47;

// The shapes of a value.
const FLAG: u32 = 0;
const BARE: u32 = 1;
const QUOTED: u32 = 2;
const WORDS: u32 = 3;
const LETTERS: u32 = 4;
const RANGE: u32 = 5;
const COMPLEMENT: u32 = 6;

let input: usize = 0;
let end: usize = 0;
let margin: u32 = 0;
let width: usize = 0;
let slots: usize = 0;
let text: usize = 0;
let textLength: usize = 0;
let rows: usize = 0;
let at: usize = 0;
let lines: u32 = 0;

/** The first quote, control code or byte that is not ASCII. */
function stopFrom(from: usize): usize {
  let mask = 0;
  for (; !mask; from += 16) {
    const bytes = v128.load(from);
    mask = i8x16.bitmask(v128.or(i8x16.lt_s(bytes, i8x16.splat(SPACE)), i8x16.eq(bytes, i8x16.splat(QUOTE))));
  }
  return from - 16 + ctz(mask);
}

/** The first `byte` before `to`, or else `to`. */
function find(byte: u8, from: usize, to: usize): usize {
  for (; from < to; from += 16) {
    const mask = i8x16.bitmask(i8x16.eq(v128.load(from), i8x16.splat(byte)));
    if (mask) return min(from + ctz(mask), to);
  }
  return to;
}

function copy(from: usize, to: usize): void {
  for (let done: usize = 0; from + done < to; done += 16) v128.store(text + textLength + done, v128.load(from + done));
  textLength += to - from;
}

function hasMargin(line: usize): bool {
  return line < end && load<u32>(line) === margin && load<u8>(line, 4) === SPACE;
}

function isKeyLine(line: usize): bool {
  return hasMargin(line) && load<i8>(line, 5) > 32 && load<u8>(line, 5) !== SLASH;
}

/** The first byte in the value's column, or 0 unless the line has only a margin before something visible there. */
function valueLead(line: usize): u8 {
  const isIndented = hasMargin(line) && i8x16.all_true(i8x16.eq(v128.load(line, 5), i8x16.splat(SPACE)));
  return isIndented && load<i8>(line, 21) > 32 ? load<u8>(line, 21) : 0;
}

/** Starts a row with the name at `from`, and returns where that ends. */
function takeName(from: usize): usize {
  let to = from;
  let hash: u32 = 0;
  for (let byte: i32; (byte = load<i8>(to)) > 34 && byte !== 61 && to - from < 64; to++) hash = hash * 31 + byte;
  const slot = slots + ((hash & 255) << 2);
  const known = load<usize>(slot);
  let same: usize = 0;
  // The byte after the name is compared too, so that a longer name never passes for it.
  while (known && same <= to - from && load<u8>(known + same) === load<u8>(from + same)) same++;
  if (same <= to - from) store<u32>(slot, from);
  store<u32>(rows, (hash & 255) | (((to - from) as u32) << 8) | (((load<usize>(slot) - input) as u32) << 15));
  store<u32>(rows, textLength, 8);
  return to;
}

function endRow(shape: u32, last: u32): bool {
  store<u32>(rows, shape, 4);
  store<u32>(rows, last, 12);
  rows += 16;
  return true;
}

/** Moves past a line end at `to`, unless the line's value is too wide. */
function endLine(to: usize): bool {
  if (load<u8>(to) !== LINE_FEED || to - at > VALUE_COLUMN + width) return false;
  at = to + 1;
  lines++;
  return true;
}

let cursor: usize = 0;

/** The number at the cursor, or 0. */
function takeNumber(): u32 {
  let value: u32 = 0;
  for (let digit: u32; (digit = (load<u8>(cursor) as u32) - 48) < 10 && value < 200_000_000; cursor++) value = value * 10 + digit;
  return value;
}

function takeLocation(): bool {
  let from = at + VALUE_COLUMN;
  let gap = takeName(at + 5);
  if (gap + 2 > from) return false;
  for (; gap < from; gap++) if (load<u8>(gap) !== SPACE) return false;

  // "comp", "leme" and "ent("
  const isComplement = load<u32>(from) === 0x706d6f63 && load<u32>(from, 4) === 0x656d656c && load<u32>(from, 7) === 0x28746e65;
  cursor = isComplement ? from + 11 : from;
  const low = takeNumber();
  const hasDots = load<u16>(cursor) === 0x2e2e;
  cursor += 2;
  const high = takeNumber();
  if (low && hasDots && low <= high && (!isComplement || load<u8>(cursor++) === 41) && endLine(cursor)) {
    store<u32>(rows, low, 8);
    return endRow(isComplement ? COMPLEMENT : RANGE, high);
  }

  let room: usize = 0;
  while (true) {
    const to = stopFrom(from);
    if (to === from || find(SPACE, from, to) < to || min(find(COMMA, from, to) + 1, to) - from <= room || !endLine(to))
      return false;
    copy(from, to);
    const lead = valueLead(at);
    if (!lead || lead === SLASH) return endRow(BARE, textLength as u32);
    if (load<u8>(to - 1) !== COMMA) return false;
    room = width - (to - from);
    from = at + VALUE_COLUMN;
  }
}

function takeQualifier(): bool {
  let start = at + VALUE_COLUMN;
  const nameEnd = takeName(start + 1);
  if (endLine(nameEnd)) return endRow(FLAG, 0);
  if (load<u8>(nameEnd) !== 61) return false;
  const isQuoted = load<u8>(nameEnd, 1) === QUOTE;
  let from = nameEnd + (isQuoted ? 2 : 1);
  // How long the line before was, and the space after it.
  let before = width + 1;
  let shape = QUOTED;
  while (true) {
    const to = stopFrom(from);
    copy(from, to);
    if (!isQuoted) return to > from && find(SPACE, from, to) === to && endLine(to) && endRow(BARE, textLength as u32);
    const isClosed = load<u8>(to) === QUOTE;
    if (isClosed && shape !== WORDS) return endLine(to + 1) && endRow(shape, textLength as u32);
    const lineEnd = isClosed ? to + 1 : to;
    const wordEnd = find(SPACE, start, lineEnd);
    // A word that would have fitted on the line before calls for a layout hint.
    if (before + wordEnd - start <= width || !endLine(lineEnd)) return false;
    if (isClosed) return endRow(shape, textLength as u32);

    const lead = valueLead(at);
    const next = wordEnd === to && to - start >= 58 ? LETTERS : WORDS;
    if (!lead || lead === SLASH || to === from || load<u8>(to - 1) === SPACE) return false;
    // A lone word that ends in a comma or hyphen may go on in the next line.
    if (wordEnd === to && (load<u8>(to - 1) === COMMA || load<u8>(to - 1) === HYPHEN)) return false;
    if ((shape !== QUOTED && shape !== next) || (next === LETTERS && to - start !== width)) return false;
    shape = next;
    before = to - start + 1;
    if (shape === WORDS) store<u8>(text + textLength++, SPACE);
    from = start = at + VALUE_COLUMN;
  }
}

function takeFeature(): bool {
  if (!isKeyLine(at) || !takeLocation()) return false;
  while (valueLead(at) === SLASH) if (!takeQualifier()) return false;
  return at === end || isKeyLine(at);
}

/** Scans whole lines. `scratch` gets the end of the rows and the length of the text, and has room for 256 slots after them. */
export function scanFeatures(
  start: usize,
  length: u32,
  isLast: bool,
  lead: u32,
  lineWidth: u32,
  scratch: usize,
  textOutput: usize,
  rowOutput: usize,
): void {
  input = at = start;
  end = start + length;
  margin = lead | 0x20200000;
  width = lineWidth;
  slots = scratch + 8;
  text = textOutput;
  rows = rowOutput;
  textLength = 0;
  memory.fill(slots, 0, 1024);
  while (at < end) {
    const first = at;
    const head = rows;
    rows += 16;
    lines = 0;
    const isPlain = takeFeature();
    // The last feature may go on in the next window.
    if (at === end && !isLast && first > start) {
      rows = head;
      break;
    }
    if (!isPlain || (at === end && !isLast)) {
      rows = head + 16;
      for (at = first, lines = 0; at < end && (at === first || !isKeyLine(at)); lines++) at = find(LINE_FEED, at, end) + 1;
    }
    store<u32>(head, at - start);
    store<u32>(head, lines, 4);
    store<u32>(head, (rows - rowOutput) >> 2, 8);
  }
  store<u32>(scratch, rows);
  store<u32>(scratch, textLength, 4);
}
