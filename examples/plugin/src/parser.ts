import { Feature, type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { lineParser, locate, quote, splitTitle } from '@seq/core/toolkit';

/** One feature for each pair of brackets. */
function pairsOf(fold: string, length: number): Feature[] {
  const open: number[] = [];
  const pairs: Feature[] = [];
  for (let position = 1; position <= fold.length; position++) {
    const mark = fold[position - 1]!;
    if (mark === '(') open.push(position);
    else if (mark === ')' && open.length > 0)
      pairs.push(new Feature({ type: 'base_pair', location: `order(${open.pop()},${position})` }));
    else if (mark !== '.')
      throw new SeqError('syntax', `expected a dot or a matched bracket in column ${position}, found ${quote(mark)}`);
  }
  if (fold.length !== length) throw new SeqError('length-mismatch', `expected ${length} marks in the fold, found ${fold.length}`);
  if (open.length > 0) throw new SeqError('syntax', `the bracket in column ${open[0]} is never closed`);
  return pairs;
}

export function createParser(context: ParseContext<SeqRecord>): Parser {
  let lines: string[] = [];

  function finish(line: number): void {
    const [title = '', residues = '', fold = ''] = lines;
    const names = splitTitle(title.slice(1).trim());
    try {
      if (!title.startsWith('>')) throw new SeqError('syntax', `expected a title that starts with ">", found ${quote(title)}`);
      context.emit(new SeqRecord({ ...names, residues, features: pairsOf(fold, residues.length) }));
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      // Unlike a throw, this lets a caller skip the record and go on.
      context.reject(locate(error, { line, record: names.id }));
    }
    lines = [];
  }

  return lineParser(context, {
    line(text, number) {
      if (text.startsWith('>') && lines.length > 0) finish(number - 1);
      if (text.trim()) lines.push(text.trim());
      if (lines.length === 3) finish(number);
    },
    end(lineCount) {
      if (lines.length > 0) finish(lineCount);
    },
  });
}
