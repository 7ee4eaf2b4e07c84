import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';
import { idWord, oneLine, warnOfCircle } from '../text.js';
import { checksum } from './checksum.js';
import { readDate, spellDate } from './date.js';
import { isMarker, NO_DESCRIPTION, parseDivider } from './divider.js';

function dateOf({ annotations: { date }, layout }: SeqRecord): string | undefined {
  const hint = layout?.gcgDate;
  return typeof hint === 'string' && /^[\w ,:/-]+$/.test(hint) && readDate(hint) === date ? hint : date && spellDate(date);
}

function numberedLines(residues: string): string {
  let text = '';
  for (let at = 0; at < residues.length; at += 50) {
    text += `${String(at + 1).padStart(8)} `;
    for (let from = at; from < at + 50 && from < residues.length; from += 10) text += ` ${residues.slice(from, from + 10)}`;
    text += '\n\n';
  }
  return text;
}

export function createGcgWriter(context: WriteContext): FormatWriter<SeqRecord> {
  function headingLine(text: string): string {
    const line = isMarker(text) ? ` ${text}` : text;
    // Other readers take any line that ends in two dots for the divider.
    if (!parseDivider(line.trim())) return line.endsWith('..') ? `${line} ` : line;
    context.warn('data-loss', 'a line of the heading that ends in ".." is written with ". ."');
    return `${line.trimEnd().slice(0, -1)} .`;
  }

  return {
    write(record) {
      requireResidues(record);
      warnOfCircle(record, context);
      const { residues, alphabet } = record;
      const { comments = [], ...rest } = record.annotations;
      if (Object.keys(rest).some((key) => key !== 'date')) {
        context.warn('data-loss', 'gcg holds only the date and comments of the header annotations; the rest are left out');
      }
      const paragraphs = [oneLine(record.description, record, context).trim() || NO_DESCRIPTION].concat(comments);
      const heading = paragraphs
        .map((paragraph) =>
          paragraph
            .split(/\r\n?|\n/)
            .map(headingLine)
            .join('\n'),
        )
        .join('\n\n');
      const type = alphabet === 'protein' ? 'P' : 'N';
      // A name such as "Length:5" would read as a field.
      const name = idWord(record, context)
        .replace(/^(length|type|check):/i, '$1_')
        .replace(/^!!/, '__');
      if (name !== idWord(record, context))
        context.warn('data-loss', 'an id that would read as a GCG keyword is written with "_"');
      const fields = [name, `Length: ${residues.length}`, dateOf(record), `Type: ${type}`, `Check: ${checksum(residues)}`, '..'];
      context.output(`!!${type === 'P' ? 'A' : 'N'}A_SEQUENCE 1.0\n\n${heading}\n\n${fields.filter(Boolean).join('  ')}\n\n`);
      context.output(numberedLines(residues));
    },
  };
}
