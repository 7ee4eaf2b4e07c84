// Finds the columns and values of GFF3 and GTF lines that are spelled in the usual way. src/gff3/line-fields.ts describes the output.
// The twin is `readRow`, which gets every other line.

const TAB: u8 = 9;
const LINE_FEED: u8 = 10;
const SPACE: u8 = 32;
const QUOTE: u8 = 34;
const HASH: u8 = 35;
const PERCENT: u8 = 37;
const BRACKET: u8 = 40;
const PLUS: u8 = 43;
const COMMA: u8 = 44;
const MINUS: u8 = 45;
const DOT: u8 = 46;
const ZERO: u8 = 48;
const SEMICOLON: u8 = 59;
const EQUALS: u8 = 61;
const QUESTION_MARK: u8 = 63;
const LETTER_B: u8 = 66;
const LETTER_C: u8 = 67;
const LETTER_D: u8 = 68;
const BACKSLASH: u8 = 92;
const DELETE: u8 = 127;

// What stands for a value in an outline: P, E, L or O. src/gff3/outline.ts says what each means.
const PLAIN_MARK: u8 = 80;
const ESCAPED_MARK: u8 = 69;
const LIST_MARK: u8 = 76;
const OTHER_MARK: u8 = 79;
/** The letters of "gbkey", the first in the lowest byte. */
const GBKEY: u64 = 0x7965_6b62_67;
const MAX_DIGITS: usize = 9;

@unmanaged
class Line {
  outline: i32;
  lineStart: u32;
  sourceStart: u32;
  pairsStart: u32;
  firstValue: u32;
  start: u32;
  end: u32;
  strand: u32;
  phase: i32;
}

@unmanaged
class Outline {
  start: usize;
  end: usize;
  hash: u32;
}

/** What is added to an address to give an offset. */
let shift: usize = 0;
/** What is added to an address to give the place in memory of its bit from `markStops`. */
let stopShift: usize = 0;
/** Where the next value, and the next byte of the outline, go. */
let nextValue: usize = 0;
let nextByte: usize = 0;

function equal(bytes: v128, byte: u8): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte));
}

/** Sets a bit for each stop: a space, a byte that GFF3 or GTF reserves, and any that is not printable ASCII. */
function markStops(start: usize, end: usize, bits: usize): void {
  // The reserved byte that has each low nibble: " % & ; , = and delete.
  const reserved = i8x16(-1, 0, 34, 0, 0, 37, 38, 0, 0, 0, 0, 59, 44, 61, 0, 127);
  for (let at = start; at < end; at += 16, bits += 2) {
    const bytes = v128.load(at);
    const isReserved = i8x16.eq(bytes, i8x16.swizzle(reserved, v128.and(bytes, i8x16.splat(15))));
    const isOdd = v128.or(i8x16.le_s(bytes, i8x16.splat(SPACE)), equal(bytes, BACKSLASH));
    store<u16>(bits, i8x16.bitmask(v128.or(isReserved, isOdd)));
  }
}

/** One load gives the bits of at least 56 bytes. */
function nextStop(at: usize): usize {
  let bits: u64;
  while (!(bits = load<u64>((at + stopShift) >> 3) >> ((at + stopShift) & 7))) at += 56;
  return at + usize(ctz(bits));
}

/** The first byte that is a control code or not ASCII. */
function columnEnd(at: usize): usize {
  while (load<i8>((at = inline.always(nextStop(at)))) >= i8(SPACE)) at++;
  return at;
}

function lineEnd(at: usize): usize {
  let stops: i32;
  while (!(stops = i8x16.bitmask(equal(v128.load(at), LINE_FEED)))) at += 16;
  return at + ctz(stops);
}

function addText(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) v128.store(nextByte + at - start, v128.load(at));
  nextByte += end - start;
}

/** Whether a value is printable, and no piece of it between commas is blank. */
function isFilled(start: usize, end: usize): bool {
  let isBlank = true;
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at);
    if (byte < SPACE || byte >= DELETE || byte === BACKSLASH || (byte === COMMA && isBlank)) return false;
    if (byte !== SPACE) isBlank = byte === COMMA;
  }
  return !isBlank;
}

