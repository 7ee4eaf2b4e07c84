import { type Feature, type Field, type ParseContext, SeqError, SeqRecord, Trace } from '@seq/core';
import { guessAlphabet, isResidueCode, perBase, quote, type Title } from '@seq/core/toolkit';
import { splitField, unexpected } from './lines.js';
import { COMMENT, readTag } from './tags.js';
import { readClip } from './trim.js';

/** A call, its score, and perhaps its peak. Some programs add further columns. */
const CALL = /^(\S)\s+(\d+)(?:\s+(\d+)(?:\s|$)|$)/;
/** The most that a trace's peaks hold. */
const MAX_PEAK = 0x7fffffff;

/** Each block that a read may be within, and the line that ends it. */
const ENDS = {
  read: 'END_SEQUENCE',
  comments: 'END_COMMENT',
  calls: 'END_DNA',
  tag: 'END_TAG',
  tagComment: 'END_COMMENT',
  item: '}',
};

/** Gathers one read from its lines, from after BEGIN_SEQUENCE up to the next. */
export class Read {
  private block?: keyof typeof ENDS = 'read';
  private hasEnded: boolean = false;
  private hasCalls: boolean = false;
  private residues: string = '';
  private readonly quality: number[] = [];
  private readonly peaks: number[] = [];
  private readonly comments: Field[] = [];
  private readonly features: Feature[] = [];
  private readonly items: Field[] = [];
  private readonly tag: Field[] = [];
  private readonly text: string[] = [];
  private itemName: string = '';

  constructor(
    readonly title: Title,
    private readonly remarks: readonly string[],
  ) {}

  /** The line that must still come, if the read is not whole. */
  get awaited(): string | undefined {
    return this.block && ENDS[this.block];
  }

  /** Whether a line that starts with `#` is now a remark, and not part of some text. */
  get takesRemarks(): boolean {
    return this.block === undefined || this.block === 'read';
  }

  take(raw: string): void {
    const text = raw.trim();
    if (text === this.awaited) this.close();
    else if (this.block === 'tagComment' || this.block === 'item') this.text.push(raw.trimEnd());
    else if (text === '') return;
    else if (this.block === 'calls') this.takeCall(text);
    else if (this.block === 'comments') this.comments.push(splitField(text));
    else if (this.block === 'tag') this.takeTagLine(text);
    else this.open(text);
  }

  private open(text: string): void {
    if (text === 'BEGIN_TAG') this.block = 'tag';
    else if (/^\w+\{$/.test(text)) [this.block, this.itemName] = ['item', text.slice(0, -1)];
    else if (this.hasEnded) throw unexpected('BEGIN_SEQUENCE', text);
    else if (text === 'BEGIN_COMMENT') this.block = 'comments';
    else if (text === 'BEGIN_DNA' && !this.hasCalls) [this.block, this.hasCalls] = ['calls', true];
    else throw unexpected(this.hasCalls ? 'BEGIN_TAG or END_SEQUENCE' : 'BEGIN_COMMENT or BEGIN_DNA', text);
  }

  private close(): void {
    const { block } = this;
    if (block === 'read' && !this.hasCalls) throw unexpected('BEGIN_DNA', ENDS.read);
    if (block === 'read') this.hasEnded = true;
    if (block === 'tag') this.features.push(readTag(this.tag.splice(0)));
    if (block === 'tagComment') this.tag.push([COMMENT, this.text.splice(0).join('\n')]);
    if (block === 'item') this.items.push([this.itemName, this.text.splice(0).join('\n')]);
    this.block = block === 'tagComment' ? 'tag' : this.hasEnded ? undefined : 'read';
  }

  private takeTagLine(text: string): void {
    const last = this.tag.at(-1);
    if (text === 'BEGIN_COMMENT') this.block = 'tagComment';
    else if (/^(BEGIN|END)_(TAG|DNA|SEQUENCE)$/.test(text)) throw unexpected(ENDS.tag, text);
    else if (/^[^\s:]+\s*:/.test(text)) this.tag.push(splitField(text));
    // Free text is a note, as if it stood in a comment block.
    else if (last?.[0] === COMMENT) this.tag[this.tag.length - 1] = [COMMENT, `${last[1]}\n${text}`];
    else this.tag.push([COMMENT, text]);
  }

  private takeCall(text: string): void {
    const match = CALL.exec(text);
    if (!match || Number(match[3]) > MAX_PEAK) throw unexpected('a call with its score and peak, or END_DNA', text);
    const score = Number(match[2]);
    if (!isResidueCode(text.charCodeAt(0)))
      throw new SeqError('invalid-residue', `expected a residue, found ${quote(match[1]!)}`);
    if (score > 255) throw new SeqError('invalid-quality', `expected a score from 0 to 255, found ${quote(match[2]!)}`);
    this.residues += match[1];
    this.quality.push(score);
    this.peaks.push(match[3] === undefined ? -1 : Number(match[3]));
  }

  private trace(context: ParseContext<SeqRecord>): Trace | undefined {
    const { comments, peaks } = this;
    const callCount = peaks.length;
    const known = peaks.slice(0, peaks.findLastIndex((peak) => peak >= 0) + 1);
    if (known.length === 0 && comments.length === 0) return undefined;
    if (!context.wants('trace')) return void context.omit('trace');
    const clip = readClip(comments, callCount);
    return new Trace({ ...perBase(() => []), peaks: known, callCount, clip, comments, header: { format: 'phd' } });
  }

  /** `after` holds the remarks that end the file. */
  build(context: ParseContext<SeqRecord>, after: readonly string[]): SeqRecord {
    const { title, residues, features, items } = this;
    const remarks = [...this.remarks, ...after];
    const annotations = {
      ...(remarks.length > 0 && { comments: [remarks.join('\n')] }),
      ...(items.length > 0 && { other: items }),
    };
    const alphabet = guessAlphabet(residues) === 'rna' ? 'rna' : 'dna';
    const quality = new Uint8Array(this.quality);
    return new SeqRecord({ ...title, alphabet, residues, quality, features, annotations, trace: this.trace(context) }, false);
  }
}
