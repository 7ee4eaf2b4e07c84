import { AlignedSequence, Alignment, type Field } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';
import { wordsOf } from '../reading/text.js';

const LINE_FEED = 10;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
// The tags that start a line.
const A = 97;
const E = 101;
const I = 105;
const Q = 113;
const S = 115;

let kinds: Uint8Array | undefined;

/** 1 for a plain base and 0 for a gap. Anything else is 2. */
const kindOf = (code: number): number => (code === MINUS ? 0 : 'ACGTNacgtn'.includes(String.fromCharCode(code)) ? 1 : 2);

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let bits = 0;
  let at = 0;
  for (; at + 16 <= length; at += 16)
    bits |= view.getInt32(at, true) | view.getInt32(at + 4, true) | view.getInt32(at + 8, true) | view.getInt32(at + 12, true);
  for (; at < length; at++) bits |= bytes[at]!;
  return (bits & 0x80808080) === 0;
}

export function pairsOf(text: string): Field[] {
  return wordsOf(text).map((pair) => {
    const at = pair.indexOf('=');
    return at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)];
  });
}

/**
 * Reads blocks straight from their bytes, if they are as UCSC writes them: plain bases, spaces between fields, and nothing to warn of.
 * It declines any other block, which the line parser then reads or explains.
 */
export class PlainBlocks {
  /** Where the next block starts. */
  offset: number = 0;
  /** How many lines the blocks that were read have. */
  lineCount: number = 0;
  private at: number = 0;
  private lines: number = 0;
  private readonly text: string;
  private readonly kinds: Uint8Array = (kinds ??= Uint8Array.from({ length: 256 }, (_, code) => kindOf(code)));

  /** `bytes` are whole lines, from an "a" line on. */
  constructor(private readonly bytes: Uint8Array) {
    this.text = isAscii(bytes) ? decodeAscii(bytes) : '';
  }

  /** The next block, if it is plain and the "a" line after it is here too. */
  next(): Alignment | undefined {
    const { bytes, text } = this;
    if (text.length !== bytes.length) return undefined;
    this.at = text.indexOf('\n', this.offset) + 1;
    this.lines = 1;
    const annotations = pairsOf(text.slice(this.offset + 1, this.at));
    const rows: AlignedSequence[] = [];
    while (this.at < bytes.length && !this.startsWith(A)) {
      if (bytes[this.at] === LINE_FEED) this.endLine(this.at);
      else if (this.startsWith(S)) {
        const row = this.readRow();
        if (!row || (rows.length > 0 && row.length !== rows[0]!.length)) return undefined;
        rows.push(row);
      } else {
        const rest = this.startsWith(E) && this.restFrom(this.at + 1);
        if (!rest) return undefined;
        annotations.push(['emptyRow', rest]);
      }
    }
    if (this.at === bytes.length || rows.length === 0) return undefined;
    this.offset = this.at;
    this.lineCount += this.lines;
    return new Alignment({ alphabet: 'dna', rows, annotations }, false);
  }

  /** An "s" line, with the "q" and "i" lines under it. */
  private readRow(): AlignedSequence | undefined {
    const { bytes, text, kinds: table } = this;
    const from = this.skipSpaces(this.at + 1);
    let at = from;
    while (bytes[at]! > SPACE) at++;
    const id = text.slice(from, (this.at = at));
    const offset = this.readNumber();
    const size = this.readNumber();
    const sign = bytes[(this.at = this.skipSpaces(this.at))];
    if (sign !== PLUS && sign !== MINUS) return undefined;
    this.at++;
    const sourceLength = this.readNumber();
    if (!(size > 0 && offset + size <= sourceLength && bytes[this.at] === SPACE)) return undefined;
    const start = this.skipSpaces(this.at);
    let count = 0;
    let kind: number;
    for (at = start; (kind = table[bytes[at]!]!) < 2; at++) count += kind;
    if (count !== size || bytes[at] !== LINE_FEED) return undefined;
    this.endLine(at);
    const quality = this.readAbout(Q, from, id.length);
    const context = this.readAbout(I, from, id.length);
    if (quality === '' || context === '' || (quality && quality.length !== at - start)) return undefined;
    const before = sign === PLUS ? offset : sourceLength - offset - size;
    return new AlignedSequence(
      {
        id,
        alphabet: 'dna',
        residues: text.slice(start, at),
        start: before + 1,
        end: before + size,
        strand: sign === PLUS ? 1 : -1,
        sourceLength,
        annotations: context ? [['context', context]] : undefined,
        columnAnnotations: quality ? [['quality', quality]] : undefined,
      },
      false,
    );
  }

  /** The value on the next line, if it has this tag. It is empty unless the line repeats the name at `nameAt`. */
  private readAbout(tag: number, nameAt: number, length: number): string | undefined {
    if (!this.startsWith(tag)) return undefined;
    const { bytes } = this;
    const from = this.skipSpaces(this.at + 1);
    for (let index = 0; index < length; index++) if (bytes[from + index] !== bytes[nameAt + index]) return '';
    return bytes[from + length] === SPACE ? this.restFrom(from + length) : '';
  }

  /** The rest of the line. It is empty if it starts or ends with any blank but leading spaces. */
  private restFrom(at: number): string {
    const start = this.skipSpaces(at);
    const end = this.text.indexOf('\n', start);
    this.endLine(end);
    return this.bytes[start]! > SPACE && this.bytes[end - 1]! > SPACE ? this.text.slice(start, end) : '';
  }

  /** NaN unless spaces and then digits come next. */
  private readNumber(): number {
    const { bytes } = this;
    const from = this.skipSpaces(this.at);
    const isApart = from > this.at;
    let at = from;
    let value = 0;
    for (let digit; (digit = bytes[at]! - 48) >= 0 && digit <= 9; at++) value = 10 * value + digit;
    this.at = at;
    return isApart && at > from && at - from <= 15 && bytes[at] === SPACE ? value : NaN;
  }

  private startsWith(tag: number): boolean {
    const { bytes, at } = this;
    return at < bytes.length && bytes[at] === tag && bytes[at + 1] === SPACE;
  }

  private skipSpaces(from: number): number {
    const { bytes } = this;
    let at = from;
    while (bytes[at] === SPACE) at++;
    return at;
  }

  private endLine(at: number): void {
    this.at = at + 1;
    this.lines++;
  }
}