/** Whether an escape is one that GFF3's writer would give: that of % & , ; or = */
function isUsualEscape(at: usize): bool {
  const first = load<u8>(at, 1);
  const second = load<u8>(at, 2);
  if (first === ZERO + 2) return second === ZERO + 5 || second === ZERO + 6 || second === LETTER_C;
  return first === ZERO + 3 && (second === LETTER_B || second === LETTER_D);
}

/** The mark of a GFF3 value that is not plain. A value in brackets may have commas that make no list. */
function markOf(start: usize, end: usize): u8 {
  if (load<u8>(start) === BRACKET) return OTHER_MARK;
  let mark = ESCAPED_MARK;
  for (let at = nextStop(start); at < end; at = nextStop(at + 1)) {
    const byte = load<u8>(at);
    const isInsideItem = at > start && at + 1 < end && load<u8>(at - 1) !== COMMA && load<u8>(at + 1) !== COMMA;
    const isUsual = byte === PERCENT ? isUsualEscape(at) : isInsideItem && (byte === COMMA || byte === SPACE);
    if (!isUsual) return OTHER_MARK;
    if (byte === COMMA) mark = LIST_MARK;
  }
  return mark;
}

/** Adds a value, and to the outline the text from `from` up to it. The outline has a mark in its place, unless it `isKept`. */
function addValue(from: usize, start: usize, end: usize, mark: u8, isKept: bool): void {
  store<u32>(nextValue, start + shift);
  store<u32>(nextValue, end + shift, 4);
  nextValue += 8;
  addText(from, isKept ? end : start);
  if (!isKept) store<u8>(nextByte++, mark);
}

/** Column 9, from the tab before it. Returns where the line ends, or 0 to decline it. */
function scanPairs(from: usize, isGtf: bool): usize {
  let at = from + 1;
  while (true) {
    while (load<u8>(at) === SPACE) at++;
    if (load<u8>(at) === LINE_FEED) break;
    const nameEnd = inline.always(nextStop(at));
    if (nameEnd === at || load<u8>(nameEnd) !== (isGtf ? SPACE : EQUALS)) return 0;
    const isQuoted = isGtf && load<u8>(nameEnd + 1) === QUOTE;
    const isWord = isGtf && !isQuoted;
    const start = nameEnd + 1 + usize(isQuoted);
    const closer = isQuoted ? QUOTE : SEMICOLON;
    let firstStop = inline.always(nextStop(start));
    while (load<u8>(firstStop) === SPACE && !isWord) firstStop = inline.always(nextStop(firstStop + 1));
    let end = firstStop;
    while (load<u8>(end) !== closer && load<u8>(end) !== LINE_FEED) end = nextStop(end + 1);
    if (isQuoted && load<u8>(end) !== QUOTE) return 0;
    // NCBI gives a gene the transcript_id "", which stays in the outline.
    if (end > start || !isQuoted) {
      if (end === start || (isWord && load<u8>(start) === HASH)) return 0;
      const isPlain = end === firstStop && load<u8>(start) !== SPACE && load<u8>(end - 1) !== SPACE;
      const isGbkey = nameEnd - at === 5 && (load<u64>(at) & 0xff_ffff_ffff) === GBKEY;
      let mark = PLAIN_MARK;
      if (!isPlain) mark = isGtf ? OTHER_MARK : markOf(start, end);
      if (!isPlain && (isWord || isGbkey || (mark === OTHER_MARK && !isFilled(start, end)))) return 0;
      inline.always(addValue(from, start, end, mark, isGbkey));
      from = end;
    }
    at = end + usize(isQuoted);
    if (load<u8>(at) === SEMICOLON) at++;
    else if (load<u8>(at) !== LINE_FEED) return 0;
  }
  addText(from, at);
  return at;
}

/** Stores the number after the tab at `at`. Returns the tab after it, or 0. */
function scanPosition(at: usize, field: usize): usize {
  let value: u32 = 0;
  let end = at + 1;
  for (let digit: u32; (digit = u32(load<u8>(end)) - ZERO) <= 9; end++) value = value * 10 + digit;
  store<u32>(field, value);
  return load<u8>(at + 1) !== ZERO && value > 0 && end - at - 1 <= MAX_DIGITS && load<u8>(end) === TAB ? end : 0;
}

