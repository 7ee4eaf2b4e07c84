import type { Field } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';

const MOST_NAMED = 8;

/** How a comment starts that holds an alignment's id, since MrBayes refuses a TITLE. */
export const ID_COMMENT: string = 'alignment id: ';

/** What a file holds besides its matrices: comments wait for the next alignment, and the rest is named in one warning. */
export class Extras {
  private readonly comments: Field[] = [];
  private commentLine: number = 0;
  private readonly omitted: Set<string> = new Set();
  private firstLine: number = Infinity;

  keep(comment: string, line: number): void {
    if (this.comments.push(['comment', comment]) === 1) this.commentLine = line;
  }

  takeComments(): Field[] {
    return this.comments.splice(0);
  }

  omit(what: string, line: number): void {
    this.firstLine = Math.min(this.firstLine, line);
    if (this.omitted.size <= MOST_NAMED) this.omitted.add(what);
  }

  omitNamed(kind: 'block' | 'command', name: string, line: number): void {
    this.omit(`the ${kind} ${quote(name.toUpperCase())}`, line);
  }

  warn(context: Context): void {
    if (this.comments.length > 0) this.omit('comments after the last matrix', this.commentLine);
    const names = Array.from(this.omitted, (what, index) => (index < MOST_NAMED ? what : 'more'));
    if (names.length > 0)
      context.warnOfFile('data-loss', `left out, since an alignment cannot hold them: ${names.join(', ')}`, {
        line: this.firstLine,
      });
  }
}
