import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { findInvalidResidue, lineParser, quote, splitTitle } from '@seq/core/toolkit';

const PHRED_OFFSET = 33;

/** A cell without the quotes that a spreadsheet may put round it. */
const unquoted = (cell: string): string =>
  cell.length > 1 && cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell;

/** A line's cells, without the empty ones after the second. Scores may start and end with a quote of their own. */
export function cellsOf(line: string): string[] {
  const cells = line.split('\t').map((cell, index) => (index < 2 ? unquoted(cell.trim()).trim() : cell.trim()));
  while (cells.length > 2 && !cells.at(-1)) cells.pop();
  return cells;
}

/** Whether a row names the columns. Its second cell would otherwise pass for a protein. */
export const isHeading = ([, second = '']: readonly string[]): boolean =>
  /^(?:\w+[ _])?(?:seq|sequences?|residues|bases|dna|protein|peptide|primer|oligo|barcode)(?:[ _(].*)?$/i.test(second);

/** A third column holds scores, as `seqkit fx2tab` writes them. */
function recordOf([title = '', text, scores, ...rest]: readonly string[], { alphabet }: ParseContext<SeqRecord>): SeqRecord {
  if (text === undefined) throw new SeqError('syntax', `expected an id, a tab and a sequence, found ${quote(title)}`);
  const { id, description, layout } = splitTitle(title);
  const place = { record: id };
  const isClean = findInvalidResidue(text) < 0;
  const residues = isClean ? text : text.replace(/\s/g, '');
  const at = isClean ? -1 : findInvalidResidue(residues);
  if (at >= 0) throw new SeqError('invalid-residue', `expected a residue, found ${quote(residues[at]!)}`, place);
  if (scores !== undefined && (rest.length > 0 || scores.length !== residues.length || /[^!-~]/.test(scores)))
    throw new SeqError(
      'syntax',
      `expected only a quality score for each residue after the sequence, found ${quote(scores)}`,
      place,
    );
  const quality = scores === undefined ? undefined : Uint8Array.from(scores, (score) => score.charCodeAt(0) - PHRED_OFFSET);
  return new SeqRecord({ id, description, layout, residues, quality, alphabet }, false);
}

export function createTabParser(context: ParseContext<SeqRecord>): Parser {
  let isFirst = true;
  return lineParser(context, {
    canSkip: true,
    line(text, line) {
      if (/^[\s\cZ]*$/.test(text)) return;
      const cells = cellsOf(text);
      const isSkipped = isFirst && isHeading(cells);
      isFirst = false;
      if (isSkipped) context.warnOfFile('repaired', 'the first line is taken for headings, and left out', { line });
      else context.emit(recordOf(cells, context));
    },
  });
}
