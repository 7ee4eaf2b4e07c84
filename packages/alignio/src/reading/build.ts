import { AlignedSequence, Alignment, type Alphabet, type Field, type ParseContext, parseRowName, SeqError } from '@seq/core';
import { guessAlphabet, limitError, MAX_STRING_LENGTH, quote } from '@seq/core/toolkit';
import type { Draft, RowDraft } from './draft.js';
import { fillHoles, reachOf } from './holes.js';
import type { Track } from './markup.js';

export type Context = Pick<
  ParseContext<Alignment>,
  'limits' | 'itemCount' | 'alphabet' | 'emit' | 'warn' | 'warnOfFile' | 'reject'
>;

/** Padding can make an alignment far larger than its file. */
export function checkSize({ limits }: Context, rowCount: number, width: number, line: number): void {
  if (rowCount * width > limits.maxRecordSize)
    throw limitError('maxRecordSize', limits.maxRecordSize, 'the size of the padded alignment', { line });
  if (width > MAX_STRING_LENGTH) throw new SeqError('limit-exceeded', 'a row does not fit in a JavaScript string', { line });
}

function pad(draft: Draft, context: Context): void {
  const { rows } = draft;
  if (!draft.lacksLines && rows.every(({ text }) => text.length === rows[0]!.text.length)) return;
  const width = rows.reduce((most, row) => Math.max(most, reachOf(row)), 0);
  const short = rows.filter(({ text }) => text.length < width);
  if (short.length === 0) return;
  const { text, place, line } = short[0]!;
  checkSize(context, rows.length, width, line);
  const others = short.length > 1 ? ` and ${short.length - 1} more` : '';
  const reason = `the row has ${text.length} columns and the longest has ${width}; it${others} will be padded with gaps`;
  context.warn('length-mismatch', reason, place);
  for (const row of rows) row.text = fillHoles(row, '-').padEnd(width, '-');
}

function padTracks(tracks: ReadonlyMap<string, Track>, width: number, context: Context, record?: string): Field[] {
  return Array.from(tracks.values(), (track) => {
    const { name, text, line } = track;
    if (text.length === width) return [name, text];
    const reasonFor = (length: number): string =>
      `the annotation ${quote(name)} has ${length} columns and the rows have ${width}`;
    if (reachOf(track) > width) throw new SeqError('length-mismatch', reasonFor(reachOf(track)), { line, record });
    checkSize(context, tracks.size, width, line);
    context.warn('length-mismatch', `${reasonFor(text.length)}; the others are filled with dots`, { line, record });
    return [name, fillHoles(track, '.').padEnd(width, '.')];
  });
}

/** One guess for all rows: a row of N and gaps tells nothing, and one short row can mislead. */
function alphabetOf({ rows, alphabet }: Draft): Alphabet {
  if (alphabet && alphabet !== 'nucleotide') return alphabet;
  if (rows.every((row) => row.hasOnlyBases) && rows.some((row) => row.residueCount > 0)) return 'dna';
  let sample = '';
  for (let at = 0; at < rows.length && sample.length < 2000; at++) sample += rows[at]!.text.replace(/[^a-mo-wyz]+/gi, '');
  const guess = guessAlphabet(sample || (rows.some(({ text }) => /n/i.test(text)) ? 'N' : ''));
  return alphabet && guess !== 'rna' ? 'dna' : guess;
}

function checkDigits({ rows, hasStates }: Draft, context: Context): void {
  const row = hasStates ? undefined : rows.find(({ digitLine }) => digitLine);
  // Discrete characters are mostly digits. A few among letters are more likely a slip.
  if (row && 2 * row.text.replace(/\D+/g, '').length < row.residueCount)
    context.warn('suspicious', 'digits among the residues are kept as states', { line: row.digitLine, record: row.name });
}

function buildRow(row: RowDraft, alphabet: Alphabet, context: Context): AlignedSequence {
  const { name, text, residueCount, range } = row;
  const named = range ? undefined : parseRowName(name, residueCount);
  const { start = 1, end = residueCount, strand, positionsPerResidue = 1 } = (range ?? named)!;
  if (start < 1 || end < start - 1 || end > Number.MAX_SAFE_INTEGER)
    throw new SeqError('out-of-range', `expected a range of positions from 1 up, found ${start}-${end}`, row.place);
  if (end - start + 1 !== residueCount * positionsPerResidue) {
    const reason = `the range ${start}-${end} does not fit the row's ${residueCount} residues; it is kept as given`;
    context.warn('length-mismatch', reason, row.place);
  }
  const fields = {
    id: named?.id ?? name,
    description: row.description,
    accession: row.accession,
    alphabet,
    residues: text,
    start,
    end,
    strand,
    positionsPerResidue,
    sourceLength: range?.sourceLength,
    annotations: row.annotations,
    columnAnnotations: row.markup && padTracks(row.markup, text.length, context, name),
    layout: row.layout ?? named?.layout,
  };
  return new AlignedSequence(fields, false);
}

/** Makes an alignment of a draft that has rows, padding those that are short. */
export function build(draft: Draft, context: Context): Alignment {
  pad(draft, context);
  const { text, place } = draft.rows[0]!;
  if (!text) throw new SeqError('no-residues', 'expected residues, but every row is empty', place);
  checkDigits(draft, context);
  const alphabet = context.alphabet ?? alphabetOf(draft);
  const rows = draft.rows.map((row) => buildRow(row, alphabet, context));
  const { id, annotations, characterSets, layout } = draft;
  const columnAnnotations = draft.markup && padTracks(draft.markup, text.length, context);
  const dataTypes = context.alphabet ? undefined : draft.dataTypes;
  return new Alignment({ id, alphabet, rows, annotations, columnAnnotations, characterSets, dataTypes, layout }, false);
}
