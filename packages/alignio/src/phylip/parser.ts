import { type Parser, SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { resolveDots } from '../reading/dots.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { isBlank } from '../reading/text.js';
import type { PhylipOptions } from './options.js';
import { takeGenes } from './paml.js';
import { type DataSet, NAME_STYLES, readInterleaved, type Reading, readSequential, type Row } from './readings.js';

/** The counts of rows and columns, and the letters with which old programs set their options. */
export function readCounts(text: string): { rowCount: number; columnCount: number; flags: string } | undefined {
  const match = /^\s*([1-9]\d{0,8})\s+(\d{1,10})(\s[A-Za-z\s]*)?$/.exec(text);
  const flags = match?.[3]?.trim().toUpperCase() ?? '';
  return match && flags.length < 10 ? { rowCount: Number(match[1]), columnCount: Number(match[2]), flags } : undefined;
}

const spell = (rows: readonly Row[]): string =>
  rows.map(({ name, pieces }) => `${name} ${pieces.map(({ text }) => text).join('')}`).join();

/** For each layout that is allowed, the readings that were tried, up to the first that fits the declared counts. */
function tryReadings(set: DataSet, layout: string, isLoose: boolean): Reading[] {
  const hasOneLineEach = set.lines.length <= set.rowCount;
  const layouts = [
    ...(layout !== 'sequential' ? [readInterleaved] : []),
    ...(layout === 'sequential' || (layout === 'auto' && !hasOneLineEach) ? [readSequential] : []),
  ];
  const tried: Reading[] = [];
  for (const read of layouts) {
    for (const split of NAME_STYLES) {
      tried.push(read(set, { split, isLoose }));
      if (!tried.at(-1)!.fault) break;
    }
  }
  return tried;
}

/** The way to take the lines that fits the declared counts. PAML's liberties are allowed only if nothing else does. */
function chooseReading(set: DataSet, layout: string): Reading & { isLoose: boolean } {
  const tried: Reading[] = [];
  for (const isLoose of [false, true]) {
    const readings = tryReadings(set, layout, isLoose);
    const fits = readings.filter(({ fault }) => !fault);
    // A reading that leaves no line over beats one that takes some for notes.
    const whole = fits.filter(({ notes }) => !notes);
    if (fits.length > 0) return { ...breakTie(set, whole.length > 0 ? whole : fits), isLoose };
    tried.push(...readings);
  }
  throw tried.reduce((best, reading) => (reading.score > best.score ? reading : best)).fault;
}

function breakTie({ rowCount, lines }: DataSet, fits: readonly Reading[]): Reading {
  // A name taken for residues usually brings a digit or a mark with it.
  const clean = fits.filter(({ rows }) => rows.every(({ pieces }) => pieces.every(({ text }) => !/[^A-Za-z*?.~-]/.test(text))));
  const [first, second] = clean.length > 0 ? clean : fits;
  if (!second || spell(first!.rows) === spell(second.rows)) return first!;
  // Both fit. Blank lines and indentation may still show where the blocks or the rows begin.
  const follows = (index: number): boolean => lines[index]!.number === lines[index - 1]!.number + 1;
  const isFirstBlock = lines.slice(1, rowCount).every((_, index) => follows(index + 1)) && !follows(rowCount);
  if (isFirstBlock) return first!;
  const isIndented = (index: number): boolean => /^\s/.test(lines[index]!.text);
  if (isIndented(1) !== isIndented(0)) return second;
  if (isIndented(rowCount) && !isIndented(0)) return first!;
  const reason = 'the counts fit both an interleaved and a sequential file; set the option layout to say which this is';
  throw new SeqError('ambiguous-format', reason, { line: lines[0]!.number, record: first!.rows[0]!.name });
}

const NOTES = 'the text after the last row is taken for notes, and left out';

/** Fills the draft from a data set's lines, and returns the line on which any notes start. */
function readDataSet(
  set: DataSet,
  draft: Draft,
  context: Context,
  { layout, dots }: PhylipOptions,
  lastLine: number,
): number | undefined {
  const { flags, lines } = set;
  const line = lines[0]?.number ?? lastLine;
  if (flags.includes('P'))
    throw new SeqError('unsupported', "expected columns, found PAML's site patterns with their counts (option P)", { line });
  if (flags.includes('G')) draft.characterSets = takeGenes(set);
  // People keep other divisions into genes at the end of the file, each under a copy of the first line.
  if (flags.includes('G') && context.itemCount > 0 && (lines[0]?.text.trimStart()[0] ?? '[') === '[') return line;
  if (lines.length === 0) throw cutShort('rows after the counts', lastLine, draft);
  const stated = flags.includes('I') ? 'interleaved' : flags.includes('S') ? 'sequential' : 'auto';
  const { rows, notes, isLoose } = chooseReading(set, layout === 'auto' ? stated : layout);
  for (const { name, pieces } of rows) {
    const row = draft.addRow(name, pieces[0]!.number);
    for (const piece of pieces) row.append(piece.text, piece.number);
  }
  resolveDots(draft, dots, isLoose || flags.includes('G') ? 'match' : 'gap', context);
  return notes?.number;
}

function phylipSection(draft: Draft, context: Context, options: PhylipOptions, file: { hasNotes: boolean }): Section {
  let set: DataSet | undefined;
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
      set = { rowCount: 0, columnCount: 0, flags: '', ...counts, lines: [] };
      if (!counts) throw unexpected('the number of rows and the number of columns', text, number);
    },
    finish(number) {
      if (!set) return;
      const { number: start = number } = set.lines[0] ?? {};
      let notesLine: number | undefined;
      try {
        notesLine = readDataSet(set, draft, context, options, number);
      } catch (error) {
        // Notes may quote a line of counts, or hold trees under one.
        if (!file.hasNotes || draft.rows.length > 0 || !(error instanceof SeqError)) throw error;
        notesLine = start;
      }
      if (notesLine === undefined) return;
      file.hasNotes = true;
      context.warnOfFile('data-loss', NOTES, { line: notesLine });
    },
  };
}

export function createPhylipParser(context: Context, options: PhylipOptions): Parser {
  const file = { hasNotes: false };
  return sectionParser(context, (draft) => phylipSection(draft, context, options, file));
}
