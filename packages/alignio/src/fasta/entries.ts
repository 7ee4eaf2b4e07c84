import type { LineHandler } from '@seq/core/toolkit';
import { splitWord, withoutSpace } from '../reading/text.js';
import { countMatchColumns } from './inserts.js';
import { STRUCTURE_NAMES } from './structure.js';

/** Follows the lines of an entry to learn its first sequence, and whether a second comes. */
class Opening {
  query: string = '';
  count: number = 0;
  private isInQuery: boolean = false;

  add(text: string): void {
    if (text[0] === '>') this.isInQuery = !STRUCTURE_NAMES.includes(splitWord(text.slice(1))[0]) && ++this.count === 1;
    else if (this.isInQuery && !/^[#;]/.test(text)) this.query += withoutSpace(text);
  }

  /** Whether this entry is an alignment of its own, and not more rows for the query of another. */
  departsFrom({ query }: Opening): boolean {
    if (this.count === 0 || !query) return false;
    if (countMatchColumns(this.query) !== countMatchColumns(query)) return true;
    return this.count > 1 && this.query !== query && !/[^A-Z]/.test(this.query);
  }
}

/**
 * The databases of MMseqs2 and HH-suite end each entry with a NUL byte. The next entry is either more hits for the same query or
 * another query's alignment, so its first lines are held until they show which.
 */
export function splitEntries(sections: LineHandler): LineHandler {
  let current = new Opening();
  let next: { opening: Opening; lines: [text: string, number: number][] } | undefined;

  function release(): void {
    if (!next) return;
    const { opening, lines } = next;
    next = undefined;
    if (opening.departsFrom(current)) sections.end(lines[0]![1] - 1);
    if (opening.departsFrom(current) || !current.query) current = opening;
    for (const [text, number] of lines) sections.line(text, number);
    current.add('>');
  }

  function take(text: string, number: number): void {
    (next?.opening ?? current).add(text);
    if (!next) return sections.line(text, number);
    next.lines.push([text, number]);
    if (next.opening.count > 1) release();
  }

  return {
    line(text, number) {
      // A NUL within a line is damage, which the row reports.
      if (text[0] !== '\0') return take(text, number);
      release();
      next = { opening: new Opening(), lines: [] };
      take(text.replace(/^\0+/, ''), number);
    },
    end(number) {
      release();
      sections.end(number);
    },
  };
}
