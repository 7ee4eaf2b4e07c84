import { type Feature, type ParseContext, type Parser, SeqRecord } from '@seq/core';
import { type Draft, Drafts } from '../held/drafts.js';
import { heldParser, lineText } from '../held/parser.js';
import { UniqueNames } from '../names.js';
import { featuresOfLine } from './features.js';
import { columnsOf, isHeaderLine, readBedLine } from './line.js';

/** The names of the columns, as tables that were saved from R or a spreadsheet have them. */
export const isHeading = (text: string): boolean => /^\w+\s+(chrom)?_?start\s+(chrom)?_?(end|stop)\b/i.test(text);

function buildRecord({ id, lines, comment }: Draft, context: ParseContext<SeqRecord>): SeqRecord {
  const features: Feature[] = [];
  const ids = new UniqueNames();
  const isWanted = context.wants('features');
  let length = 0;
  lines.visit((block, start, end, number) => {
    const line = readBedLine(lineText(block, start, end, number, context), number);
    length = Math.max(length, line.end);
    if (isWanted) features.push(...featuresOfLine(line, ids));
    else context.omit('features');
  });
  const annotations = comment ? { comments: [comment] } : undefined;
  return new SeqRecord({ id, residues: '', length, features, annotations, layout: { lengthInferred: true } }, false);
}

export function createBedParser(context: ParseContext<SeqRecord>): Parser {
  const drafts = new Drafts(context, (draft) => buildRecord(draft, context));
  return heldParser(context, {
    drafts,
    sort(text, line) {
      if (isHeaderLine(text) || isHeading(text)) drafts.remark(text.trimEnd().replace(/^# ?/, ''));
      else if (text.trim()) return drafts.forFeature(columnsOf(text)[0]!, line);
      return undefined;
    },
    end: () => drafts.close(),
  });
}
