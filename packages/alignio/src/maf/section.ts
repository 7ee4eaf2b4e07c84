import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord } from '../reading/text.js';
import { pairsOf } from './pairs.js';

/** `source start size strand sourceSize residues`. The start counts from 0, along the strand that is given. */
const ROW = /^[^ \t]+[ \t]+(\d{1,15})[ \t]+(\d{1,15})[ \t]+([+-])[ \t]+(\d{1,15})[ \t]+/;

/** An "s" line, of which `fields` is what follows the tag. */
function readRow(draft: Draft, fields: string, text: string, line: number): void {
  const row = draft.addRow(fields.slice(0, fields.search(/[ \t]|$/)), line);
  const found = ROW.exec(fields);
  if (!found) throw unexpected('a name, a start, a size, a strand, a source size and residues after "s"', text, line, row.name);
  const [beforeResidues, offsetText, sizeText, sign, sourceText] = found;
  const [offset, size, sourceLength] = [Number(offsetText), Number(sizeText), Number(sourceText)];
  if (offset + size > sourceLength)
    throw new SeqError(
      'out-of-range',
      `${size} residues from offset ${offset} do not fit in a source of ${sourceLength}`,
      row.place,
    );
  const strand = sign === '+' ? 1 : -1;
  const before = strand === 1 ? offset : sourceLength - offset - size;
  row.range = { start: before + 1, end: before + size, strand, sourceLength };
  row.append(fields.slice(beforeResidues.length), line);
}

/** An "i" or "q" line, which is about the row above it. Its value may be empty, but then a space follows the name. */
function readAboutRow(draft: Draft, tag: string, text: string, line: number): void {
  const fields = text.trimStart().slice(1).trimStart();
  const row = draft.rows.at(-1);
  if (!row || !fields.startsWith(row.name) || !(fields.charCodeAt(row.name.length) <= 32))
    throw unexpected(`the name of the row above after "${tag}", and more`, fields, line, row?.name);
  const value = fields.slice(row.name.length).trim();
  if (tag === 'i') row.annotate('context', value);
  else if (row.markup) throw unexpected('one "q" line for a row', 'another', line, row.name);
  else row.mark('quality', value, line);
}

export class MafSection implements Section {
  /** Whether the "a" line has come. */
  isOpen: boolean = false;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
    private readonly unknownTags: Set<string>,
  ) {}

  endsBefore(text: string): boolean {
    return this.isOpen && /^(\s*a(\s|$)|##maf\b|track\s)/.test(text);
  }

  line(text: string, line: number): void {
    const { draft } = this;
    const [tag, rest] = splitWord(text);
    if (!tag || tag === '##eof') return;
    if (tag === 'a') {
      this.isOpen = true;
      for (const pair of pairsOf(rest)) draft.annotations.push(pair);
    } else if (tag === '##maf' || tag === 'track') draft.annotations.push([tag === 'track' ? tag : 'header', rest]);
    else if (tag[0] === '#') draft.annotations.push(['comment', text.trim().slice(1).trim()]);
    else if (!this.isOpen || !/^[a-z]$/.test(tag) || !rest) {
      const wanted = this.isOpen ? 'a whole "s", "i", "q" or "e" line' : 'an "a" line to start an alignment';
      this.isOpen = true;
      throw unexpected(wanted, text, line);
    } else if (tag === 's') readRow(draft, rest, text, line);
    else if (tag === 'e') draft.annotations.push(['emptyRow', rest]);
    else if (tag === 'i' || tag === 'q') readAboutRow(draft, tag, text, line);
    else if (!this.unknownTags.has(tag)) {
      this.unknownTags.add(tag);
      this.context.warn('data-loss', `lines of the unknown kind "${tag}" are left out`, { line });
    }
  }

  finish(line: number): void {
    if (this.isOpen && this.draft.rows.length === 0) throw cutShort('an "s" line', line, this.draft);
  }
}
