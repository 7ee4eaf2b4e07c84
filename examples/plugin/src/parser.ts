import { Feature, type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { lineParser, quote, splitTitle } from '@seq/core/toolkit';

/** One feature for each pair of brackets. */
function pairsOf(fold: string, length: number, record: string): Feature[] {
  const open: number[] = [];
  const pairs: Feature[] = [];
  for (let position = 1; position <= fold.length; position++) {
    const mark = fold[position - 1]!;
    if (mark === '(') open.push(position);
    else if (mark === ')' && open.length > 0)
      pairs.push(new Feature({ type: 'base_pair', location: `order(${open.pop()},${position})` }));
    else if (mark !== '.')
      throw new SeqError('syntax', `expected a dot or a matched bracket in column ${position}, found ${quote(mark)}`, { record });
  }
  if (fold.length !== length)
    throw new SeqError('length-mismatch', `expected ${length} marks in the fold, found ${fold.length}`, { record });
  if (open.length > 0) throw new SeqError('syntax', `the bracket in column ${open[0]} is never closed`, { record });
  return pairs;
}

function recordOf([title = '', residues = '', fold = '']: string[]): SeqRecord {
  if (!title.startsWith('>')) throw new SeqError('syntax', `expected a title that starts with ">", found ${quote(title)}`);
  const names = splitTitle(title.slice(1).trim());
  return new SeqRecord({ ...names, residues, features: pairsOf(fold, residues.length, names.id) });
}

export function createParser(context: ParseContext<SeqRecord>): Parser {
  const lines: string[] = [];

  // The lines are taken out before anything can throw, so the parser is always ready for the next record.
  function finish(count: number): void {
    const taken = lines.splice(0, count);
    if (taken.length === 3) context.emit(recordOf(taken));
    else if (taken[0]) throw new SeqError('truncated', `expected bases and a fold after ${quote(taken[0])}`);
  }

  return lineParser(context, {
    canSkip: true,
    line(text) {
      if (text.trim()) lines.push(text.trim());
      if (text.startsWith('>')) finish(lines.length - 1);
      else if (lines.length === 3) finish(3);
    },
    end: () => finish(lines.length),
  });
}
