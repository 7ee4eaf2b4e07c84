import { type Parser, SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { splitWord, wordsOf } from '../reading/text.js';

const SEQUENCE_START = /^\s*s\s+(\S+)\s+(\d{1,15})\s+(\d{1,15})\s+([+-])\s+(\d{1,15})\s+(?=\S)/;

/** `s source start size strand sourceSize residues`. The start counts from 0, along the strand that is given. */
function readRow(draft: Draft, text: string, line: number): void {
  const match = SEQUENCE_START.exec(text);
  if (!match)
    throw unexpected('a name, a start, a size, a strand, a source size and residues after "s"', text, line, wordsOf(text)[1]);
  const offset = Number(match[2]);
  const size = Number(match[3]);
  const sourceLength = Number(match[5]);
  const row = draft.addRow(match[1]!, line);
  if (offset + size > sourceLength)
    throw new SeqError(
      'out-of-range',
      `${size} residues from offset ${offset} do not fit in a source of ${sourceLength}`,
      row.place,
    );
  const strand = match[4] === '+' ? 1 : -1;
  const before = strand === 1 ? offset : sourceLength - offset - size;
  row.range = { start: before + 1, end: before + size, strand, sourceLength };
  row.append(text.slice(match[0].length).trimEnd(), line);
}

function readOther(draft: Draft, tag: string, rest: string, line: number): void {
  if (tag === 'e') return void draft.annotations.push(['emptyRow', wordsOf(rest).join(' ')]);
  const [name, value] = splitWord(rest);
  const row = draft.rows.at(-1);
  if (row?.name !== name) throw unexpected(`the name of the row above after "${tag}"`, name, line, row?.name);
  if (tag === 'q') row.mark('quality', value, line);
  else row.annotate('context', wordsOf(value).join(' '));
}

function mafSection(draft: Draft, context: Context, unknownTags: Set<string>): Section {
  let isOpen = false;
  return {
    endsBefore: (text) => isOpen && text[0] !== 's' && /^(\s*a(\s|$)|##maf\b|track\s)/.test(text),
    line(text, line) {
      if (isOpen && text.startsWith('s ')) return readRow(draft, text, line);
      const [tag, rest] = splitWord(text);
      if (!tag || tag === '##eof') return;
      if (tag === 'a') {
        isOpen = true;
        for (const pair of wordsOf(rest)) {
          const at = `${pair}=`.indexOf('=');
          draft.annotations.push([pair.slice(0, at), pair.slice(at + 1)]);
        }
      } else if (tag === '##maf' || tag === 'track') draft.annotations.push([tag === 'track' ? tag : 'header', rest]);
      else if (tag[0] === '#') draft.annotations.push(['comment', text.trim().slice(1).trim()]);
      else if (!isOpen || !/^[a-z]$/.test(tag)) {
        const wanted = isOpen ? 'a line that starts with "s", "i", "q" or "e"' : 'an "a" line to start an alignment';
        isOpen = true;
        throw unexpected(wanted, text, line);
      } else if (tag === 's') readRow(draft, text, line);
      else if ('iqe'.includes(tag)) readOther(draft, tag, rest, line);
      else if (!unknownTags.has(tag)) {
        unknownTags.add(tag);
        context.warn('data-loss', `lines of the unknown kind "${tag}" are left out`, { line });
      }
    },
    finish(line) {
      if (isOpen && draft.rows.length === 0) throw cutShort('an "s" line', line, draft);
      // Nearly every block is of plain bases, and needs no guess.
      if (draft.rows.every(({ text }) => /^[ACGTN-]*$/i.test(text))) draft.alphabet = 'dna';
    },
  };
}

export function createMafParser(context: Context): Parser {
  const unknownTags = new Set<string>();
  return sectionParser(context, (draft) => mafSection(draft, context, unknownTags));
}
