import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { cellsOf, createTabParser, isHeading } from './parser.js';
import { createTabWriter } from './writer.js';

/** Any table of two words would fit, so only bases, or long runs of capitals, are taken for sequences unasked. */
function detect({ text, complete }: Head): Confidence {
  const rows = text
    .split('\n')
    .filter((line) => line.trim())
    .map(cellsOf);
  if (!complete && rows.length > 1) rows.pop();
  if (rows.length > 1 && isHeading(rows[0]!)) rows.shift();
  const isRecord = ([id = '', residues = '', ...rest]: string[]): boolean =>
    /^[^>@#]/.test(id) && rest.length <= 1 && /^(?:[acgtunACGTUN]{4,}|[A-Z*]{10,})$/.test(residues);
  return rows.length > 0 && rows.every(isRecord) ? 'possible' : 'no';
}

/** BioPerl's tab format: on each line an id, a tab and a sequence. */
export const tab: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'tab',
  title: 'an id, a tab and a sequence on each line',
  suffixes: ['.tab'],
  keeps: ['residues'],
  detect,
  createParser: createTabParser,
  createWriter: createTabWriter,
});
