import { type Alignment, defineFormat, type Format, type WriteContext } from '@seq/core';
import { writeFastaRow } from '../fasta/writer.js';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { oneLine, type WrapOptions, wrapOptions, wrapped } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';
import { metafastaSection } from './parser.js';

function writeMetafasta(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const can = { format: 'metafasta', descriptions: true, rowColumnAnnotations: true, mayRepeat: true } as const;
  for (const line of prepare(alignment, context, can)) {
    writeFastaRow(line, context);
    for (const [name, text] of line.row.columnAnnotations) {
      const marks = [...text].map((mark) => oneLine(mark, context)).join('');
      context.output(`&${oneLine(name, context)}\n${wrapped(marks, context.options.lineWidth)}`);
    }
  }
}

/** BioPerl's FASTA in which `&name` lines start a row's column annotations. */
export const metafasta: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'metafasta',
  title: 'FASTA with column annotations',
  kind: 'alignment',
  suffixes: ['.metafasta'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect: (head) => (firstLine(head)[0] !== '>' ? 'no' : /\n&\w/.test(head.text) ? 'certain' : 'possible'),
  createParser: (context) => sectionParser(context, (draft) => metafastaSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeMetafasta(alignment, context) }),
});
