import { grouped, printable } from '@seq/core/toolkit';
import { highest } from '../numbers.js';
import type { Interruption, Variant, Verification } from '../results.js';
import { type TextReportOptions, titleOf } from './options.js';
import { summaryOf } from './summary.js';
import {
  cautionText,
  changeText,
  effectTexts,
  evidenceText,
  findingsOf,
  isVariant,
  placeText,
  readText,
  stretchText,
} from './words.js';

const MOST_LISTED = 10;
const MOST_DOUBTFUL = 20;
const ANSI = { good: '1;32', bad: '1;31', unsure: '1;33', heading: '1' };

/** Rows with all but their last cells padded to one width. */
function table(rows: readonly (readonly string[])[], indent: string): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) => highest(cells.map((row) => row[column]!.length)));
  return cells.map(
    (row) => indent + row.map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column]!) : cell)).join('  '),
  );
}

function findingRows(result: Verification, finding: Variant | Interruption, verbose?: boolean): string[][] {
  const caution = cautionText(finding);
  const details = [
    ...(isVariant(finding) ? effectTexts(finding).map((text) => `in ${text}`) : []),
    evidenceText(result, finding, verbose ? Infinity : undefined) + (caution && `; ${caution}`),
  ];
  return [[placeText(result, finding), changeText(finding)], ...details.map((detail) => ['', `  ${detail}`])];
}

/** The report for a terminal: the verdict, the differences, and what became of each read. */
export function textReport(result: Verification, options: TextReportOptions = {}): string {
  const { color, verbose } = options;
  const paint = (style: keyof typeof ANSI, text: string): string => (color ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const section = (heading: string, rows: readonly string[][]): string[] =>
    rows.length > 0 ? ['', paint('heading', heading), ...table(rows, '  ')] : [];
  const rowsOf = (findings: readonly (Variant | Interruption)[]): string[][] =>
    findings.flatMap((finding) => findingRows(result, finding, verbose));

  const { headline, tone, facts } = summaryOf(result, verbose ? Infinity : MOST_LISTED);
  const findings = findingsOf(result);
  const doubtful = findings.filter(({ confident }) => !confident);
  // Where good reads disagree, one of them may be of another clone, so that is never left out.
  const shown = doubtful.filter(({ conflict }, index) => verbose || conflict || index < MOST_DOUBTFUL);
  const lines = [
    paint(tone, headline),
    '',
    ...table([['Reference', titleOf(result, options)], ...facts], ''),
    ...section('Confident differences', rowsOf(findings.filter(({ confident }) => confident))),
    ...section('Doubtful differences', rowsOf(shown)),
    ...(shown.length < doubtful.length
      ? [`  and ${grouped(doubtful.length - shown.length)} more, which a verbose report lists`]
      : []),
    ...section(
      'Reads',
      result.reads.map((read) => [read.name, read.placed ? stretchText(result, read) : '-', readText(read)]),
    ),
  ];
  return `${lines.join('\n')}\n`;
}
