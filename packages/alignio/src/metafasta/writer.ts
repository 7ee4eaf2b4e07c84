import type { Alignment, WriteContext } from '@seq/core';
import { writeFastaRow } from '../fasta/writer.js';
import { oneLine, type WrapOptions, wrapped } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';

export function writeMetafasta(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const can = { format: 'metafasta', descriptions: true, rowColumnAnnotations: true, mayRepeat: true } as const;
  for (const line of prepare(alignment, context, can)) {
    writeFastaRow(line, context);
    for (const [name, text] of line.row.columnAnnotations) {
      const marks = [...text].map((mark) => oneLine(mark, context)).join('');
      context.output(`&${oneLine(name, context)}\n${wrapped(marks, context.options.lineWidth)}`);
    }
  }
}
