import { type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import {
  ByteQueue,
  decodeText,
  limitError,
  LineFlag,
  LineIndex,
  SpanList,
  splitTitle,
  unpackRecords,
  warnOfEncoding,
} from '@seq/core/toolkit';
import { type Encoding, SANGER } from './encoding.js';
import { OffsetGuess } from './offset-guess.js';
import { content, type Fault, type Lines, lineStart, PLUS, readRecord, TITLE_MARK, titleOf } from './record.js';
import { fromSolexaScores } from './solexa.js';

// An unfinished record larger than this is scanned again only once it has doubled, which keeps the work linear.
const RESCAN_SIZE = 16_384;

export class FastqParser implements Parser {
  private readonly queue: ByteQueue = new ByteQueue();
  private readonly spans: SpanList = new SpanList();
  private readonly index: LineIndex;
  private readonly guess?: OffsetGuess;
  private consumed: number = 0;
  private unfinished: number = 0;
  /** The number, in the file, of the queue's first line. */
  private firstLine: number = 1;
  private isAscii: boolean = true;
  /** After a bad record, lines are passed over until one starts a record. */
  private isSeeking: boolean = false;

  constructor(
    private readonly context: ParseContext<SeqRecord>,
    private readonly encoding: Encoding,
  ) {
    this.index = new LineIndex(encoding.lowest);
    if (encoding === SANGER) this.guess = new OffsetGuess();
  }

  push(bytes: Uint8Array): void {
    this.dropConsumed();
    this.queue.append(bytes);
    const { length } = this.queue;
    if (this.unfinished < RESCAN_SIZE || length >= 2 * this.unfinished || length > this.context.limits.maxRecordSize)
      this.parse(false);
  }

  end(): void {
    this.dropConsumed();
    this.parse(true);
    if (this.guess?.close()) this.warnOfOffset();
  }

  private dropConsumed(): void {
    this.queue.drop(this.consumed);
    this.consumed = 0;
    this.spans.clear();
  }

  private parse(isLast: boolean): void {
    const lines: Lines = { bytes: this.queue.view(), index: this.index, isLast };
    this.index.scan(lines.bytes);
    this.isAscii = true;
    let line = 0;
    while (line < this.index.count) {
      if (!this.isSeeking && !this.guess?.isOpen) line = this.takePlainRecords(lines.bytes, line);
      const next = line < this.index.count ? this.takeAnyRecord(lines, line) : undefined;
      if (next === undefined) break;
      line = next;
    }
    this.consumed = lineStart(this.index, line);
    this.unfinished = lines.bytes.length - this.consumed;
    this.checkSize(this.unfinished, line);
    this.emit();
    this.firstLine += line;
  }

  /** Takes four-line records for as long as they are faultless, and returns the line at which that stops. */
  private takePlainRecords(bytes: Uint8Array, first: number): number {
    const { count, ends, flags } = this.index;
    const { maxRecordSize } = this.context.limits;
    let line = first;
    for (let start = lineStart(this.index, line); line + 3 < count; line += 4) {
      const titleEnd = ends[line]!;
      const residuesEnd = ends[line + 1]!;
      const plusEnd = ends[line + 2]!;
      const end = ends[line + 3]!;
      if (bytes[start] !== TITLE_MARK || flags[line]! & LineFlag.notAscii || bytes[residuesEnd + 1] !== PLUS) break;
      if (residuesEnd - titleEnd !== end - plusEnd || end - start >= maxRecordSize) break;
      if (flags[line + 1]! & LineFlag.notLetters || flags[line + 3]! & LineFlag.notVisible) break;
      if (plusEnd > residuesEnd + 2) {
        let at = 1;
        while (start + at <= titleEnd && bytes[start + at] === bytes[residuesEnd + 1 + at]) at++;
        if (start + at <= titleEnd) break;
      }
      this.spans.add(start + 1, titleEnd, titleEnd + 1, residuesEnd, plusEnd + 1, !(flags[line + 1]! & LineFlag.notBases));
      start = end + 1;
    }
    return line;
  }

  /** Returns the next line to look at, or nothing if more lines are needed. */
  private takeAnyRecord(lines: Lines, line: number): number | undefined {
    const [start, end] = content(lines, line);
    if (start === end || (this.isSeeking && lines.bytes[start] !== TITLE_MARK)) return line + 1;
    const found = readRecord(lines, line, this.encoding);
    if (!found) return undefined;
    if ('code' in found) return this.takeFault(lines, line, found);
    const { title, residues, qualityStart, next } = found;
    this.checkSize(lineStart(this.index, next) - start, line);
    this.isSeeking = false;
    if (this.guess?.isOpen && this.guess.add(lines.bytes.subarray(qualityStart, qualityStart + residues[1] - residues[0])))
      this.warnOfOffset();
    if (this.index.flags[line]! & LineFlag.notAscii) {
      this.emit();
      this.isAscii = false;
      warnOfEncoding(lines.bytes.subarray(...title), this.context, { line: this.firstLine + line });
    }
    this.spans.add(...title, ...residues, qualityStart, false);
    return next;
  }

  private takeFault(lines: Lines, line: number, { code, reason, line: at }: Fault): number | undefined {
    const startsWith = (offset: number, mark: number): boolean =>
      line + offset < this.index.count && lines.bytes[lineStart(this.index, line + offset)] === mark;
    if (this.isSeeking && line + 2 >= this.index.count && !lines.isLast) return undefined;
    // While seeking, a line of scores that starts with "@" is not one more bad record.
    if (this.isSeeking && !startsWith(2, PLUS)) return line + 1;
    const record = startsWith(0, TITLE_MARK)
      ? splitTitle(decodeText(lines.bytes.subarray(...titleOf(lines, line)))).id
      : undefined;
    this.emit();
    this.context.reject(new SeqError(code, reason, { line: this.firstLine + at, record }));
    this.isSeeking = true;
    return line + 1;
  }

  private checkSize(size: number, line: number): void {
    const { maxRecordSize } = this.context.limits;
    if (size <= maxRecordSize) return;
    this.emit();
    throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: this.firstLine + line });
  }

  private warnOfOffset(): void {
    this.emit();
    const reason =
      'the scores were read as Phred+33 but look offset by 64; if the file is that old, name the format fastq-illumina or fastq-solexa';
    this.context.warn('suspicious', reason, { line: 1 });
  }

  private emit(): void {
    const packed = {
      bytes: this.queue.view(),
      spans: this.spans.take(this.queue.view()),
      qualityOffset: this.encoding.offset,
      ascii: this.isAscii,
    };
    if (!this.encoding.isSolexa) return this.context.emitPacked(packed);
    for (const record of unpackRecords(packed)) this.context.emit(fromSolexaScores(record));
  }
}
