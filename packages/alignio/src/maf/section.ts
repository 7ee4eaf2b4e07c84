import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord } from '../reading/text.js';
import { Cursor } from './cursor.js';
import { pairsOf } from './pairs.js';

/** `s source start size strand sourceSize residues`. The start counts from 0, along the strand that is given. */
function readRow(draft: Draft, words: Cursor, text: string, line: number): void {
  const row = draft.addRow(words.word(), line);
  const offset = words.number();
  const size = words.number();
  const sign = words.word();
  const sourceLength = words.number();
  const residues = words.rest();
  if (Number.isNaN(offset + size + sourceLength) || (sign !== '+' && sign !== '-') || !residues)
    throw unexpected('a name, a start, a size, a strand, a source size and residues after "s"', text, line, row.name);
  if (offset + size > sourceLength)
    throw new SeqError(
      'out-of-range',
      `${size} residues from offset ${offset} do not fit in a source of ${sourceLength}`,
      row.place,
    );
  const strand = sign === '+' ? 1 : -1;
  const before = strand === 1 ? offset : sourceLength - offset - size;
  row.range = { start: before + 1, end: before + size, strand, sourceLength };
  row.append(residues, line);
}

/** An "i" or "q" line, which is about the row above it. */
function readAboutRow(draft: Draft, words: Cursor, tag: string, line: number): void {
  const row = draft.rows[draft.rows.length - 1];
  if (!row || !words.accept(row.name))
    throw unexpected(`the name of the row above after "${tag}", and more`, words.rest(), line, row?.name);
  const value = words.rest();
  if (tag === 'i') row.annotate('context', value);
  else if (row.markup) throw unexpected('one "q" line for a row', 'another', line, row.name);
  else row.mark('quality', value, line);
}

export class MafSection implements Section {
  private readonly words: Cursor = new Cursor();
  /** Whether the "a" line has come. */
  isOpen: boolean = false;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
    private readonly unknownTags: Set<string>,
  ) {}

  endsBefore(text: string): boolean {
    if (!this.isOpen || text === '') return false;
    const first = text[0];
    return first !== 's' && first !== 'i' && first !== 'e' && first !== 'q' && /^(\s*a(\s|$)|##maf\b|track\s)/.test(text);
  }

  line(text: string, line: number): void {
    if (text === '') return;
    if (!this.isOpen || text.length < 2 || text.charCodeAt(1) > 32) return this.readOther(text, line);
    const { draft, words } = this;
    const tag = text[0];
    words.reset(text);
    if (tag === 's') readRow(draft, words, text, line);
    else if (tag === 'e') draft.annotations.push(['emptyRow', words.rest()]);
    else if (tag === 'i' || tag === 'q') readAboutRow(draft, words, tag, line);
    else this.readOther(text, line);
  }

  finish(line: number): void {
    if (this.isOpen && this.draft.rows.length === 0) throw cutShort('an "s" line', line, this.draft);
  }

  private readOther(text: string, line: number): void {
    const { annotations } = this.draft;
    const [tag, rest] = splitWord(text);
    if (!tag || tag === '##eof') return;
    if (tag === 'a') {
      this.isOpen = true;
      for (const pair of pairsOf(rest)) annotations.push(pair);
    } else if (tag === '##maf' || tag === 'track') annotations.push([tag === 'track' ? tag : 'header', rest]);
    else if (tag[0] === '#') annotations.push(['comment', text.trim().slice(1).trim()]);
    else if (!this.isOpen || !/^[a-z]$/.test(tag) || !rest) {
      const wanted = this.isOpen ? 'a whole "s", "i", "q" or "e" line' : 'an "a" line to start an alignment';
      this.isOpen = true;
      throw unexpected(wanted, text, line);
    } else if ('sieq'.includes(tag)) this.line(`${tag} ${rest}`, line);
    else if (!this.unknownTags.has(tag)) {
      this.unknownTags.add(tag);
      this.context.warn('data-loss', `lines of the unknown kind "${tag}" are left out`, { line });
    }
  }
}
