import type { Alignment, Field, WriteContext } from '@seq/core';
import type { A2mOptions } from '../a2m/options.js';
import { Spelling } from '../a2m/spelling.js';
import { STRUCTURE_NAMES } from '../fasta/structure.js';
import { writeFastaRow } from '../fasta/writer.js';
import { oneLine, wrapped } from '../writing/layout.js';
import { named, prepare } from '../writing/prepare.js';

const isStructure = ([name, text]: Field): boolean => STRUCTURE_NAMES.includes(name) && /^[A-Z\d.-]*$/.test(text);

export function writeA3m(alignment: Alignment, context: WriteContext<A2mOptions>): void {
  const lines = prepare(alignment, context, {
    format: 'a3m',
    descriptions: true,
    mayRepeat: true,
    annotations: named('header', ...STRUCTURE_NAMES),
    columnAnnotations: isStructure,
  });
  const { annotations, columnAnnotations } = alignment;
  const spelling = new Spelling(alignment, context);
  for (const [, text] of annotations.filter(named('header'))) context.output(`#${oneLine(text, context)}\n`);
  for (const [name, marks] of columnAnnotations.filter(isStructure)) {
    const title = `>${name} ${oneLine(annotations.find(named(name))?.[1] ?? '', context)}`.trimEnd();
    context.output(`${title}\n${wrapped(spelling.matchesOf(marks).replaceAll('.', '-'), context.options.lineWidth)}`);
  }
  for (const line of lines) writeFastaRow({ ...line, text: spelling.row(line, '') }, context);
}
