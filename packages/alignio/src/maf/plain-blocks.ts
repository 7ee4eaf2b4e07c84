import { AlignedSequence, Alignment, type Field } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';
import { END, ENTRY_SIZE, FLAGS, LAST_WORD, NOT_PLAIN, RESIDUES, WORD_EDGES } from '../reading/entries.js';
import type { LineRun } from '../reading/run-parser.js';
import { wordsOf } from '../reading/text.js';

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
// The tags that start a line.
const A = 97;
const E = 101;
const I = 105;
const Q = 113;
const S = 115;

/** The commonest "i" line by far, so rows share it. */
const CONTIGUOUS: readonly Field[] = [['context', 'C 0 C 0']];

export function pairsOf(text: string): Field[] {
  // Nearly every block has just a score.
  if (text.startsWith(' score=') && text.indexOf(' ', 7) < 0) return [['score', text.slice(7)]];
  const pairs: Field[] = [];
  for (const pair of wordsOf(text)) {
    const at = pair.indexOf('=');
    pairs.push(at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)]);
  }
  return pairs;
}

export const startsBlock = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === A && (bytes[at + 1] === SPACE || bytes[at + 1] === 10);

/** The lines of one block. Offsets are those of the index, and `text` starts at `base`. */
class PlainBlock {
  private readonly text: string;
  private at: number = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly entries: Int32Array,
    private readonly base: number,
    private entry: number,
    private readonly stop: number,
  ) {
    this.text = decodeAscii(bytes, base, entries[stop - ENTRY_SIZE + END]);
  }

  read(): Alignment | undefined {
    const annotations = pairsOf(this.restFrom(this.base + 1));
    const rows: AlignedSequence[] = [];
    while (this.entry < this.stop) {
      const { entries, entry } = this;
      const tag = this.tag();
      if (tag === S) {
        const row = this.readRow();
        if (!row || (rows.length > 0 && row.length !== rows[0]!.length)) return undefined;
        rows.push(row);
      } else if (tag === E) annotations.push(['emptyRow', this.restFrom(entries[entry + WORD_EDGES + 1]!)]);
      else if (entries[entry + END] === entries[entry - ENTRY_SIZE + END]! + 1) this.entry += ENTRY_SIZE;
      else return undefined;
    }
    return rows.length > 0 ? new Alignment({ alphabet: 'dna', rows, annotations }, false) : undefined;
  }

  /** The next line's one-letter tag, or 0 if it has none or ends in a space. */
  private tag(): number {
    const { bytes, entries, entry } = this;
    const start = entries[entry - ENTRY_SIZE + END]! + 1;
    return entry < this.stop && bytes[start + 1] === SPACE && entries[entry + LAST_WORD] !== entries[entry + END]
      ? bytes[start]!
      : 0;
  }

  /** An "s" line, with the "q" and "i" lines under it. */
  private readRow(): AlignedSequence | undefined {
    const { bytes, entries, entry, base } = this;
    const nameAt = entries[entry + WORD_EDGES + 1]!;
    const id = this.text.slice(nameAt - base, entries[entry + WORD_EDGES + 2]! - base);
    this.at = entries[entry + WORD_EDGES + 3]!;
    const offset = this.readNumber();
    const size = this.readNumber();
    const sign = bytes[this.at++];
    if (!(size > 0) || (sign !== PLUS && sign !== MINUS) || bytes[this.at] !== SPACE) return undefined;
    const sourceLength = this.readNumber();
    if (!(offset + size <= sourceLength) || this.at !== entries[entry + LAST_WORD]) return undefined;
    if (entries[entry + FLAGS] !== 0 || entries[entry + RESIDUES] !== size) return undefined;
    const residues = this.restFrom(this.at);
    const quality = this.tag() === Q ? this.readAbout(nameAt, id.length) : undefined;
    const context = this.tag() === I ? this.readAbout(nameAt, id.length) : undefined;
    if (quality === '' || context === '' || (quality && quality.length !== residues.length)) return undefined;
    const before = sign === PLUS ? offset : sourceLength - offset - size;
    return new AlignedSequence(
      {
        id,
        alphabet: 'dna',
        residues,
        start: before + 1,
        end: before + size,
        strand: sign === PLUS ? 1 : -1,
        sourceLength,
        annotations: context === 'C 0 C 0' ? CONTIGUOUS : context ? [['context', context]] : undefined,
        columnAnnotations: quality ? [['quality', quality]] : undefined,
      },
      false,
    );
  }

  /** The value on the next line. It is empty unless the line repeats the name at `nameAt`. */
  private readAbout(nameAt: number, length: number): string {
    const { bytes, entries, entry } = this;
    const from = entries[entry + WORD_EDGES + 1]!;
    if (entries[entry + WORD_EDGES + 2] !== from + length) return '';
    for (let index = 0; index < length; index++) if (bytes[from + index] !== bytes[nameAt + index]) return '';
    return this.restFrom(entries[entry + WORD_EDGES + 3]!);
  }

  /** Takes the rest of the line. */
  private restFrom(at: number): string {
    const end = this.entries[this.entry + END]!;
    this.entry += ENTRY_SIZE;
    return this.text.slice(at - this.base, end - this.base);
  }

  /** Takes a number and the spaces around it. NaN unless there are digits and then a space. */
  private readNumber(): number {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] === SPACE) at++;
    const from = at;
    let value = 0;
    for (let digit; (digit = bytes[at]! - 48) >= 0 && digit <= 9; at++) value = 10 * value + digit;
    if (at === from || at - from > 15 || bytes[at] !== SPACE) return NaN;
    while (bytes[at] === SPACE) at++;
    this.at = at;
    return value;
  }
}

/**
 * Takes the block whose "a" line comes next, if it is as UCSC writes them: plain bases, spaces between fields, and nothing to warn of.
 * It declines any other block, which is then read or explained line by line. `isWhole` says that the run ends where a block does.
 */
export function readPlainBlock(lines: LineRun, isWhole: boolean): Alignment | undefined {
  const { bytes, entries, entry, start } = lines;
  if (entry === entries.length) return undefined;
  let stop = entry;
  do {
    if (entries[stop + FLAGS]! & NOT_PLAIN) return undefined;
    stop += ENTRY_SIZE;
  } while (stop < entries.length && !startsBlock(bytes, entries[stop - ENTRY_SIZE + END]! + 1));
  if (stop === entries.length && !isWhole) return undefined;
  const block = new PlainBlock(bytes, entries, start, entry, stop).read();
  if (block) lines.skipTo(stop);
  return block;
}
