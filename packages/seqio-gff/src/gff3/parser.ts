import { type Parser, SeqError } from '@seq/core';
import { findInvalidResidue, limitError, MAX_STRING_LENGTH, quote, splitTitle } from '@seq/core/toolkit';
import { type Draft, Drafts } from '../held/drafts.js';
import { heldParser, type LineSorter } from '../held/parser.js';
import { differsByVersion, unversioned } from '../versions.js';
import { unescapeText } from './escape.js';
import type { GffContext } from './options.js';
import { type Dialect, RecordBuilder } from './record.js';

interface OpenSequence {
  readonly id: string;
  readonly description: string;
  readonly line: number;
  readonly pieces: string[];
  length: number;
  fault?: SeqError;
}

/** Reads the directives, comments and FASTA section of GFF3 and GTF, and says which sequence each feature line is on. */
class GffSorter implements LineSorter {
  readonly drafts: Drafts;
  private readonly builder: RecordBuilder;
  /** The ids whose residues have begun, to tell a repeat from a sequence that has no features. */
  private readonly seen: Set<string> = new Set();
  private inFasta: boolean = false;
  private open?: OpenSequence;

  constructor(
    private readonly context: GffContext,
    private readonly dialect: Dialect,
  ) {
    this.builder = new RecordBuilder(context, dialect);
    this.drafts = new Drafts(context, (draft) => this.builder.build(draft));
  }

  sort(text: string, line: number): Draft | undefined {
    if (text.startsWith('#')) this.remark(text.trimEnd(), line);
    else if (text.startsWith('>')) this.title(text, line);
    else if (this.inFasta) this.residues(text, line);
    else if (/^(track|browser) [^\t]*$/.test(text)) this.drafts.remark(text.trimEnd());
    else if (text.trim()) return this.feature(text, line);
    return undefined;
  }

  end(): void {
    this.closeSequence();
    if (this.seen.size > 0) this.matchVersions();
    this.drafts.close();
    this.inFasta = false;
    this.seen.clear();
  }

  private remark(text: string, line: number): void {
    if (text === '###') return void this.builder.breaks.push(line);
    const [directive, ...words] = text.replace(/^##\s(?=gff-version)/i, '##').split(/\s+/, 5);
    if (directive!.toLowerCase() === '##gff-version') {
      this.dialect.checkVersion(words[0] ?? '', line);
      // Files that were put end to end.
      if (this.inFasta) this.end();
    } else if (directive!.toUpperCase() === '##FASTA') this.inFasta = true;
    else if (this.inFasta) return;
    else if (directive === '##sequence-region') this.region(words, text, line);
    else this.drafts.remark(/^#[#!]/.test(text) ? text : text.replace(/^# ?/, ''));
  }

  private region([id, start = '', end = '']: readonly string[], text: string, line: number): void {
    if (id && /^\d{1,15}$/.test(start) && /^\d{1,15}$/.test(end)) {
      this.drafts.get(unescapeText(id), line).region = { start: Number(start), end: Number(end) };
    } else
      this.context.warnOfFile('syntax', `expected an id, a start and an end in ${quote(text)}, which is passed over`, { line });
  }

  private feature(text: string, line: number): Draft | undefined {
    const tab = text.indexOf('\t');
    const id = text.slice(0, tab).trim();
    if (tab >= 0 && id) return this.drafts.forFeature(unescapeText(id), line);
    this.context.reject(new SeqError('syntax', `expected 9 columns with tabs between them, found ${quote(text)}`, { line }));
    return undefined;
  }

  private title(text: string, line: number): void {
    this.closeSequence();
    this.inFasta = true;
    const { id: written, description } = splitTitle(text.slice(1).trim());
    const id = this.drafts.has(written) || !this.drafts.has(unescapeText(written)) ? written : unescapeText(written);
    if (this.seen.has(id)) {
      this.context.warnOfFile('suspicious', 'a second sequence has this id; the features go with the first', {
        line,
        record: id,
      });
      this.drafts.forget(id);
    }
    this.seen.add(id);
    this.open = { id, description, line, pieces: [], length: 0 };
  }

  private residues(text: string, line: number): void {
    const { open, context } = this;
    let piece = text;
    if (!open || findInvalidResidue(text) >= 0) {
      piece = text.replace(/\s+/g, '');
      if (!piece || text.startsWith(';')) return;
      if (!open)
        return context.reject(new SeqError('syntax', `expected a ">" title after ##FASTA, found ${quote(text)}`, { line }));
      const at = findInvalidResidue(piece);
      const reason = /\t\d+\t\d+\t/.test(text) ? 'a feature line, which must come before ##FASTA' : quote(piece.charAt(at));
      if (at >= 0) open.fault ??= new SeqError('invalid-residue', `expected residues, found ${reason}`, { line });
    }
    const { maxRecordSize } = context.limits;
    open.length += piece.length;
    if (open.length > maxRecordSize) throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line });
    if (open.length <= MAX_STRING_LENGTH) open.pieces.push(piece);
    else open.fault ??= new SeqError('limit-exceeded', 'the residues do not fit in a JavaScript string', { line });
  }

  private closeSequence(): void {
    if (!this.open) return;
    const { id, description, line, pieces, fault } = this.open;
    const draft = this.drafts.get(id, line);
    draft.sequence = { description, line, residues: pieces.join('') };
    draft.fault = fault;
    this.open = undefined;
  }

  /** Gives each annotation that has no residues those of the one bare sequence whose id differs only by a version. */
  private matchVersions(): void {
    const waiting = this.drafts.waiting();
    const bare = new Map<string, Draft | undefined>();
    for (const draft of waiting.filter(({ sequence, lines, region }) => sequence && lines.size === 0 && !region))
      bare.set(unversioned(draft.id), bare.has(unversioned(draft.id)) ? undefined : draft);
    for (const draft of waiting.filter(({ sequence }) => !sequence)) {
      const other = bare.get(unversioned(draft.id));
      draft.lacksSequence = !other?.sequence || !differsByVersion(draft.id, other.id);
      if (draft.lacksSequence) continue;
      const reason = `the residues are those of ${quote(other!.id)}, whose id differs by a version`;
      this.context.warnOfFile('repaired', reason, { line: other!.line, record: draft.id });
      this.drafts.moveSequence(other!, draft);
    }
  }
}

export const createGffParser = (context: GffContext, dialect: Dialect): Parser =>
  heldParser(context, new GffSorter(context, dialect));
