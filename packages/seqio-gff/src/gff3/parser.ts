import { SeqError } from '@seq/core';
import { findInvalidResidue, type LineHandler, locate, MAX_STRING_LENGTH, quote, splitTitle } from '@seq/core/toolkit';
import { unescapeText } from './escape.js';
import type { Gff3Context } from './options.js';
import { buildRecord, type Draft } from './record.js';

interface OpenSequence {
  readonly draft: Draft;
  readonly description: string;
  readonly line: number;
  readonly pieces: string[];
  length: number;
}

/** The lines of a sequence may stand anywhere in the file, so its record is built only when its residues or the end have come. */
export class Gff3Parser implements LineHandler {
  private readonly drafts: Map<string, Draft> = new Map();
  /** The ids whose residues have begun, to tell a repeat from a sequence that has no features. */
  private readonly seen: Set<string> = new Set();
  /** The drafts in order, from `next` on. */
  private queue: (Draft | undefined)[] = [];
  private next: number = 0;
  private comments: string[] = [];
  private inFasta: boolean = false;
  private open?: OpenSequence;

  constructor(private readonly context: Gff3Context) {}

  line(text: string, line: number): void {
    if (text.startsWith('#')) this.remark(text.trimEnd(), line);
    else if (text.startsWith('>')) this.title(text, line);
    else if (this.inFasta) this.residues(text, line);
    else if (text.trim()) this.feature(text, line);
  }

  end(): void {
    this.closeSequence();
    while (this.next < this.queue.length) this.emitNext();
    [this.queue, this.next, this.comments, this.inFasta] = [[], 0, [], false];
    this.seen.clear();
  }

  private draft(id: string, line: number): Draft {
    let draft = this.drafts.get(id);
    if (!draft) {
      this.drafts.set(id, (draft = { id, line, lines: [], lineNumbers: [] }));
      this.queue.push(draft);
    }
    return draft;
  }

  private remark(text: string, line: number): void {
    const [directive, ...words] = text.replace(/^##\s(?=gff-version)/i, '##').split(/\s+/, 5);
    if (directive!.toLowerCase() === '##gff-version') {
      if (!/^3(\.|$)/.test(words[0] ?? ''))
        throw new SeqError(
          'unsupported',
          `expected GFF version 3, found ${quote(words[0] ?? '')}; GTF and GFF2 are other formats`,
          { line },
        );
      // Files that were put end to end.
      if (this.inFasta) this.end();
    } else if (directive!.toUpperCase() === '##FASTA') this.inFasta = true;
    else if (this.inFasta || text === '###') return;
    else if (directive === '##sequence-region') this.region(words, text, line);
    else this.comments.push(/^#[#!]/.test(text) ? text : text.replace(/^# ?/, ''));
  }

  private region([id, start = '', end = '']: readonly string[], text: string, line: number): void {
    if (id && /^\d{1,15}$/.test(start) && /^\d{1,15}$/.test(end)) {
      this.draft(unescapeText(id), line).region = { start: Number(start), end: Number(end) };
    } else this.context.warn('syntax', `expected an id, a start and an end in ${quote(text)}, which is passed over`, { line });
  }

  private feature(text: string, line: number): void {
    const tab = text.indexOf('\t');
    const id = text.slice(0, tab).trim();
    if (tab < 0 || !id)
      return this.context.reject(
        new SeqError('syntax', `expected 9 columns with tabs between them, found ${quote(text)}`, { line }),
      );
    const draft = this.draft(unescapeText(id), line);
    if (this.comments.length > 0) {
      if (draft.lines.length === 0) draft.comment = this.comments.join('\n');
      this.comments = [];
    }
    draft.lines.push(text);
    draft.lineNumbers.push(line);
  }

  private title(text: string, line: number): void {
    this.closeSequence();
    this.inFasta = true;
    const { id: written, description } = splitTitle(text.slice(1).trim());
    const id = this.drafts.has(written) || !this.drafts.has(unescapeText(written)) ? written : unescapeText(written);
    if (this.seen.has(id)) {
      this.context.warn('suspicious', 'a second sequence has this id; the features go with the first', { line, record: id });
      this.drafts.delete(id);
    }
    this.seen.add(id);
    this.open = { draft: this.draft(id, line), description, line, pieces: [], length: 0 };
  }

  private residues(text: string, line: number): void {
    const { open } = this;
    let piece = text;
    if (!open || findInvalidResidue(text) >= 0) {
      piece = text.replace(/\s+/g, '');
      if (!piece || text.startsWith(';')) return;
      if (!open)
        return this.context.reject(new SeqError('syntax', `expected a ">" title after ##FASTA, found ${quote(text)}`, { line }));
      const at = findInvalidResidue(piece);
      const reason = /\t\d+\t\d+\t/.test(text) ? 'a feature line, which must come before ##FASTA' : quote(piece.charAt(at));
      if (at >= 0) open.draft.fault ??= new SeqError('invalid-residue', `expected residues, found ${reason}`, { line });
    }
    if ((open.length += piece.length) <= MAX_STRING_LENGTH) open.pieces.push(piece);
    else open.draft.fault ??= new SeqError('limit-exceeded', 'the residues do not fit in a JavaScript string', { line });
  }

  private closeSequence(): void {
    if (!this.open) return;
    const { draft, description, line, pieces } = this.open;
    draft.sequence = { description, line, residues: pieces.join('') };
    this.open = undefined;
    while (this.queue[this.next]?.sequence) this.emitNext();
  }

  private emitNext(): void {
    const draft = this.queue[this.next]!;
    this.queue[this.next++] = undefined;
    if (this.drafts.get(draft.id) === draft) this.drafts.delete(draft.id);
    try {
      this.context.emit(buildRecord(draft, this.seen.size > 0, this.context));
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      this.context.reject(locate(error, { record: draft.id }));
    }
  }
}