/** Returns where a line ends, or 0 to decline it. */
function scanLine(at: usize, line: Line, isGtf: bool): usize {
  if (load<u8>((at = columnEnd(at))) !== TAB) return 0;
  const sourceStart = at + 1;
  if (load<u8>((at = columnEnd(at + 1))) !== TAB || load<u8>((at = columnEnd(at + 1))) !== TAB) return 0;
  addText(sourceStart, at + 1);
  if (!(at = scanPosition(at, changetype<usize>(line) + offsetof<Line>('start')))) return 0;
  if (!(at = scanPosition(at, changetype<usize>(line) + offsetof<Line>('end')))) return 0;
  const score = at + 1;
  if (load<u8>((at = inline.always(nextStop(score)))) !== TAB || at === score) return 0;
  if (at > score + 1 || load<u8>(score) !== DOT) addValue(score, score, at, PLAIN_MARK, false);
  const strand = load<u8>(at, 1);
  const phase = load<u8>(at, 3);
  if (strand !== PLUS && strand !== MINUS && strand !== DOT && strand !== QUESTION_MARK) return 0;
  if (load<u8>(at, 2) !== TAB || (phase !== DOT && u32(phase) - ZERO > 2) || load<u8>(at, 4) !== TAB) return 0;
  line.strand = strand;
  line.phase = i32(phase) - ZERO;
  line.sourceStart = sourceStart + shift;
  line.pairsStart = at + 4 + shift;
  return scanPairs(at + 4, isGtf);
}

function isSame(a: usize, b: usize, length: usize): bool {
  for (let at: usize = 0; at < length; at += 8) if (load<u64>(a + at) !== load<u64>(b + at)) return false;
  return true;
}

/** The index of the outline from `start` to `nextByte`, among the `count` so far. If it is new, it is added. */
function indexOf(start: usize, outlines: usize, count: i32): i32 {
  const length = nextByte - start;
  // Outlines are compared eight bytes at a time.
  store<u64>(nextByte, 0);
  let mixed: u64 = 0;
  for (let at = start; at < nextByte; at += 8) mixed = rotl<u64>(mixed, 7) ^ load<u64>(at);
  const hash = u32(mixed ^ (mixed >> 32));
  for (let index = count - 1; index >= 0; index--) {
    const known = changetype<Outline>(outlines + index * offsetof<Outline>());
    if (known.hash === hash && known.end - known.start === length && isSame(known.start, start, length)) return index;
  }
  const outline = changetype<Outline>(outlines + count * offsetof<Outline>());
  outline.start = start;
  outline.end = nextByte;
  outline.hash = hash;
  return count;
}

/**
 * Scans whole lines until they end or it has met the most lines or outlines. `offset` is that of the first, and `valueWords` counts the
 * words of the values before it. `counts` gets the numbers of bytes, lines, such words and outlines.
 */
export function scanLines(
  start: usize,
  end: usize,
  offset: usize,
  valueWords: u32,
  isGtf: bool,
  maxLines: u32,
  maxOutlines: i32,
  counts: usize,
  lines: usize,
  values: usize,
  outlines: usize,
  stops: usize,
  text: usize,
): void {
  markStops(start, end, stops);
  stopShift = 8 * stops - start;
  shift = offset - start;
  nextValue = values;
  let at = start;
  let lineCount: u32 = 0;
  let outlineCount = 0;
  while (at < end && lineCount < maxLines && outlineCount < maxOutlines) {
    const line = changetype<Line>(lines + lineCount++ * offsetof<Line>());
    line.lineStart = at + shift;
    line.firstValue = valueWords + (nextValue - values) / 4;
    nextByte = text;
    const last = scanLine(at, line, isGtf);
    line.outline = last ? indexOf(text, outlines, outlineCount) : -1;
    if (line.outline === outlineCount) {
      outlineCount++;
      text = nextByte + 8;
    }
    at = (last ? last : lineEnd(at)) + 1;
  }
  store<u32>(counts, at - start);
  store<u32>(counts, lineCount, 4);
  store<u32>(counts, (nextValue - values) / 4, 8);
  store<u32>(counts, outlineCount, 12);
}
