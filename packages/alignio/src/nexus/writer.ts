import type { Alignment, FormatWriter, WriteContext } from '@seq/core';
import { oneLine, type WrapOptions, writeBlocks } from '../writing/layout.js';
import { type Line, named, prepare } from '../writing/prepare.js';
import { keyOf } from './matrix.js';

/** A bare number would be taken for a row's place in the matrix. */
const quoted = (word: string): string => (/^[\w.]+$/.test(word) && /\D/.test(word) ? word : `'${word.replaceAll("'", "''")}'`);

/** Comments nest, so brackets that do not pair up would end one early or never. */
function bracketable(text: string, context: WriteContext): string {
  let depth = 0;
  for (let at = 0; at < text.length && depth >= 0; at++) depth += text[at] === '[' ? 1 : text[at] === ']' ? -1 : 0;
  if (depth === 0) return text;
  context.warn('data-loss', 'unpaired square brackets in a comment are written as round ones');
  return text.replaceAll('[', '(').replaceAll(']', ')');
}

function describeCells({ alphabet }: Alignment, lines: readonly Line[]): string {
  const has = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  const symbols = [...(alphabet === 'unknown' ? '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' : has(/\d/) ? '0123456789' : '')];
  const used = symbols.filter((symbol) => has(new RegExp(symbol, 'i'))).join('');
  // The type says which letters are legal, and an mRNA is often spelled with T.
  const type = alphabet === 'unknown' ? 'standard' : alphabet === 'rna' && has(/t/i) ? 'dna' : alphabet;
  return `datatype=${type}${used && ` symbols="${used}"`} missing=? gap=-`;
}

export function createNexusWriter(context: WriteContext<WrapOptions>): FormatWriter<Alignment> {
  let count = 0;
  return {
    write(alignment) {
      const lines = prepare(alignment, context, {
        format: 'nexus',
        id: true,
        annotations: named('comment'),
        gap: '-',
        forbidden: /\p{Cc}/gu,
        keyOf,
      });
      const { lineWidth } = context.options;
      const { id, columnCount } = alignment;
      const interleave = lineWidth > 0 && lineWidth < columnCount ? ' interleave' : '';
      context.output(`${count === 0 ? '#NEXUS\n' : ''}\nbegin data;\n`);
      for (const [, text] of alignment.annotations.filter(named('comment')))
        context.output(`  [${bracketable(oneLine(text, context), context)}]\n`);
      if (id) context.output(`  title ${quoted(oneLine(id, context))};\n`);
      context.output(`  dimensions ntax=${lines.length} nchar=${columnCount};\n`);
      context.output(`  format ${describeCells(alignment, lines)}${interleave};\n  matrix\n`);
      writeBlocks(
        context,
        lines.map(({ name, text }) => ({ name: quoted(name), text })),
        { lineWidth, spacing: 2 },
      );
      context.output('  ;\nend;\n');
      count++;
    },
  };
}
