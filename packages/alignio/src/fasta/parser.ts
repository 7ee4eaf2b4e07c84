import { type Parser, SeqError } from '@seq/core';
import { lineParser } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { type Draft, type RowDraft, unexpected } from '../reading/draft.js';
import { type Section, sectionHandler } from '../reading/sections.js';
import { isBlank, splitWord, withoutSpace } from '../reading/text.js';
import { splitEntries } from './entries.js';
import { alignInserts } from './inserts.js';
import { takeStructureRows } from './structure.js';

export function startRow(draft: Draft, title: string, line: number): RowDraft {
  const [name, description] = splitWord(title);
  return Object.assign(draft.addRow(name, line), { description });
}

export function fastaSection(draft: Draft, context: Context, isA2m: boolean = false): Section {
  let row: RowDraft | undefined;
  /** Whether `=` has been seen among residues, where it is a gap. */
  let usesEquals = false;
  return {
    line(text, number) {
      if (text[0] === '>') row = startRow(draft, text.slice(1), number);
      else if (text[0] === '#' && isA2m && !row) draft.annotations.push(['header', text.slice(1).trimEnd()]);
      else if (text[0] === ';' || text[0] === '#' || isBlank(text)) return;
      else if (!row) throw unexpected('a title that starts with ">"', text, number);
      else if (!usesEquals && text.trimEnd() === '=' && row.text)
        throw new SeqError('syntax', 'a line of "=" ends a block of XMFA; name the format xmfa', { line: number });
      else {
        usesEquals ||= text.includes('=');
        row.append(withoutSpace(text), number);
      }
    },
    finish(number) {
      alignInserts(draft, context, number, isA2m);
      takeStructureRows(draft);
    },
  };
}

/** In A2M and A3M, lower case always means an insertion. In aligned FASTA it does only if the rows are ragged. */
export function createFastaParser(context: Context, isA2m: boolean = false): Parser {
  return lineParser(context, splitEntries(sectionHandler(context, (draft) => fastaSection(draft, context, isA2m))));
}
