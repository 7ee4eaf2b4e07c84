import { Alignment, type ParseOptions, type SeqError, type SerializeOptions } from '@seq/core';
import { parse, stringify } from '../src/index.js';

/** The alignments in a text, the first one's rows as "name residues", and the warnings. */
export function load(text: string, options: ParseOptions<Alignment> = {}) {
  const warnings: SeqError[] = [];
  const all = parse(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { all, first: all[0]!, rows: all[0] && shown(all[0]), warnings, codes: warnings.map(({ code }) => code) };
}

export const shown = ({ rows }: Alignment) => rows.map((row) => `${row.displayName} ${row.residues}`);

export function save(alignment: Alignment, format: string, formatOptions?: SerializeOptions<Alignment>['formatOptions']) {
  const warnings: SeqError[] = [];
  const text = stringify(alignment, { format, formatOptions, onWarning: (warning) => warnings.push(warning) });
  return { text, warnings };
}

export const of = (...rows: [id: string, residues: string][]) =>
  Alignment.fromRecords(rows.map(([id, residues]) => ({ id, residues })));

export function faultOf(text: string, options: ParseOptions<Alignment> = {}) {
  try {
    parse(text, options);
  } catch (error) {
    const { code, line, record } = error as SeqError;
    return { code, line, record };
  }
  throw new Error('expected an error');
}
