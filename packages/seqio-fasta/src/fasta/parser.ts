import {
  type Alphabet,
  type ErrorCode,
  type PackedRecords,
  type ParseContext,
  type Parser,
  type Place,
  SeqError,
  type SeqRecord,
} from '@seq/core';
import {
  ByteQueue,
  decodeText,
  describeByte,
  findByte,
  guessAlphabet,
  isResidueCode,
  limitError,
  SPAN_SIZE,
  SpanList,
  splitTitle,
  unpackWithoutQuality,
  warnOfEncoding,
} from '@seq/core/toolkit';
import { type Scan, takeUsualLines } from '../kernels/usual-lines.js';

const LINE_FEED = 10;
const EQUALS = 61;
const TITLE_MARK = 62;
/** A record with more residues than this is passed on in pieces, where the consumer takes them. */
const LONG_RECORD = 4_000_000;

const isCommentMark = (byte: number): boolean => byte === 59 || byte === 35;
const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
// 26 is the end-of-file mark that DOS editors left.
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 12) || byte === 26;

/** Packs each record as its title and then its residues, without line breaks. A line may be of any length. */
export class FastaParser implements Parser, Scan {
  readonly queue: ByteQueue = new ByteQueue();
  readonly spans: SpanList = new SpanList();
  line: number = 1;
  titleStart: number = 0;
  titleEnd: number = 0;
  titleLine: number = 0;
  isPlainDna: boolean = false;
  #state: 'before' | 'title' | 'residues' | 'skipping' = 'before';
  #inComment: boolean = false;
  #previous: number = LINE_FEED;
  #sawNumber: boolean = false;
  #isLoneEquals: boolean = false;
  #lookedForXmfa: boolean = false;
  #warnedOfComment: boolean = false;
  /** The line of the last title that is not ASCII, if a record with such a title is still in the queue. */
  #foreignLine: number = 0;
  #isChunkLoaded: boolean = false;
  /** While a record is being passed on in pieces: its alphabet, and how many of its residues have gone. */
  #cut?: { readonly alphabet: Alphabet; count: number };
  readonly #context: ParseContext<SeqRecord>;

  constructor(context: ParseContext<SeqRecord>) {
    this.#context = context;
  }

