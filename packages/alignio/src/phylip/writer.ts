import type { Alignment, WriteContext } from '@seq/core';
import { inTens, longest, pieces, writeBlocks } from '../writing/layout.js';
import { RAXML_AND_IQTREE, type TreeRules } from '../writing/names.js';
import { prepare } from '../writing/prepare.js';
import type { PhylipOptions } from './options.js';

// PHYLIP counts a name in bytes, and keeps these marks for its trees.
const STRICT = { maxLength: 10, forbidden: /[^!-~]|[()[\]:;,]/g };

const PAML: TreeRules = { ...RAXML_AND_IQTREE, trouble: 'a tree program refuses or changes', longest: [96, 'codeml'] };

export function writePhylip(alignment: Alignment, context: WriteContext<PhylipOptions>): void {
  const { layout, strictNames, paml } = context.options;
  // IQ-TREE takes a wrapped sequential file for an interleaved one, and scrambles its rows without a word.
  const lineWidth = context.options.lineWidth >= 0 ? context.options.lineWidth : layout === 'interleaved' ? 50 : 0;
  const forTrees = paml ? PAML : RAXML_AND_IQTREE;
  const lines = prepare(alignment, context, { format: 'phylip', gap: '-', forTrees, ...(strictNames && STRICT) });
  const spacing = strictNames && !paml ? 0 : 2;
  context.output(` ${lines.length} ${alignment.columnCount}${paml && layout === 'interleaved' ? ' I' : ''}\n`);
  if (layout === 'auto' || (layout === 'sequential' && lineWidth === 0))
    writeBlocks(context, lines, { lineWidth: 0, margin: 10, spacing });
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
