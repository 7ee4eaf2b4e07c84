import { encodeText } from '@seq/core/toolkit';

/** Copies run four bytes at a time, and so up to three bytes too far. */
export const SPARE: number = 4;
const TAB = 9;
const LINE_FEED = 10;
const ZERO = 48;

/** Lines that are put together as bytes. Joining a few dozen short strings for each, and encoding those, is slower. */
export class Bytes {
  /** Lowering it drops bytes from the end. */
  length: number = 0;
  private bytes: Uint8Array = new Uint8Array(64);
  private words: DataView = new DataView(this.bytes.buffer);

  static of(text: string): Bytes {
    const bytes = new Bytes();
    bytes.addText(text);
    return bytes;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  setByte(at: number, byte: number): void {
    this.bytes[at] = byte;
  }

  /** Ends a line whose attributes, from `start` on, each have a semicolon before them. A tab takes the place of the first. */
  endPairs(start: number): void {
    if (this.length === start) this.addText(';.');
    this.bytes[start] = TAB;
    this.addByte(LINE_FEED);
  }

  addByte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  /** Adds a text if `allowed` has a 1 for each of its character codes, and says whether it did. */
  addOnly(text: string, allowed: Uint8Array): boolean {
    const bytes = this.reserve(text.length);
    const start = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= allowed.length || allowed[code] === 0) return false;
      bytes[start + at] = code;
    }
    this.length += text.length;
    return true;
  }

  addText(text: string): void {
    if (this.addOnly(text, ASCII)) return;
    const encoded = encodeText(text);
    this.reserve(encoded.length).set(encoded, this.length);
    this.length += encoded.length;
  }

  addNumber(value: number): void {
    if (value < 0 || (value | 0) !== value) return this.addText(`${value}`);
    let size = 1;
    for (let rest = value; rest > 9; rest = (rest / 10) | 0) size++;
    const bytes = this.reserve(size);
    for (let at = (this.length += size), rest = value; size > 0; size--, rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
  }

  addFrom(other: Bytes, start: number = 0, end: number = other.length): void {
    this.addWords(other.words, start, end);
  }

  /** There must be three more bytes after `end`. */
  addWords(from: DataView, start: number, end: number): void {
    this.reserve(end - start);
    const to = this.words;
    const shift = this.length - start;
    for (let at = start; at < end; at += 4) to.setInt32(at + shift, from.getInt32(at, true), true);
    this.length += end - start;
  }

  private reserve(extra: number): Uint8Array {
    if (this.length + extra + SPARE > this.bytes.length) this.grow(extra);
    return this.bytes;
  }

  private grow(extra: number): void {
    const grown = new Uint8Array(2 * (this.length + extra + SPARE));
    grown.set(this.view());
    [this.bytes, this.words] = [grown, new DataView(grown.buffer)];
  }
}

const ASCII = /* @__PURE__ */ new Uint8Array(128).fill(1);
