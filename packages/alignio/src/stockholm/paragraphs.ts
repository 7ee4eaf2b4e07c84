import type { Context } from '../reading/build.js';
import type { Draft, RowDraft } from '../reading/draft.js';
import { reachOf, skipTo } from '../reading/holes.js';
import { Repeats } from './repeats.js';

/** Finds the row and the columns of each line. Blank lines part a file into paragraphs, of which most, but not all, are blocks. */
export class Paragraphs {
  /** The last blank line, and how many different names have had residues since. */
  private paragraphStart: number = 0;
  private nameCount: number = 0;
  /** The lines before the open block and the one before it. A paragraph starts a block once it continues a row. */
  private blockStart: number = 0;
  private previousBlockStart: number = 0;
  /** How many columns come before the open block, how many the rows have now, and how many they had at the last blank line. */
  private column: number = 0;
  private reach: number = 0;
  private paragraphReach: number = 0;
  private latest?: RowDraft;
  /** Markup that comes before its paragraph's first row, which will show whether this is a new block. */
  private readonly waiting: [target: Draft | RowDraft, tag: string, text: string, line: number][] = [];
  readonly repeats: Repeats;

  constructor(
    private readonly draft: Draft,
    context: Context,
    private readonly rows: Map<string, RowDraft>,
    private readonly isFramed: boolean,
  ) {
    this.repeats = new Repeats(draft, context);
  }

  /** The row that a line of residues under this row's name belongs to. */
  rowToExtend(named: RowDraft, line: number): RowDraft {
    if (this.latest) this.reach = Math.max(this.reach, reachOf(this.latest));
    const isRepeat = named.text !== '' && named.line > this.paragraphStart;
    if (isRepeat) return (this.latest = this.repeat(named.name, line));
    if (!named.text) this.draft.rows.push(named);
    else if (this.blockStart < this.paragraphStart && named.line < this.paragraphStart) this.startBlock();
    const isShort = named.text.length < this.column && skipTo(named, this.column);
    if (isShort && (!named.text || named.line < this.previousBlockStart)) this.draft.lacksLines = true;
    if (this.nameCount++ === 0) this.releaseMarkup();
    return (this.latest = named);
  }

  /** Adds a piece of markup for a row, or for the alignment. */
  mark(target: Draft | RowDraft, tag: string, text: string, line: number): void {
    const { open } = this.repeats;
    const namesake = open.size > 0 ? open.get(target as RowDraft)?.at(-1) : undefined;
    if (this.nameCount === 0) this.waiting.push([target, tag, text, line]);
    else (namesake ?? target).mark(tag, text, line, open.size > 0 && !this.repeats.hasNamesakes ? 0 : this.column);
  }

  private repeat(name: string, line: number): RowDraft {
    if (this.isFramed) return this.repeats.next(this.rows.get(name)!, line);
    const row = this.draft.addRow(name, line);
    this.rows.set(name, row);
    return row;
  }

  private startBlock(): void {
    [this.previousBlockStart, this.blockStart] = [this.blockStart, this.paragraphStart];
    this.column = this.paragraphReach;
  }

  private releaseMarkup(): void {
    for (const [target, tag, text, line] of this.waiting.splice(0)) target.mark(tag, text, line, this.column);
  }

  endParagraph(line: number): void {
    const { open } = this.repeats;
    const grown = [...open.keys(), ...(this.latest ? [this.latest] : [])];
    this.releaseMarkup();
    if (open.size > 0) this.repeats.settle(this.nameCount, this.column);
    for (const row of grown) this.reach = Math.max(this.reach, reachOf(row));
    [this.paragraphStart, this.paragraphReach, this.nameCount] = [line, this.reach, 0];
  }
}
