import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank } from '../reading/text.js';
import type { PhylipOptions } from './options.js';
import { type DataSet, NAME_STYLES, readInterleaved, type Reading, readSequential, type Row } from './readings.js';

/** The counts of rows and columns, and the letters with which old programs set their options. */
export function readCounts(text: string): { rowCount: number; columnCount: number; flags: string } | undefined {
  const match = /^\s*([1-9]\d{0,8})\s+(\d{1,10})(\s[A-Za-z\s]*)?$/.exec(text);
  const flags = match?.[3]?.trim().toUpperCase() ?? '';
  return match && flags.length < 10 ? { rowCount: Number(match[1]), columnCount: Number(match[2]), flags } : undefined;
}

const spell = (rows: readonly Row[]): string =>
  rows.map(({ name, pieces }) => `${name} ${pieces.map(({ text }) => text).join('')}`).join();

/** The way to take the lines that fits the declared counts. */
function chooseRows(set: DataSet, layout: string): Row[] {
  const { rowCount, lines } = set;
  const hasOneLineEach = lines.length <= rowCount;
  const layouts = [
    ...(layout !== 'sequential' ? [readInterleaved] : []),
    ...(layout === 'sequential' || (layout === 'auto' && !hasOneLineEach) ? [readSequential] : []),
  ];
  const tried: Reading[] = [];
  const fits: Reading[] = [];
  for (const read of layouts) {
    for (const style of NAME_STYLES) {
      const reading = read(set, style);
      (reading.fault ? tried : fits).push(reading);
      if (!reading.fault) break;
    }
  }
  if (fits.length === 0) throw tried.reduce((best, reading) => (reading.score > best.score ? reading : best)).fault;
  // A name taken for residues usually brings a digit or a mark with it.
  const clean = fits.filter(({ rows }) => rows.every(({ pieces }) => pieces.every(({ text }) => !/[^A-Za-z*?.~-]/.test(text))));
  const [first, second] = clean.length > 0 ? clean : fits;
  if (!second || spell(first!.rows) === spell(second.rows)) return first!.rows;
  // Both fit. Blank lines and indentation may still show where the blocks or the rows begin.
  const follows = (index: number): boolean => lines[index]!.number === lines[index - 1]!.number + 1;
  const isFirstBlock = lines.slice(1, rowCount).every((_, index) => follows(index + 1)) && !follows(rowCount);
  if (isFirstBlock) return first!.rows;
  const isIndented = (index: number): boolean => /^\s/.test(lines[index]!.text);
  if (isIndented(1) !== isIndented(0)) return second.rows;
  if (isIndented(rowCount) && !isIndented(0)) return first!.rows;
  const reason = 'the counts fit both an interleaved and a sequential file; set the option layout to say which this is';
  throw new SeqError('ambiguous-format', reason, { line: lines[0]!.number, record: first!.rows[0]!.name });
}

/** PAML and the oldest PHYLIP write a dot for "as in the first row", and other programs for a gap. */
function resolveDots({ rows }: Draft, dots: string, context: Context): void {
  const model = rows[0]!.text;
  const dotted = rows.filter(({ text }) => text.includes('.'));
  if (dots === 'auto' && dotted[0] && dotted[0] !== rows[0])
    context.warn(
      'suspicious',
      'dots are read as gaps; if they mean "as in the first row", set the option dots to match',
      dotted[0].place,
    );
  for (const row of dots === 'match' ? dotted : []) {
    const text = row.text.replace(/\./g, (_, at: number) => model[at]!);
    Object.assign(row, { text: '', residueCount: 0 }).append(text, row.line);
  }
}

export function phylipSection(draft: Draft, context: Context, options: PhylipOptions): Section {
  let set: DataSet | undefined;
  let layout = options.layout;
  let size = 0;
  return {
    endsBefore(text) {
      const counts = set && set.lines.length >= set.rowCount && readCounts(text);
      if (!counts) return false;
      // A line of discrete characters can be two numbers too.
      const isDiscrete = /\d/.test(set!.lines.at(-1)?.text.trimEnd().slice(-1) ?? '');
      return !isDiscrete || (size >= set!.rowCount * set!.columnCount && set!.lines.length % set!.rowCount === 0);
    },
    line(text, number) {
      if (isBlank(text)) return;
      if (set) {
        size += text.length;
        return void set.lines.push({ text, number });
      }
      const counts = readCounts(text);
      // With no counts, only the next data set is worth reading.
      set = { rowCount: 0, columnCount: 0, ...counts, lines: [] };
      if (!counts) throw unexpected('the number of rows and the number of columns', text, number);
      if (layout === 'auto' && /[IS]/.test(counts.flags)) layout = counts.flags.includes('I') ? 'interleaved' : 'sequential';
    },
    finish(number) {
      if (!set) return;
      if (set.lines.length === 0) throw cutShort('rows after the counts', number, draft);
      for (const { name, pieces } of chooseRows(set, layout)) {
        const row = draft.addRow(name, pieces[0]!.number);
        for (const piece of pieces) row.append(piece.text, piece.number);
      }
      resolveDots(draft, options.dots, context);
    },
  };
}
