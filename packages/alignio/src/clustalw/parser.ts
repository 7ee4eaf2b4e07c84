import { Blocks } from '../reading/blocks.js';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank, wordsOf } from '../reading/text.js';

/** Each aligner writes a first line of its own. */
export function isHeader(line: string): boolean {
  if (/^CLUSTAL[WXO]?(?: ?$| ?[WXO2]?\s?\(| [WXO2]\b| \d| FORMAT\b)/i.test(line)) return true;
  return /^[A-Za-z]/.test(line) && /multiple sequence alignment|alignment in Clustal ?W? format/i.test(line);
}

const isProgram = (line: string): boolean =>
  /^(CLUSTAL|MUSCLE|MAFFT|PROBCONS|MSAPROBS|Kalign|T-COFFEE|PRANK|Biopython)/i.test(line);

/** A name, which may hold spaces; residues, which may be in groups of ten; and perhaps a running count. */
function splitRow(text: string, line: number): [name: string, residues: string] {
  const words = wordsOf(text);
  if (words.length > 2 && /^\d+$/.test(words.at(-1)!)) words.pop();
  if (words.length < 2) throw unexpected('a name and then residues', text, line, words[0]);
  const isGrouped = words.slice(1, -1).every((word) => /^[A-Z*.-]{10}$|^[a-z*.-]{10}$/.test(word)) && words.at(-1)!.length <= 10;
  const residues = words.splice(isGrouped ? 1 : -1).join('');
  return [words.join(' '), residues];
}

/** Whether a line is blank up to where the residues of the row above start. Some programs put a consensus there, in letters. */
function lacksName(text: string, above: string | undefined): boolean {
  if (above === undefined || !/^\s/.test(text)) return false;
  const columnsOf = (start: string): number => [...start].reduce((at, char) => (char === '\t' ? at + 8 - (at % 8) : at + 1), 0);
  return columnsOf(/^\s*/.exec(text)![0]) >= columnsOf(/^\s*\S+\s*/.exec(above)![0]);
}

export function clustalSection(draft: Draft, context: Context): Section {
  const blocks = new Blocks(draft, context);
  let hasHeader = false;
  /** The row line above, within this block. */
  let above: string | undefined;
  return {
    endsBefore: (text) => hasHeader && isProgram(text) && isHeader(text),
    line(text, number) {
      // The conservation line follows from the rows, so its place and its marks do not matter.
      if (hasHeader ? !/[^\s*:.]/.test(text) || lacksName(text, above) : isBlank(text)) {
        above = undefined;
        return blocks.endBlock();
      }
      if (hasHeader) return void blocks.add(...splitRow((above = text), number), number);
      hasHeader = true;
      if (!isHeader(text.trim()) && !isProgram(text.trim())) throw unexpected('a first line such as "CLUSTAL W"', text, number);
      if (/^CLUSTAL/.test(text)) draft.layout = { clustalHeader: text.trim() };
    },
    finish(number) {
      if (hasHeader && draft.rows.length === 0) throw cutShort('rows after the first line', number, draft);
    },
  };
}
