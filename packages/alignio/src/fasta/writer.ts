import type { Alignment, WriteContext } from '@seq/core';
import { oneLine, type WrapOptions, wrapped } from '../writing/layout.js';
import { RAXML_AND_IQTREE } from '../writing/names.js';
import { type Line, prepare } from '../writing/prepare.js';

export function writeFastaRow({ row, name, text }: Line, context: WriteContext<WrapOptions>): void {
  context.output(`>${name}${row.description && ` ${oneLine(row.description, context)}`}\n`);
  context.output(wrapped(text, context.options.lineWidth));
}

export function writeFasta(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const lines = prepare(alignment, context, {
    format: 'fasta-aligned',
    descriptions: true,
    mayRepeat: true,
    forTrees: RAXML_AND_IQTREE,
  });
  for (const line of lines) writeFastaRow(line, context);
}
