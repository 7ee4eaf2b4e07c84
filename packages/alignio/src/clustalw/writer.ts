import type { Alignment, WriteContext } from '@seq/core';
import { type WrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';
import { isHeader } from './parser.js';

export function writeClustal(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  // A name may not look like conservation marks, or like the first line of another alignment.
  const forbidden = /[\s\p{Cc}]|^[*:.]|(?<=^CLUSTAL[WXO2]{0,2})\(/giu;
  const lines = prepare(alignment, context, { format: 'clustalw', gap: '-', forbidden });
  const hint = alignment.layout?.clustalHeader;
  const fits = typeof hint === 'string' && /^CLUSTAL[ -~]*$/.test(hint) && isHeader(hint);
  context.output(`${fits ? hint : 'CLUSTAL W multiple sequence alignment'}\n\n\n`);
  const marks = { name: '', text: alignment.conservationLine() };
  writeBlocks(context, [...lines, marks], { lineWidth: context.options.lineWidth, margin: 16, spacing: 3 });
}
