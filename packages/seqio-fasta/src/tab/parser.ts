import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { ByteQueue, findInvalidResidue, lineParser, quote, SpanList, splitTitle, unpackRecords } from '@seq/core/toolkit';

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
  const residues = text.replace(/\s/g, '');
  const at = findInvalidResidue(residues);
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

/** An id and letters, with nothing to trim or unquote. */
const USUAL_LINE = /^[!#-~]+\t[A-Za-z]+$/;

/** Usual lines are passed on as packed records, and all others as objects. */
export function createTabParser(context: ParseContext<SeqRecord>): Parser {
  const queue = new ByteQueue();
  const spans = new SpanList();
  let waiting = '';
  let lineCount = 0;
  let isFirst = true;

  /** The context, once the lines before have been handed over, as they must be before anything else is. */
  function flushed(): ParseContext<SeqRecord> {
    queue.append(waiting);
    waiting = '';
    context.emitPacked({ bytes: queue.view(), spans: spans.take(queue.view()), ascii: true }, unpackRecords);
    return context;
  }

  function takeLine(text: string, line: number): void {
    lineCount = line;
    if (!isFirst && USUAL_LINE.test(text)) {
      const start = queue.length + waiting.length;
      const tabAt = start + text.indexOf('\t');
      spans.add(start, tabAt, tabAt + 1, start + text.length, 0, false);
      waiting += text;
    } else if (/[^\s\cZ]/.test(text)) {
      const cells = cellsOf(text);
      const isSkipped = isFirst && isHeading(cells);
      isFirst = false;
      if (isSkipped) context.warnOfFile('repaired', 'the first line is taken for headings, and left out', { line });
      else flushed().emit(recordOf(cells, context));
    }
  }

  const lines = lineParser(
    {
      limits: context.limits,
      // The limit on a record's size starts again when this changes, and every line is a record.
      get itemCount() {
        return lineCount;
      },
      warn: (...warning) => flushed().warn(...warning),
      reject: (error) => flushed().reject(error),
    },
    { canSkip: true, line: takeLine },
  );
  return {
    push(bytes) {
      queue.length = 0;
      spans.clear();
      try {
        lines.push(bytes);
      } finally {
        flushed();
      }
    },
    end: () => lines.end(),
  };
}
