import { type ErrorCode, type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import {
  ByteQueue,
  decodeText,
  describeByte,
  Gatherer,
  limitError,
  LineFlag,
  LineIndex,
  SpanList,
  splitTitle,
  trimmedBounds,
} from '@seq/core/toolkit';
import { ResidueScanner } from '../residue-line.js';

const TITLE_MARK = 62;
const isCommentMark = (byte: number): boolean => byte === 59 || byte === 35;

/** Packs each record as its title and then its residues, without line breaks. A line may be of any length. */
export class FastaParser implements Parser {
  private readonly index: LineIndex = new LineIndex();
  private readonly packed: ByteQueue = new ByteQueue();
  private readonly gatherer: Gatherer = new Gatherer((bytes) => this.packed.append(bytes));
  private readonly spans: SpanList = new SpanList();
  private readonly scanner: ResidueScanner = new ResidueScanner();
  private readonly cutTitle: ByteQueue = new ByteQueue();

  private line: number = 1;
  private lineKind?: 'title' | 'residues' | 'comment';
  private state: 'before' | 'record' | 'skipping' = 'before';
  private isAscii: boolean = true;
  private warnedOfComment: boolean = false;
  /** The length of `packed` once the gatherer is flushed. */
  private length: number = 0;
  private titleStart: number = 0;
  private titleEnd: number = 0;
  private titleLine: number = 0;
  private residueFlags: number = 0;

  constructor(private readonly context: ParseContext<SeqRecord>) {}

  push(bytes: Uint8Array): void {
    this.dropEmitted();
    this.gatherer.begin(bytes);
    this.index.scan(bytes);
    const { count, ends, flags } = this.index;
    for (let at = 0, start = 0; at <= count; start = ends[at++]! + 1) {
      const end = ends[at]!;
      const isWhole = at < count;
      if (flags[at]! <= LineFlag.notBases && isWhole && !this.lineKind && this.state === 'record') {
        this.residueFlags |= flags[at]!;
        this.keep(start, end);
        this.line++;
      } else {
        this.takePiece(bytes, start, end, flags[at]!, isWhole);
      }
    }
    this.checkSize();
    this.emit();
  }

  end(): void {
    this.dropEmitted();
    this.closeRecord();
    this.emit();
  }

  private readonly keep = (start: number, end: number): void => {
    this.gatherer.add(start, end);
    this.length += end - start;
  };

  /** Takes a line, or as much of one as this chunk holds. */
  private takePiece(bytes: Uint8Array, start: number, end: number, flags: number, endsLine: boolean): void {
    if (!this.lineKind && start < end) {
      this.beginLine(bytes[start]!);
      if (this.lineKind === 'title') start++;
    }
    if (this.lineKind === 'title') this.takeTitle(bytes, start, end, flags, endsLine);
    else if (this.lineKind === 'residues' && this.state !== 'skipping' && start < end)
      this.takeResidues(bytes, start, end, flags);
    if (!endsLine) return;
    this.lineKind = undefined;
    this.line++;
  }

  private beginLine(first: number): void {
    this.lineKind = first === TITLE_MARK ? 'title' : isCommentMark(first) ? 'comment' : 'residues';
    this.scanner.previous = 32;
    if (this.lineKind === 'title') this.closeRecord();
    if (this.lineKind !== 'comment' || this.state !== 'record' || this.warnedOfComment) return;
    this.warnedOfComment = true;
    this.emit();
    this.context.warn('data-loss', 'comment lines among the residues are left out', { line: this.line, record: this.recordId() });
  }

  private takeTitle(bytes: Uint8Array, start: number, end: number, flags: number, endsLine: boolean): void {
    const { cutTitle } = this;
    const { maxLineLength } = this.context.limits;
    if (cutTitle.length + end - start > maxLineLength) {
      this.emit();
      throw limitError('maxLineLength', maxLineLength, 'the length of a title', { line: this.line });
    }
    if (flags & LineFlag.notAscii) this.isAscii = false;
    if (!endsLine || cutTitle.length > 0) cutTitle.append(bytes.subarray(start, end));
    if (!endsLine) return;
    if (cutTitle.length === 0) {
      const [first, last] = trimmedBounds(bytes, start, end);
      this.keep(first, last);
    } else {
      this.gatherer.flush();
      this.packed.append(cutTitle.view().subarray(...trimmedBounds(cutTitle.view(), 0, cutTitle.length)));
      this.length = this.packed.length;
      cutTitle.length = 0;
    }
    this.state = 'record';
    this.titleEnd = this.length;
    this.titleLine = this.line;
    this.residueFlags = 0;
    this.scanner.sawNumber = false;
  }

  private takeResidues(bytes: Uint8Array, start: number, end: number, flags: number): void {
    if (this.state === 'before') {
      const [first, last] = trimmedBounds(bytes, start, end);
      if (first < last)
        this.reject('syntax', `expected a title line that starts with ">", found ${describeByte(bytes[first]!)}`, this.line);
      return;
    }
    this.residueFlags |= flags;
    // In a piece of letters alone, only the first can be at fault: by touching a number before it.
    const checked = flags <= LineFlag.notBases ? start + 1 : end;
    const stray = this.scanner.scan(bytes, start, checked, this.keep);
    if (stray >= 0) this.reject('invalid-residue', `expected a residue, found ${describeByte(stray)}`, this.line);
    else this.keep(checked, end);
  }

  private closeRecord(): void {
    this.checkSize();
    if (this.state === 'record' && this.scanner.sawNumber && this.length === this.titleEnd) {
      this.reject('invalid-residue', 'expected residues, found only numbers', this.titleLine);
    }
    if (this.state === 'record')
      this.spans.add(this.titleStart, this.titleEnd, this.titleEnd, this.length, 0, this.residueFlags === 0);
    this.state = 'skipping';
    this.titleStart = this.titleEnd = this.length;
  }

  private checkSize(): void {
    const { maxRecordSize } = this.context.limits;
    if (this.length - this.titleStart <= maxRecordSize) return;
    this.emit();
    throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: this.titleLine, record: this.recordId() });
  }

  private reject(code: ErrorCode, reason: string, line: number): void {
    this.emit();
    const error = new SeqError(code, reason, { line, record: this.recordId() });
    this.state = 'skipping';
    this.packed.length = this.length = this.titleEnd = this.titleStart;
    this.context.reject(error);
  }

  private recordId(): string | undefined {
    return splitTitle(decodeText(this.packed.view().subarray(this.titleStart, this.titleEnd))).id || undefined;
  }

  private emit(): void {
    this.gatherer.flush();
    this.context.emitPacked({ bytes: this.packed.view(), spans: this.spans.take(), ascii: this.isAscii });
  }

  private dropEmitted(): void {
    this.spans.clear();
    this.packed.drop(this.titleStart);
    this.length -= this.titleStart;
    this.titleEnd -= this.titleStart;
    this.titleStart = 0;
  }
}
