import { type ErrorCode, type ParseContext, type Parser, type Place, SeqError, type SeqRecord } from '@seq/core';
import {
  ByteQueue,
  decodeText,
  describeByte,
  isResidueCode,
  limitError,
  SpanList,
  splitTitle,
  unpackRecords,
  warnOfEncoding,
} from '@seq/core/toolkit';
import { type RunCopier, runCopier } from '../kernels/run-copier.js';

const LINE_FEED = 10;
const TITLE_MARK = 62;

const isCommentMark = (byte: number): boolean => byte === 59 || byte === 35;
const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
// 26 is the end-of-file mark that DOS editors left.
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 12) || byte === 26;

/** Packs each record as its title and then its residues, without line breaks. A line may be of any length. */
export function createFastaParser(context: ParseContext<SeqRecord>): Parser {
  const { maxLineLength, maxRecordSize } = context.limits;
  const packed = new ByteQueue();
  const spans = new SpanList();
  let copier: RunCopier | undefined;
  let state: 'before' | 'title' | 'residues' | 'skipping' = 'before';
  let inComment = false;
  let previous = LINE_FEED;
  let line = 1;
  let ascii = true;
  let warnedOfComment = false;
  // Offsets into `packed` as it will be once the copier is flushed.
  let titleStart = 0;
  let titleEnd = 0;
  let length = 0;
  let titleLine = 0;
  let isUnusual = 0;
  let sawNumber = false;

  const title = (): Uint8Array => packed.view().subarray(titleStart, titleEnd);

  /** Hands over the finished records, as must be done before any complaint, and gives the complaint's place. */
  function emit(at?: number): Place {
    copier?.flush();
    context.emitPacked({ bytes: packed.view(), spans: spans.take(packed.view()), ascii }, unpackRecords);
    return at ? { line: at, record: splitTitle(decodeText(title().subarray(0, 1000)).trim()).id || undefined } : {};
  }

  function reject(code: ErrorCode, expected: string, found: string, at: number = line): void {
    const error = new SeqError(code, `expected ${expected}, found ${found}`, emit(at));
    state = 'skipping';
    packed.length = length = titleEnd = titleStart;
    context.reject(error);
  }

  function closeRecord(): void {
    if (state === 'residues' && sawNumber && length === titleEnd)
      reject('invalid-residue', 'residues', 'only numbers', titleLine);
    if (state === 'residues') spans.add(titleStart, titleEnd, titleEnd, length, 0, !isUnusual);
    titleStart = titleEnd = length;
    isUnusual = 0;
    sawNumber = false;
  }

  function copy(start: number, isLine: boolean): number {
    const end = copier!.copy(start, isLine);
    const { result } = copier!;
    length = result[0]!;
    line += result[1]!;
    isUnusual |= result[2]!;
    if (isLine) titleEnd = length;
    if (titleEnd - titleStart > maxLineLength)
      throw limitError('maxLineLength', maxLineLength, 'the length of a line', emit(titleLine));
    if (length - titleStart > maxRecordSize)
      throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', emit(titleLine));
    return end;
  }

  function endTitle(): void {
    if (isUnusual) {
      ascii = false;
      const place = emit(line);
      warnOfEncoding(title(), context, place);
    }
    isUnusual = 0;
    state = 'residues';
  }

  /** Takes one byte that is not part of a run. */
  function step(byte: number): void {
    if (byte === LINE_FEED) {
      if (state === 'title') endTitle();
      inComment = false;
      line++;
    } else if (previous === LINE_FEED && byte === TITLE_MARK) {
      closeRecord();
      state = 'title';
      titleLine = line;
    } else if (previous === LINE_FEED && isCommentMark(byte)) {
      inComment = true;
      if (state !== 'residues' || warnedOfComment) return;
      warnedOfComment = true;
      context.warn('data-loss', 'comment lines among the residues are left out', emit(line));
    } else if (!inComment && state !== 'skipping' && !isSpace(byte)) {
      if (state === 'before') reject('syntax', 'a title line that starts with ">"', describeByte(byte));
      // A number is a position only if it touches no residue.
      else if (isDigit(byte) && !isResidueCode(previous)) sawNumber = true;
      else reject('invalid-residue', 'a residue', describeByte(isResidueCode(byte) ? previous : byte));
    }
  }

  function begin(): void {
    spans.clear();
    packed.drop(titleStart);
    length -= titleStart;
    titleEnd -= titleStart;
    titleStart = 0;
  }

  return {
    push(bytes) {
      begin();
      copier = runCopier(bytes, packed);
      for (let at = 0; at < bytes.length;) {
        const byte = bytes[at]!;
        if (state === 'title' && byte !== LINE_FEED) at = copy(at, true);
        else if (state === 'residues' && !inComment && isResidueCode(byte) && !isDigit(previous)) at = copy(at, false);
        else step(bytes[at++]!);
        previous = bytes[at - 1]!;
      }
      emit();
    },
    end() {
      begin();
      closeRecord();
      emit();
    },
  };
}
