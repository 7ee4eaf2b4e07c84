import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { resolveDots } from '../reading/dots.js';
import { Draft } from '../reading/draft.js';
import { wholeNumber } from '../reading/text.js';
import { CellRules } from './cells.js';
import { addRows, MatrixReader, type Strip } from './matrix.js';
import { settingsOf, type Token } from './tokens.js';

/** The commands of a block so far, by lower-case name. */
export type Block = Map<string, Token[]>;

export const titleOf = (block: Block): string | undefined => block.get('title')?.[1]?.text;

function transpose(columns: readonly Strip[]): Strip[] {
  const texts = columns.map(({ pieces }) => pieces.map(({ text }) => text).join(''));
  const { line, length } = columns[0]!;
  return Array.from({ length }, (_, row) => ({
    name: '',
    number: row + 1,
    pieces: [{ text: texts.map((text) => text[row]).join(''), line }],
    length,
    line,
  }));
}

/** A MATRIX command, with the commands before it in its block and those of the TAXA block that it uses. */
export interface MatrixCommand {
  readonly tokens: Token[];
  readonly lastLine: number;
  readonly block: Block;
  readonly taxa?: Block;
}

export function readMatrix({ tokens, lastLine, block, taxa }: MatrixCommand, dots: string, context: Context): Draft {
  const { line } = tokens[0]!;
  const dimensions = settingsOf(block.get('dimensions') ?? []);
  const rowCount = wholeNumber(dimensions.get('ntax') ?? settingsOf(taxa?.get('dimensions') ?? []).get('ntax'));
  const columnCount = wholeNumber(dimensions.get('nchar'));
  if (!(rowCount > 0 && columnCount > 0))
    throw new SeqError('syntax', 'expected DIMENSIONS with NTAX and NCHAR before MATRIX', { line });
  const format = settingsOf(block.get('format') ?? []);
  const isOn = (name: string): boolean => format.has(name) && format.get(name)!.toLowerCase() !== 'no';
  const rules = new CellRules(format, columnCount, block.get('format')?.[0]?.line ?? line);
  const [isTransposed, hasLabels] = [isOn('transpose'), !isOn('nolabels') && (isOn('labels') || !format.has('labels'))];
  const counts = isTransposed
    ? ({ rowCount: columnCount, columnCount: rowCount, noun: 'column' } as const)
    : ({ rowCount, columnCount, noun: 'row' } as const);
  const shape = { ...counts, hasLabels, isInterleaved: isOn('interleave') };
  let strips = new MatrixReader(tokens, shape, rules, context).read(lastLine);
  if (isTransposed) strips = transpose(strips);
  if (isTransposed || !hasLabels) {
    const labels = (block.get('taxlabels') ?? taxa?.get('taxlabels'))?.slice(1) ?? [];
    if (labels.length !== rowCount)
      throw new SeqError('missing-data', `expected TAXLABELS to name the ${rowCount} rows`, { line });
    strips = strips.map((strip, index) => ({ ...strip, name: labels[index]!.text }));
  }
  const { alphabet, dataTypes } = rules;
  const draft = Object.assign(new Draft(), { id: titleOf(block), alphabet, dataTypes });
  draft.hasStates = format.has('symbols') || dataTypes.length > 0;
  if (draft.id) draft.layout = { hasTitle: true };
  addRows(draft, strips, rules);
  // A dot that FORMAT explains is gone by now.
  if (!format.get('symbols')?.includes('.')) resolveDots(draft, dots, rules.matchChar ? 'gap' : 'match', context);
  return draft;
}