  push(bytes: Uint8Array): void {
    this.#dropEmitted();
    for (let at = 0; at < bytes.length; this.#previous = bytes[at - 1]!) {
      const byte = bytes[at]!;
      if (this.#state === 'title') at = this.#takeTitle(bytes, at);
      else if (this.#state === 'residues' && !this.#inComment && isResidueCode(byte) && !isDigit(this.#previous))
        at = this.#takeResidues(bytes, at);
      else this.#takeOther(bytes[at++]!);
    }
    this.#emit();
    if (this.#context.inPieces && (this.#cut || this.queue.length - this.titleEnd > LONG_RECORD)) this.#emitPiece();
  }

  end(): void {
    this.#dropEmitted();
    this.#closeRecord();
    this.#emit();
  }

  #dropEmitted(): void {
    this.spans.clear();
    if (this.#cut) this.queue.length = this.titleEnd;
    this.queue.drop(this.titleStart);
    this.titleEnd -= this.titleStart;
    this.titleStart = 0;
    if (this.#foreignLine < this.titleLine) this.#foreignLine = 0;
  }

  /** Takes a title up to its line feed, or as much of it as the chunk has. */
  #takeTitle(bytes: Uint8Array, start: number): number {
    const end = findByte(bytes, LINE_FEED, start);
    this.queue.append(bytes.subarray(start, end < 0 ? bytes.length : end));
    this.titleEnd = this.queue.length;
    this.#checkLimit('maxLineLength', 'the length of a line');
    this.#checkLimit('maxRecordSize', 'the size of a record');
    if (end < 0) return bytes.length;
    const title = this.queue.view().subarray(this.titleStart);
    if (title.some((byte) => byte > 127)) {
      this.#foreignLine = this.line;
      warnOfEncoding(title, { warn: (code, reason) => this.#context.warn(code, reason, this.#placeOfComplaint(this.line)) }, {});
    }
    this.#state = 'residues';
    this.line++;
    return end + 1;
  }

  /** Takes a run of residues. Where no limit is within reach, the kernel goes on through all the usual lines after it. */
  #takeResidues(bytes: Uint8Array, start: number): number {
    const { maxLineLength, maxRecordSize } = this.#context.limits;
    let end = start;
    if (bytes.length <= maxLineLength && this.queue.length + (this.#cut?.count ?? 0) + bytes.length <= maxRecordSize) {
      end = takeUsualLines(bytes, start, this.#isChunkLoaded, this);
      this.#isChunkLoaded = true;
    }
    if (end === start) {
      while (end < bytes.length && isResidueCode(bytes[end]!)) end++;
      this.queue.append(bytes.subarray(start, end));
      this.isPlainDna = false;
      this.#checkLimit('maxRecordSize', 'the size of a record');
    }
    this.#sawNumber = false;
    this.#isLoneEquals = this.#previous === LINE_FEED && bytes[start] === EQUALS && end === start + 1;
    return end;
  }

  /** Takes one byte that is neither in a title nor in a run of residues. */
  #takeOther(byte: number): void {
    if (byte === LINE_FEED) {
      if (this.#isLoneEquals) this.#suspectXmfa();
      this.#inComment = this.#isLoneEquals = false;
      this.line++;
    } else if (this.#previous === LINE_FEED && byte === TITLE_MARK) {
      this.#closeRecord();
      this.#state = 'title';
      this.titleLine = this.line;
    } else if (this.#previous === LINE_FEED && isCommentMark(byte)) {
      this.#inComment = true;
      if (this.#state !== 'residues' || this.#warnedOfComment) return;
      this.#warnedOfComment = true;
      this.#context.warn('data-loss', 'comment lines among the residues are left out', this.#placeOfComplaint(this.line));
    } else if (!this.#inComment && this.#state !== 'skipping' && !isSpace(byte)) {
      if (this.#state === 'before') this.#reject('syntax', 'a title line that starts with ">"', describeByte(byte));
      // A number is a position only if it touches no residue.
      else if (isDigit(byte) && !isResidueCode(this.#previous)) this.#sawNumber = true;
      else this.#reject('invalid-residue', 'a residue', describeByte(isResidueCode(byte) ? this.#previous : byte));
    }
  }

  /** XMFA ends each block with a line of "=", which would pass for a residue. Detection may not have seen that far. */
  #suspectXmfa(): void {
    if (this.#lookedForXmfa) return;
    this.#lookedForXmfa = true;
    if (findByte(this.queue.view(), EQUALS, this.titleEnd) !== this.queue.length - 1) return;
    const reason = 'a line of "=" was read as a residue; if the file is XMFA, name the format xmfa';
    this.#context.warnOfFile('suspicious', reason, this.#placeOfComplaint(this.line));
  }

  #closeRecord(): void {
    const { queue, titleStart, titleEnd } = this;
    if (this.#state === 'residues' && this.#sawNumber && queue.length === titleEnd && !this.#cut)
      this.#reject('invalid-residue', 'residues', 'only numbers', this.titleLine);
    if (this.#state === 'residues') this.spans.add(titleStart, titleEnd, titleEnd, queue.length, 0, this.isPlainDna);
    this.titleStart = this.titleEnd = queue.length;
    this.isPlainDna = true;
    this.#sawNumber = false;
  }

  #checkLimit(name: 'maxLineLength' | 'maxRecordSize', what: string): void {
    const limit = this.#context.limits[name];
    // A record that is being cut is always the first in the queue.
    const size = this.queue.length - this.titleStart + (this.titleStart === 0 ? (this.#cut?.count ?? 0) : 0);
    if (size > limit) throw limitError(name, limit, what, this.#placeOfComplaint(this.titleLine));
  }

  #reject(code: ErrorCode, expected: string, found: string, line: number = this.line): void {
    const error = new SeqError(code, `expected ${expected}, found ${found}`, this.#placeOfComplaint(line));
    this.#state = 'skipping';
    this.queue.length = this.titleEnd = this.titleStart;
    this.#context.reject(error);
  }

  /** Hands over the finished records, as must be done before any complaint, and gives the complaint's place. */
  #placeOfComplaint(line: number): Place {
    this.#emit();
    const title = this.queue.view().subarray(this.titleStart, Math.min(this.titleEnd, this.titleStart + 1000));
    return { line, record: splitTitle(decodeText(title).trim()).id || undefined };
  }

  #emit(): void {
    let spans = this.spans.take(this.queue.view());
    if (this.#cut && spans.length > 0) {
      this.#emitSpans(spans.subarray(0, SPAN_SIZE), 'last');
      spans = spans.subarray(SPAN_SIZE);
      this.#cut = undefined;
    }
    this.#emitSpans(spans);
    // The caller's own code may run next, and with it other kernels.
    this.#isChunkLoaded = false;
  }

  /** Passes on what there is of the open record. Its title stays in the queue. */
  #emitPiece(): void {
    const { queue, titleStart, titleEnd } = this;
    const piece = this.#cut ? 'middle' : 'first';
    this.#cut ??= { alphabet: guessAlphabet(queue.view().subarray(titleEnd)), count: 0 };
    this.#cut.count += queue.length - titleEnd;
    this.spans.add(titleStart, titleEnd, titleEnd, queue.length, 0, false);
    this.#emitSpans(this.spans.take(queue.view()), piece);
  }

  #emitSpans(spans: Uint32Array, piece?: PackedRecords['piece']): void {
    const packed = { bytes: this.queue.view(), spans, ascii: this.#foreignLine === 0, alphabet: this.#cut?.alphabet, piece };
    this.#context.emitPacked(packed, unpackWithoutQuality);
  }
}
