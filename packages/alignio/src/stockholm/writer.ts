import type { Alignment, Field, WriteContext } from '@seq/core';
import { longest, oneLine, oneWord, type WrapOptions, writeBlocks } from '../writing/layout.js';
import { type Abilities, prepare } from '../writing/prepare.js';

/** A row's name may not start like markup, or like the end of the alignment. */
export const FORBIDDEN: RegExp = /[\s\p{Cc}]|^#|^\/(?=\/)/gu;

const ABILITIES: Abilities = {
  format: 'stockholm',
  id: true,
  descriptions: true,
  accessions: true,
  annotations: true,
  columnAnnotations: true,
  rowAnnotations: true,
  rowColumnAnnotations: true,
  forbidden: FORBIDDEN,
};

export function writeStockholm(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const lines = prepare(alignment, context, ABILITIES);
  const put = (text: string): void => context.output(`${text.trimEnd()}\n`);
  const field = ([tag, value]: Field, width: number): string =>
    `${oneWord(tag, context).padEnd(width)} ${oneLine(value, context)}`;
  put('# STOCKHOLM 1.0');
  if (alignment.id) put(`#=GF ${field(['ID', oneWord(alignment.id, context)], 4)}`);
  for (const [tag, value] of alignment.annotations) {
    // A second space keeps a comment from passing for the first line of an alignment.
    if (tag === 'comment') put(`# ${oneLine(value, context).replace(/^(?=STOCKHOLM)/, ' ')}`);
    else put(`#=GF ${field([tag, tag === 'SQ' && alignment.layout?.countsRows ? String(lines.length) : value], 4)}`);
  }
  const width = longest(lines.map(({ name }) => name));
  for (const { row, name } of lines) {
    const putField = (one: Field): void => put(`#=GS ${name.padEnd(width)} ${field(one, 2)}`);
    if (row.accession !== 'unknown') putField(['AC', row.accession]);
    if (row.description) putField(['DE', row.description]);
    row.annotations.forEach(putField);
  }
  const marks = (label: string, fields: readonly Field[]): { name: string; text: string }[] => {
    const byTag = new Map(fields.map(([tag, text]) => [oneWord(tag, context), oneWord(text, context)]));
    if (byTag.size < fields.length)
      context.warn('data-loss', 'of column annotations that share a name, only the last is written');
    return Array.from(byTag, ([tag, text]) => ({ name: `${label} ${tag}`, text }));
  };
  const rows = lines.flatMap((line) => [line, ...marks(`#=GR ${line.name.padEnd(width)}`, line.row.columnAnnotations)]);
  put('');
  writeBlocks(context, [...rows, ...marks('#=GC', alignment.columnAnnotations)], { lineWidth: context.options.lineWidth });
  put('//');
}
