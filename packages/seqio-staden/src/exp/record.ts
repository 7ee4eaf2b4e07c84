import {
  type Annotations,
  type Feature,
  type Field,
  type ParseContext,
  type RecordFields,
  SeqError,
  SeqRecord,
  Trace,
} from '@seq/core';
import { calledQuality, nameFromPath, perBase, quote } from '@seq/core/toolkit';
import { clipFeature, clippedEnds } from '../clips.js';
import { alphabetOfRead } from '../text.js';
import { INDENT, readTag } from './tags.js';

/** A line of a file, without its two-letter code. */
export interface Line {
  readonly value: string;
  readonly number: number;
}

/** All the lines of one read. */
export interface Draft {
  readonly lines: (Line & { readonly code: string })[];
  /** Absent until the SQ line. */
  residues?: string;
}

type Context = ParseContext<SeqRecord>;

/** The codes of the lines that become something other than `annotations.other`. */
export const TYPED_CODES: readonly string[] = ['ID', 'AC', 'DE', 'CC', 'AV', 'SQ', 'QL', 'QR', 'SL', 'SR', 'CS', 'TG'];

/** One score for each call, or four parted by commas. */
function readScores(lines: readonly Line[], residues: string, record: string, context: Context): Partial<RecordFields> {
  const calls = lines.flatMap(({ value, number: line }) =>
    (value.match(/\S+/g) ?? []).map((word) => {
      const scores = /^\d+(,\d+,\d+,\d+)?$/.test(word) ? word.split(',').map(Number) : [NaN];
      if (scores.every((score) => score <= 255)) return scores;
      throw new SeqError('invalid-quality', `expected one or four scores from 0 to 255, found ${quote(word)}`, { line, record });
    }),
  );
  if (lines.length === 0) return {};
  if (calls.length !== residues.length) {
    const reason = `there are ${calls.length} quality scores for ${residues.length} calls, so the record has none`;
    context.warn('length-mismatch', reason, { line: lines[0]!.number, record });
    return {};
  }
  if (calls.every((scores) => scores.length === 1)) return { quality: calls.flat() };
  const accuracies = perBase((_, index) => Uint8Array.from(calls, (scores) => scores[index] ?? scores[0]!));
  return { quality: calledQuality(residues, accuracies), trace: new Trace({ ...perBase(() => []), accuracies }) };
}

/** Programs add to the end of a file, so the last line of a kind is the one that holds. */
function readCutoff(lines: readonly Line[], record: string): number {
  const { value = '0', number: line } = lines.at(-1) ?? {};
  if (/^-?\d{1,9}$/.test(value.trim())) return Number(value);
  throw new SeqError('syntax', `expected the position of a clip point, found ${quote(value)}`, { line, record });
}

function readRanges(vectors: readonly Line[], tags: readonly Line[], record: string): Feature[] {
  const fail = (expected: string, { value, number: line }: Line): never => {
    throw new SeqError('syntax', `expected ${expected}, found ${quote(value)}`, { line, record });
  };
  const groups: Line[][] = [];
  for (const line of tags) {
    if (groups.length > 0 && (line.value === '' || line.value.startsWith(INDENT))) groups.at(-1)!.push(line);
    else groups.push([line]);
  }
  return [
    ...vectors.flatMap((line) => {
      const [, from, to] = /^(\d{1,9})\.\.(\d{1,9})$/.exec(line.value.trim()) ?? fail('a range such as 37..280', line);
      const [start, end] = [Math.max(1, Number(from)), Number(to)];
      return start <= end ? [clipFeature('cloning_vector', start, end)] : [];
    }),
    ...groups.map((group) => readTag(group.map(({ value }) => value)) ?? fail('a tag such as "COMM + 10..20"', group[0]!)),
  ];
}

export function buildRecord({ lines, residues = '' }: Draft, context: Context): SeqRecord {
  const coded = (wanted: string): Line[] => lines.filter(({ code }) => code === wanted);
  const values = (code: string): string[] => coded(code).map(({ value }) => value);
  const id = (values('ID').at(-1) ?? values('EN').at(-1))?.trim() || nameFromPath(context.source);
  const cutoff = (code: string): number => readCutoff(coded(code), id);
  // The entry name is nearly always the id again, and must not outlive a change of id.
  const rest = lines.filter(({ code, value }) => !TYPED_CODES.includes(code) && !(code === 'EN' && value.trim() === id));
  const annotations: Annotations = {
    ...(values('CC').length > 0 && { comments: [values('CC').join('\n')] }),
    ...(rest.length > 0 && { other: rest.map(({ code, value }): Field => [code, value]) }),
  };
  const features = [
    ...clippedEnds('quality', cutoff('QL'), cutoff('QR'), residues.length),
    ...clippedEnds('sequencing_vector', cutoff('SL'), cutoff('SR'), residues.length),
    ...readRanges(coded('CS'), coded('TG'), id),
  ];
  const names = { id, accession: values('AC').at(-1), description: values('DE').join(' ') };
  const scores = readScores(coded('AV'), residues, id, context);
  return new SeqRecord({ ...names, residues, alphabet: alphabetOfRead(residues), annotations, features, ...scores }, false);
}
