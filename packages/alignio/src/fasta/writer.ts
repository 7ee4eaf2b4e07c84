import type { WriteContext } from '@seq/core';
import { oneLine, type WrapOptions, wrapped } from '../writing/layout.js';
import type { Line } from '../writing/prepare.js';

export function writeFastaRow({ row, name, text }: Line, context: WriteContext<WrapOptions>): void {
  context.output(`>${name}${row.description && ` ${oneLine(row.description, context)}`}\n`);
  context.output(wrapped(text, context.options.lineWidth));
}
