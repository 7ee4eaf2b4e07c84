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
import type { Entry, RawPassage } from './entry.js';
import { packing } from './pack.js';
import { decodeResidues } from './residues.js';
import { skipLines, stripResidues } from './scan.js';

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

const SLASH = 47;
// More text than this outside any entry is no banner or mail header.
const MAX_STRAY_LINES = 200;

/** Finds entries in a file's bytes. Residues are stripped as they come, and a table that nobody wants is never copied. */
export function entryParser(context: ParseContext<SeqRecord>, framing: Framing): Parser {
  const { maxLineLength, maxRecordSize } = context.limits;
  const wantsTable = context.wants('features');
  const packer = framing.needsResidues ? undefined : packing(context);
  const room = new Uint8Array(packer?.room ?? 0);
  const text = new ByteQueue();
  const residues = new ByteQueue();
  /** How much of `residues` belongs to packed records, which must stay as they are until the next chunk. */
  let lent = 0;
  let passages: { section: Section; start: number; line: number }[] = [];
  let state: Section | 'between' | 'skipping' = 'between';
  let line = 1;
  let size = 0;
  let record: string | undefined;
  let stray: { text: string; line: number } | undefined;

  function reject(code: ErrorCode, reason: string, at: number = line): void {
    state = 'skipping';
    stray = undefined;
    context.reject(new SeqError(code, reason, { line: at, record }));
  }

  const rejectStray = (): void => reject('syntax', `expected ${framing.keyword}, found ${quote(stray!.text)}`, stray!.line);

  function passStray(): void {
    if (stray && !/Data Bank|Database/.test(stray.text))
      context.warn('suspicious', `skipped text that is in no record: ${quote(stray.text)}`, { line: stray.line });
    stray = undefined;
  }

  function finish(isClosed: boolean, lastLine: number): void {
    state = 'between';
    const bytes = residues.view().subarray(lent);
    const letters = bytes.subarray(room.length);
    const parts: Record<string, RawPassage[]> = { header: [], table: [] };
    let built: SeqRecord;
    const place = { line: lastLine, record };
    try {
      if (Math.max(text.length, packer ? 0 : letters.length) > MAX_STRING_LENGTH) throw tooLongError(place);
      passages.forEach(({ section, start, line }, index) => {
        const bytes = text.view().subarray(start, passages[index + 1]?.start);
        if (bytes.length > 0) parts[section]!.push({ bytes, line });
      });
      built = framing.build({
        residues: packer ? '' : decodeResidues(letters, wantsTable),
        letters,
        // Each passage is decoded apart, so a string cut from it keeps nothing else alive.
        header: parts.header!.map((passage) => decodePassage(passage, context, record)),
        table: parts.table!,
        line: passages[0]!.line,
        lastLine,
        isClosed,
      });
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      return context.reject(error);
    } finally {
      record = undefined;
    }
    if (!packer) context.emit(built);
    else if (packer.emit(built, bytes, place)) lent = residues.length;
  }

  function keep(section: Section, bytes: Uint8Array, start: number, end: number): void {
    if (passages.at(-1)?.section !== section) passages.push({ section, start: text.length, line });
    if (section === 'header' || wantsTable) text.append(bytes.subarray(start, end));
    else context.omit('features');
  }

  function begin(first: string): void {
    passStray();
    record = first.split(/[\s;]+/, 2)[1];
    passages = [];
    text.length = size = 0;
    residues.length = lent;
    residues.append(room);
    state = 'header';
  }

  /** Takes one line, or a run of table or residue lines, and returns where it got to. */
  function step(bytes: Uint8Array, start: number): number {
    const isOutside = state === 'between' || state === 'skipping';
    const end = findByte(bytes, 10, start) + 1;
    while (state === 'between' && bytes[start]! <= 32 && start < end - 1) start++;
    // Files that are joined end to end bring their byte-order marks along.
    if (isOutside && bytes[start] === 0xef && bytes[start + 2] === 0xbf) start += 3;
    const head = bytes[start]! > 32 ? decodeAscii(bytes, start, Math.min(end - 1, start + 80)) : '';
    if (head.startsWith('//') && (isOutside || state === 'residues' || /^\/\/(\W*$|LOCUS|ID )/.test(head))) {
      if (!isOutside) finish(true, line);
      else if (stray) rejectStray();
      state = 'between';
      record = undefined;
      return start + 2;
    }
    if (head && framing.first.test(head)) {
      if (!isOutside) finish(false, line - 1);
      begin(head);
    } else if (isOutside) {
      if (state === 'between' && head) stray ??= { text: head, line };
      if (stray && line - stray.line > MAX_STRAY_LINES) rejectStray();
      line++;
      return end;
    } else if (head) state = framing.sectionOf(head, state as Section);
    else if (state === 'table' && framing.tableLead > 32) state = 'header';

    if (state === 'residues') {
      const scan = stripResidues(bytes, start, residues);
      const byte = bytes.at(scan.end);
      line += scan.lines;
      const isSound = byte === undefined || (scan.end > start && bytes[scan.end - 1] === 10);
      if (!isSound && (byte !== SLASH || bytes[scan.end + 1] !== SLASH))
        reject('invalid-residue', `expected a residue, found ${describeByte(byte)}`);
      return scan.end;
    }
    const next = state === 'header' && head ? framing.sectionAfter(head) : (state as Section);
    // Without this, a record whose end and whose successor's first line are both damaged would swallow that successor.
    if (next !== 'header' && residues.length > lent + room.length) {
      reject('syntax', `expected "//" after the residues, found ${quote(head)}`);
      return start;
    }
    // Indented lines never start anything, so a header field takes them along.
    const lead = state === 'table' ? framing.tableLead : next === 'header' && bytes.at(end) === 32 && 32;
    const scan = lead ? skipLines(bytes, start, lead) : { end, lines: 1 };
    keep(state as Section, bytes, start, scan.end);
    line += scan.lines;
    state = next;
    return scan.end;
  }

  const push = wholeLines(
    maxLineLength,
    (bytes) => {
      for (let start = 0, end; start < bytes.length; start = end) {
        end = step(bytes, start);
        if (state !== 'between' && state !== 'skipping' && (size += end - start) > maxRecordSize)
          throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: passages[0]!.line, record });
      }
    },
    () => {
      throw limitError('maxLineLength', maxLineLength, 'the length of a line', { line, record });
    },
  );

  return {
    push(bytes) {
      residues.drop(lent);
      lent = 0;
      push(bytes);
    },
    end() {
      if (state !== 'between' && state !== 'skipping') finish(false, line - 1);
      else if (stray && (context.itemCount === 0 || framing.keyword.startsWith(stray.text))) rejectStray();
      else passStray();
    },
  };
}
