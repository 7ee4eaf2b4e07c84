import { type ParseContext, SeqError, type SeqRecord } from '@seq/core';
import { locate } from '@seq/core/toolkit';
import { HeldLines } from './held-lines.js';

/** What a file has said so far about one sequence. Its feature lines stay bytes until the record is built. */
export interface Draft {
  readonly id: string;
  /** The line that first names it. */
  readonly line: number;
  readonly lines: HeldLines;
  /** Whether it is the first of the file, or of one of several files that were put end to end. */
  readonly beginsFile: boolean;
  /** The comments before its first feature. */
  comment?: string;
  /** From `##sequence-region`. */
  region?: { readonly start: number; readonly end: number };
  sequence?: { readonly description: string; readonly residues: string; readonly line: number };
  /** Whether the file has residues, but none of this sequence. */
  lacksSequence?: boolean;
  /** Whether its residues turned out to be another draft's, so that it gives no record. */
  isVoid?: boolean;
  /** The first fault that was found while the lines were gathered. */
  fault?: SeqError;
}

/** The sequences of a file, in the order in which it first names them, until their records are built. */
export class Drafts {
  private readonly byId: Map<string, Draft> = new Map();
  private readonly queue: (Draft | undefined)[] = [];
  private next: number = 0;
  /** How many of the queue can get no more lines. */
  private closed: number = 0;
  private comments: string[] = [];

  constructor(
    private readonly context: ParseContext<SeqRecord>,
    private readonly build: (draft: Draft) => SeqRecord,
  ) {}

  has(id: string): boolean {
    return this.byId.has(id);
  }

  /** The draft with this id, which is begun if there is none. */
  get(id: string, line: number): Draft {
    let draft = this.byId.get(id);
    if (!draft) {
      this.byId.set(id, (draft = { id, line, lines: new HeldLines(), beginsFile: this.queue.length === this.closed }));
      this.queue.push(draft);
    }
    return draft;
  }

  /** Notes a comment. It is kept if the next feature is the first of its sequence. */
  remark(comment: string): void {
    this.comments.push(comment);
  }

  /** The draft that a feature line goes to. */
  forFeature(id: string, line: number): Draft {
    const draft = this.get(id, line);
    if (this.comments.length === 0) return draft;
    if (draft.lines.size === 0) draft.comment = this.comments.join('\n');
    this.comments = [];
    return draft;
  }

  /** Makes the next use of an id begin another draft. */
  forget(id: string): void {
    this.byId.delete(id);
  }

  /** The drafts that can still be added to. */
  waiting(): Draft[] {
    return this.queue.slice(Math.max(this.next, this.closed)) as Draft[];
  }

  moveSequence(from: Draft, to: Draft): void {
    [to.sequence, to.fault, from.sequence, from.isVoid] = [from.sequence, from.fault, undefined, true];
  }

  /** Every draft so far is complete. */
  close(): void {
    this.closed = this.queue.length;
    this.comments = [];
    this.byId.clear();
  }

  /** Builds the records that are complete, until their lines come to `size` bytes. Says whether there may be more. */
  emit(size: number): boolean {
    for (let done = 0; done < size;) {
      const draft = this.queue[this.next];
      if (!draft || (this.next >= this.closed && !draft.sequence)) return false;
      this.queue[this.next++] = undefined;
      if (this.byId.get(draft.id) === draft) this.byId.delete(draft.id);
      done += draft.lines.size + (draft.sequence?.residues.length ?? 0);
      if (!draft.isVoid) this.emitOne(draft);
    }
    return true;
  }

  private emitOne(draft: Draft): void {
    try {
      if (draft.fault) throw draft.fault;
      this.context.emit(this.build(draft));
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      this.context.reject(locate(error, { record: draft.id }));
    }
  }
}
