import { type Confidence, defineFormat, type Format, type Head, type SeqRecord } from '@seq/core';
import { findInvalidResidue } from '@seq/core/toolkit';
import { cellsOf, createTabParser, isHeading } from './parser.js';
import { createTabWriter } from './writer.js';

/** Any table of two words would fit, so most rows must have bases, or more letters than a word has. */
function detect({ text, complete }: Head): Confidence {
  const rows = text
    .split('\n')
    .filter((line) => line.trim())
    .map(cellsOf);
  if (!complete && rows.length > 1) rows.pop();
  if (rows.length > 1 && isHeading(rows[0]!)) rows.shift();
  const fits = ([id = '', residues, ...rest]: string[]): boolean =>
    /^[^>@#]/.test(id) && residues !== undefined && rest.length <= 1 && findInvalidResidue(residues) < 0;
  const convincing = rows.filter(([, residues = '']) => /^(?:[acgtunACGTUN]{4,}|[A-Z*]{10,}|[A-Za-z*]{30,})$/.test(residues));
  return rows.every(fits) && 2 * convincing.length > rows.length ? 'possible' : 'no';
}

/** BioPerl's tab format: on each line an id, a tab and a sequence. */
export const tab: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'tab',
  title: 'an id, a tab and a sequence on each line',
  suffixes: ['.tab'],
  givesWay: true,
  keeps: ['residues'],
  detect,
  createParser: createTabParser,
  createWriter: createTabWriter,
});
