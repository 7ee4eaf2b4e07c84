import { type Alphabet, type Field, type Parser, SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { wholeNumber, wordsOf } from '../reading/text.js';

const TABLE_TITLE = ' sites sorted by position p-value';

/** `name [strand] start p-value before site after`. The start is the lower end on either strand. */
function readSite(draft: Draft, text: string, line: number, width: number): void {
  const words = wordsOf(text);
  const sign = /^[+-]$/.test(words[1] ?? '') ? words.splice(1, 1)[0] : '+';
  const [name = '', position, pValue = '', ...parts] = words;
  const start = wholeNumber(position);
  // A site at the end of its sequence lacks a flank, or has a dot for it.
  const at = parts[1]?.length === width ? 1 : 0;
  if (!(start > 0) || parts[at]?.length !== width)
    throw unexpected(`a name, a start, a p-value and a site of ${width} residues`, text, line, name);
  const row = draft.addRow(name, line);
  row.append(parts[at], line);
  row.range = { start, end: start + width - 1, strand: sign === '+' ? 1 : -1 };
  row.annotate('p-value', pValue);
  for (const [side, flank] of Object.entries({ before: parts[at - 1], after: parts[at + 1] }))
    if (flank && flank !== '.') row.annotate(side, flank);
}

function figuresOf(text: string): Field[] {
  const words = wordsOf(text);
  return words.flatMap((word, at): Field[] => (word === '=' && words[at + 1] ? [[words[at - 1]!, words[at + 1]!]] : []));
}

/** One motif, up to the end of its table of sites. */
function motifSection(draft: Draft, context: Context, report: { alphabet?: Alphabet }): Section {
  let state: 'before' | 'heading' | 'sites' = 'before';
  let [width, hasMotif, isClosed] = [0, false, false];
  const endsWith = (text: string): boolean => state === 'sites' && /^-+$/.test(text.trim());
  return {
    endsWith,
    line(text, line) {
      if (state === 'sites') {
        isClosed = endsWith(text);
        if (!isClosed) readSite(draft, text, line, width);
      } else if (state === 'heading') {
        // The dashes under the last heading are as wide as the motif.
        if (/^-+ +-/.test(text)) [state, width] = ['sites', wordsOf(text).at(-1)!.length];
      } else if (text.trimStart().startsWith('Motif ') && text.trimEnd().endsWith(TABLE_TITLE)) {
        state = 'heading';
        draft.id = wordsOf(text.trim().slice(0, -TABLE_TITLE.length)).join('_');
        draft.alphabet = report.alphabet;
      } else if (/^MOTIF\s/.test(text)) {
        hasMotif = true;
        for (const figure of figuresOf(text)) draft.annotations.push(figure);
      } else if (text.startsWith('ALPHABET=')) {
        const letters = text.slice(9).trim();
        report.alphabet = letters === 'ACGT' ? 'dna' : letters === 'ACGU' ? 'rna' : letters.length >= 20 ? 'protein' : undefined;
      }
    },
    finish(line) {
      if (state !== 'before' && !isClosed) throw cutShort('the line that ends the table of sites', line, draft);
      if (state === 'before' && (hasMotif || context.itemCount === 0))
        throw new SeqError('missing-data', `expected a table of "${TABLE_TITLE.trim()}", as in MEME's text report`, { line });
    },
  };
}

export function createMemeParser(context: Context): Parser {
  const report = {};
  return sectionParser(context, (draft) => motifSection(draft, context, report));
}
