import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import type { Draft, RowDraft } from '../reading/draft.js';

/**
 * The names that come more than once between two blank lines. If all come equally often, the file only lacks the blank lines
 * between its blocks. Otherwise several rows share a name, and their order tells them apart.
 */
export class Repeats {
  /** For each row whose name is shared, the later rows of that name. */
  private readonly namesakes: Map<RowDraft, RowDraft[]> = new Map();
  /** For each row, the drafts that hold the later lines with its name in this paragraph. */
  readonly open: Map<RowDraft, RowDraft[]> = new Map();

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
  ) {}

  get hasNamesakes(): boolean {
    return this.namesakes.size > 0;
  }

  /** The draft for one more line with this row's name. */
  next(first: RowDraft, line: number): RowDraft {
    const later = this.open.get(first) ?? [];
    this.open.set(first, later);
    later.push(this.namesakes.get(first)?.[later.length] ?? this.draft.addRow(first.name, line));
    return later.at(-1)!;
  }

  /** The paragraph has ended. It had `nameCount` different names, and `column` columns come before it. */
  settle(nameCount: number, column: number): void {
    const { open, namesakes } = this;
    const counts = new Set(Array.from(open.values(), ({ length }) => length));
    if (namesakes.size === 0 && open.size === nameCount && counts.size === 1) this.join();
    else for (const [first, later] of open) this.keepApart(first, later, column);
    open.clear();
  }

  private join(): void {
    const { rows } = this.draft;
    const joined = new Set<RowDraft>();
    for (const [first, later] of this.open) {
      for (const part of later) {
        for (const { name, text, line } of part.markup?.values() ?? []) first.mark(name, text, line, first.text.length);
        first.append(part.text, part.line);
        joined.add(part);
      }
    }
    // The parts are among the newest rows.
    for (const row of rows.splice(-(joined.size + this.open.size))) if (!joined.has(row)) rows.push(row);
  }

  private keepApart(first: RowDraft, later: RowDraft[], column: number): void {
    const newcomer = later[this.namesakes.get(first)?.length ?? 0];
    if (!newcomer) return;
    if (column > 0)
      throw new SeqError('syntax', 'expected the rows of the first block, but this name comes more often here', newcomer.place);
    this.context.warn('suspicious', 'two rows have this name; they are told apart by their order', newcomer.place);
    this.namesakes.set(first, later);
  }
}
