import { type Field, type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { completePeaks, isPoorEnd, joinTitle, requireNucleotides, requireResidues, warnOfTraceLoss } from '@seq/core/toolkit';
import { guarded, linesOf } from './lines.js';
import { isTag, tagLines } from './tags.js';
import { withTrim } from './trim.js';

export type PhdOptions = { readonly fillQuality: number };
type Context = WriteContext<PhdOptions>;

/** The blocks that Consed adds about a whole read. */
const isItem = ([name]: Field): boolean => name === 'WR';

/** Other readers fail on a line with no name, so free text is given one. */
const commentLines = ([name, value]: Field): string[] =>
  linesOf(value).map((line) => guarded(`${name.trim().replace(/[\s:]/g, '_') || 'COMMENT'}: ${line.trim()}`.trimEnd()));

function callLines(record: SeqRecord, context: Context): string[] {
  const { id, residues, quality, trace } = record;
  const fill = Math.min(context.options.fillQuality, 255);
  if (!quality && fill === 0 && residues) {
    const reason = 'expected quality scores, and the record has none; the option fillQuality supplies a score';
    throw new SeqError('missing-data', reason, { record: id });
  }
  const peaks = trace?.peaks.length ? completePeaks(trace, record, context) : undefined;
  return Array.from(residues, (call, at) => `${call} ${quality?.[at] ?? fill}${peaks ? ` ${peaks[at]}` : ''}`);
}

export function createPhdWriter(context: Context): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireNucleotides(record, 'write phd for');
      requireResidues(record);
      const { features, length } = record;
      const calls = callLines(record, context);
      const { comments: remarks = [], other = [], ...typed } = record.annotations;
      const tags = features.filter(isTag);
      warnOfTraceLoss(record, context, 'phd', ['peaks', 'comments']);
      if (!features.every((feature) => isTag(feature) || isPoorEnd(feature, length)))
        context.warn('data-loss', 'phd keeps only the features that are tags or that clip a poor end');
      if (!other.every(isItem) || Object.keys(typed).length > 0)
        context.warn('data-loss', 'phd keeps only the comments and WR items of the header');

      const blocks = [
        remarks.flatMap(linesOf).map((line) => `# ${line}`.trimEnd()),
        [`BEGIN_SEQUENCE ${joinTitle(record, context) || 'unnamed'}`, '', 'BEGIN_COMMENT', ''],
        withTrim(record).flatMap(commentLines),
        ['', 'END_COMMENT', '', 'BEGIN_DNA'],
        calls,
        ['END_DNA', ''],
        tags.flatMap(tagLines),
        ['END_SEQUENCE', ''],
        other.filter(isItem).flatMap(([name, text]) => [`${name}{`, ...linesOf(text).map(guarded), '}', '']),
      ];
      context.output(`${blocks.flat().join('\n')}\n`);
    },
  };
}
