import type { Alignment, WriteContext } from '@seq/core';
import { inTens, longest, pieces, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';
import type { PhylipOptions } from './options.js';

// PHYLIP counts a name in bytes, and keeps these marks for its trees.
const STRICT = { maxLength: 10, forbidden: /[^!-~]|[()[\]:;,]/g };

export function writePhylip(alignment: Alignment, context: WriteContext<PhylipOptions>): void {
  const { layout, strictNames, lineWidth } = context.options;
  const lines = prepare(alignment, context, { format: 'phylip', gap: '-', ...(strictNames && STRICT) });
  const spacing = strictNames ? 0 : 2;
  context.output(` ${lines.length} ${alignment.columnCount}\n`);
  if (layout === 'auto') writeBlocks(context, lines, { lineWidth: 0, margin: 10, spacing });
  else if (layout === 'interleaved')
    writeBlocks(context, lines, { lineWidth, margin: 10, spacing, spell: inTens, labelsOnce: true });
  else {
    const indent = Math.max(10, longest(lines.map(({ name }) => name)) + spacing);
    for (const { name, text } of lines)
      context.output(
        `${name.padEnd(indent)}${pieces(text, lineWidth)
          .map(inTens)
          .join(`\n${' '.repeat(indent)}`)}\n`,
      );
  }
}
