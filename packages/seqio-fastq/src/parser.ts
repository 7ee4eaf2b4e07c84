import { type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import { residentQueue } from '@seq/core/kernel';
import { ByteQueue, decodeText, limitError, SpanList, splitTitle, unpackRecords, warnOfEncoding } from '@seq/core/toolkit';
import { type Encoding, SANGER } from './encoding.js';
import { takeFourLineRecords } from './kernels/four-lines.js';
import { OffsetGuess } from './offset-guess.js';
import { type Fault, type Found, Lines, PLUS, readRecord, TITLE_MARK } from './record.js';
import { fromSolexaScores } from './solexa.js';

// An unfinished record larger than this is scanned again only once it has doubled, which keeps the work linear.
const RESCAN_SIZE = 16_384;
// Only a file that has come this far is given one of the few places in the kernels' memory.
const LARGE_FILE = 1_000_000;

export class FastqParser implements Parser {
  private queue: ByteQueue = new ByteQueue();
  private readonly spans: SpanList = new SpanList();
  private readonly guess?: OffsetGuess;
  private received: number = 0;
  /** The offset in the queue of the next line to read, and that line's number in the file. */
  private at: number = 0;
  private line: number = 1;
  private unfinished: number = 0;
  private isAscii: boolean = true;
  /** After a bad record, lines are passed over until one starts a record. */
  private isSeeking: boolean = false;

  constructor(
    private readonly context: ParseContext<SeqRecord>,
    private readonly encoding: Encoding,
  ) {
    if (encoding === SANGER) this.guess = new OffsetGuess();
  }

  push(bytes: Uint8Array): void {
    this.dropConsumed();
    if (this.received < LARGE_FILE && (this.received += bytes.length) >= LARGE_FILE) {
      const kept = this.queue.view();
      (this.queue = residentQueue()).append(kept);
    }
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
    this.queue.drop(this.at);
    this.at = 0;
    this.spans.clear();
  }

  private parse(isLast: boolean): void {
    const bytes = this.queue.view();
    const rules = { lowest: this.encoding.lowest, maxRecordSize: this.context.limits.maxRecordSize };
    this.isAscii = true;
    do {
      if (this.isSeeking || this.guess?.isOpen) continue;
      const [end, count] = takeFourLineRecords(bytes, this.at, rules, this.spans);
      this.advance(end, 4 * count);
    } while (this.takeAnything(new Lines(bytes, this.at), isLast));
    this.unfinished = bytes.length - this.at;
    this.checkSize(this.unfinished);
    this.emit();
  }

  private advance(to: number, lineCount: number): true {
    this.at = to;
    this.line += lineCount;
    return true;
  }

  /** Takes a record or passes over a line. False if it needs more lines. */
  private takeAnything(lines: Lines, isLast: boolean): boolean {
    if (!lines.has(0)) return false;
    const [start, end] = lines.content(0);
    if (start === end || (this.isSeeking && !lines.startsWith(0, TITLE_MARK))) return this.advance(lines.start(1), 1);
    const found = readRecord(lines, isLast, this.encoding);
    if (!found) return false;
    return 'code' in found ? this.takeFault(lines, isLast, found) : this.takeRecord(lines.bytes, found);
  }

  private takeRecord(bytes: Uint8Array, { title, residues, qualityStart, lineCount, next }: Found): boolean {
    this.checkSize(next - this.at);
    this.isSeeking = false;
    if (this.guess?.isOpen && this.guess.add(bytes.subarray(qualityStart, qualityStart + residues[1] - residues[0])))
      this.warnOfOffset();
    if (bytes.subarray(...title).some((byte) => byte > 127)) {
      this.emit();
      this.isAscii = false;
      warnOfEncoding(bytes.subarray(...title), this.context, { line: this.line });
    }
    this.spans.add(...title, ...residues, qualityStart, false);
    return this.advance(next, lineCount);
  }

  private takeFault(lines: Lines, isLast: boolean, { code, reason, line }: Fault): boolean {
    if (this.isSeeking && !lines.has(2) && !isLast) return false;
    // While seeking, a line of scores that starts with "@" is not one more bad record.
    if (!this.isSeeking || lines.startsWith(2, PLUS)) {
      const record = lines.startsWith(0, TITLE_MARK)
        ? splitTitle(decodeText(lines.bytes.subarray(...lines.title(0)).subarray(0, 1000))).id
        : undefined;
      this.emit();
      this.context.reject(new SeqError(code, reason, { line: this.line + line, record }));
      this.isSeeking = true;
    }
    return this.advance(lines.start(1), 1);
  }

  private checkSize(size: number): void {
    const { maxRecordSize } = this.context.limits;
    if (size <= maxRecordSize) return;
    this.emit();
    throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: this.line });
  }

  private warnOfOffset(): void {
    this.emit();
    const reason =
      'the scores were read as Phred+33 but look offset by 64; if the file is that old, name the format fastq-illumina or fastq-solexa';
    this.context.warnOfFile('suspicious', reason, { line: 1 });
  }

  private emit(): void {
    const bytes = this.queue.view();
    const packed = { bytes, spans: this.spans.take(bytes), qualityOffset: this.encoding.offset, ascii: this.isAscii };
    if (!this.encoding.isSolexa) return this.context.emitPacked(packed, unpackRecords);
    for (const record of unpackRecords(packed)) this.context.emit(fromSolexaScores(record));
  }
}
