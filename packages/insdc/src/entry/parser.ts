import { type ErrorCode, type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import {
  ByteQueue,
  decodeAscii,
  describeByte,
  findByte,
  limitError,
  MAX_STRING_LENGTH,
  quote,
  wholeLines,
} from '@seq/core/toolkit';
import { decodePassage, tooLongError } from './decode.js';
import type { Entry, Passage, RawPassage } from './entry.js';
import { emitPacked, TITLE_ROOM } from './pack.js';
import { stripResidues } from './strip.js';

/** The parts of an entry. */
export type Section = 'header' | 'table' | 'residues';

/** How a format's lines make up entries. Each test sees the start of a line that is not indented. */
export interface Framing {
  /** The word that starts an entry, and a test for its line. */
  readonly keyword: string;
  readonly first: RegExp;
  /** The byte that the lines of a feature table start with. */
  readonly tableLead: number;
  /** The section that a line belongs to, after a line in `current`. */
  sectionOf(line: string, current: Section): Section;
  /** The section that follows a header line. */
  sectionAfter(line: string): Section;
  /** Whether `build` must have the residues as text, even for a reader that would take them as bytes. */
  readonly needsResidues?: boolean;
  /** Makes the record, or throws a `SeqError`. */
  build(entry: Entry): SeqRecord;
}

const LINE_FEED = 10;
const SPACE = 32;
const SLASH = 47;
// More text than this outside any entry is no banner or mail header.
const MAX_STRAY_LINES = 200;

/** The start of a line, as text. Empty if the line is indented. */
const headOf = (bytes: Uint8Array, start: number, end: number): string =>
  bytes[start]! > SPACE ? decodeAscii(bytes, start, Math.min(end - 1, start + 80)) : '';

/** Each step takes the line from `start` to `end`, or a run of lines, and returns where it got to. */
class EntryReader {
  line: number = 1;
  record?: string;
  /** The section being read. Outside an entry there is none. */
  #section?: Section;
  /** Whether the lines outside are the rest of an entry that was refused. */
  #isSkipping = false;
  #stray?: Passage;
  #size = 0;
  #passages: { section: Section; start: number; line: number }[] = [];
  readonly #text = new ByteQueue();
  readonly #residues = new ByteQueue();
  /** How much of `#residues` belongs to packed records, which must stay as they are until the next chunk. */
  #lent = 0;
  /** Room for a title before the residues, where records are passed on as bytes. */
  readonly #room: Uint8Array;

  constructor(
    private readonly context: ParseContext<SeqRecord>,
    private readonly framing: Framing,
  ) {
    const packs = context.wants('residues') && !context.wants('features') && !context.wants('annotations');
    this.#room = new Uint8Array(packs && !framing.needsResidues ? TITLE_ROOM : 0);
  }

  startChunk(): void {
    this.#residues.drop(this.#lent);
    this.#lent = 0;
  }

  read(bytes: Uint8Array): void {
    const { maxRecordSize } = this.context.limits;
    for (let start = 0, next; start < bytes.length; start = next) {
      const end = findByte(bytes, LINE_FEED, start) + 1;
      next = this.#section ? this.#stepInside(bytes, start, end) : this.#stepOutside(bytes, start, end);
      if (this.#section && (this.#size += next - start) > maxRecordSize)
        throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', this.#place(this.#passages[0]!.line));
    }
  }

  end(): void {
    if (this.#section) this.#finish(false);
    else if (this.#stray && (this.context.itemCount === 0 || this.framing.keyword.startsWith(this.#stray.text)))
      this.#rejectStray();
    else this.#passStray();
  }

  #stepOutside(bytes: Uint8Array, start: number, end: number): number {
    while (!this.#isSkipping && bytes[start]! <= SPACE && start < end - 1) start++;
    // Files that are joined end to end bring their byte-order marks along.
    if (bytes[start] === 0xef && bytes[start + 2] === 0xbf) start += 3;
    const head = headOf(bytes, start, end);
    if (head.startsWith('//')) {
      if (this.#stray) this.#rejectStray();
      this.#isSkipping = false;
      this.record = undefined;
      return start + 2;
    }
    if (head && this.framing.first.test(head)) return this.#begin(head, bytes, start, end);
    if (head && !this.#isSkipping) this.#stray ??= { text: head, line: this.line };
    if (this.#stray && this.line - this.#stray.line > MAX_STRAY_LINES) this.#rejectStray();
    this.line++;
    return end;
  }

  #stepInside(bytes: Uint8Array, start: number, end: number): number {
    const head = headOf(bytes, start, end);
    const isEndMark = head.startsWith('//') && (this.#section === 'residues' || /^\/\/(\W*$|LOCUS|ID )/.test(head));
    if (isEndMark || (head && this.framing.first.test(head))) {
      this.#finish(isEndMark);
      return isEndMark ? start + 2 : start;
    }
    if (head) this.#section = this.framing.sectionOf(head, this.#section!);
    else if (this.#section === 'table' && this.framing.tableLead > SPACE) this.#section = 'header';
    return this.#section === 'residues' ? this.#takeResidues(bytes, start) : this.#takeText(head, bytes, start, end);
  }

  #begin(head: string, bytes: Uint8Array, start: number, end: number): number {
    this.#passStray();
    this.record = head.split(/[\s;]+/, 2)[1];
    this.#passages = [];
    this.#text.length = this.#size = 0;
    this.#residues.length = this.#lent;
    this.#residues.append(this.#room);
    this.#section = 'header';
    this.#isSkipping = false;
    return this.#takeText(head, bytes, start, end);
  }

  #takeResidues(bytes: Uint8Array, start: number): number {
    const { end, lines } = stripResidues(bytes, start, this.#residues);
    const byte = bytes.at(end);
    this.line += lines;
    const isSound = byte === undefined || (end > start && bytes[end - 1] === LINE_FEED);
    if (!isSound && (byte !== SLASH || bytes[end + 1] !== SLASH))
      this.#reject('invalid-residue', `expected a residue, found ${describeByte(byte)}`);
    return end;
  }

  #takeText(head: string, bytes: Uint8Array, start: number, end: number): number {
    const section = this.#section!;
    const next = section === 'header' && head ? this.framing.sectionAfter(head) : section;
    // Without this, a record whose end and whose successor's first line are both damaged would swallow that successor.
    if (next !== 'header' && this.#residues.length > this.#lent + this.#room.length) {
      this.#reject('syntax', `expected "//" after the residues, found ${quote(head)}`);
      return start;
    }
    if (this.#passages.at(-1)?.section !== section) this.#passages.push({ section, start: this.#text.length, line: this.line });
    // Indented lines never start anything, so a header field takes them along.
    const lead = section === 'table' ? this.framing.tableLead : next === 'header' ? SPACE : -1;
    for (this.line++; end < bytes.length && bytes[end] === lead; this.line++) end = findByte(bytes, LINE_FEED, end) + 1;
    if (section === 'header' || this.context.wants('features')) this.#text.append(bytes.subarray(start, end));
    else this.context.omit('features');
    this.#section = next;
    return end;
  }

  #finish(isClosed: boolean): void {
    const place = this.#place(isClosed ? this.line : this.line - 1);
    const bytes = this.#residues.view().subarray(this.#lent);
    const letters = bytes.subarray(this.#room.length);
    const packs = this.#room.length > 0;
    this.#section = this.record = undefined;
    let built: SeqRecord;
    try {
      if (Math.max(this.#text.length, packs ? 0 : letters.length) > MAX_STRING_LENGTH) throw tooLongError(place);
      // Each passage is decoded apart, so a string cut from it keeps nothing else alive.
      const header = this.#passagesOf('header').map((passage) => decodePassage(passage, this.context, place.record));
      const lines = { line: this.#passages[0]!.line, lastLine: place.line, isClosed };
      const residues = packs ? '' : decodeAscii(letters);
      built = this.framing.build({ header, table: this.#passagesOf('table'), letters, residues, ...lines });
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      return this.context.reject(error);
    }
    if (!packs) this.context.emit(built);
    else if (emitPacked(built, bytes, this.context, place)) this.#lent = this.#residues.length;
  }

  #passagesOf(wanted: Section): RawPassage[] {
    return this.#passages.flatMap(({ section, start, line }, index) => {
      const bytes = this.#text.view().subarray(start, this.#passages[index + 1]?.start);
      return section === wanted && bytes.length > 0 ? { bytes, line } : [];
    });
  }

  #place(line: number): { line: number; record?: string } {
    return { line, record: this.record };
  }

  #reject(code: ErrorCode, reason: string, line: number = this.line): void {
    this.#section = this.#stray = undefined;
    this.#isSkipping = true;
    this.context.reject(new SeqError(code, reason, this.#place(line)));
  }

  #rejectStray(): void {
    this.#reject('syntax', `expected ${this.framing.keyword}, found ${quote(this.#stray!.text)}`, this.#stray!.line);
  }

  #passStray(): void {
    const stray = this.#stray;
    if (stray && !/Data Bank|Database/.test(stray.text))
      this.context.warnOfFile('suspicious', `skipped text that is in no record: ${quote(stray.text)}`, { line: stray.line });
    this.#stray = undefined;
  }
}

/** Finds entries in a file's bytes. Residues are stripped as they come, and a table that nobody wants is never copied. */
export function entryParser(context: ParseContext<SeqRecord>, framing: Framing): Parser {
  const { maxLineLength } = context.limits;
  const reader = new EntryReader(context, framing);
  const refuseLine = (): never => {
    throw limitError('maxLineLength', maxLineLength, 'the length of a line', { line: reader.line, record: reader.record });
  };
  const push = wholeLines(maxLineLength, (bytes) => reader.read(bytes), refuseLine);
  return {
    push(bytes) {
      reader.startChunk();
      push(bytes);
    },
    end: () => reader.end(),
  };
}
