import type { Alignment, Field, WriteContext } from '@seq/core';
import { longest, oneLine, oneWord } from '../writing/layout.js';
import { named, prepare } from '../writing/prepare.js';

const isTagged = ([name]: Field): boolean => /^(?!ID|AL|CO|LA)[A-Z]{2}$/.test(name);

export function writeProdom(alignment: Alignment, context: WriteContext): void {
  const lines = prepare(alignment, context, {
    format: 'prodom',
    id: true,
    accessions: true,
    ranges: true,
    mayRepeat: true,
    annotations: (field) => isTagged(field) || field[0] === 'release',
    columnAnnotations: named('seq_cons'),
    rowAnnotations: named('WT'),
  });
  const { id, annotations, columnAnnotations, columnCount } = alignment;
  const release = oneLine(annotations.find(named('release'))?.[1] ?? '', context);
  context.output(`ID   ${`${oneWord(id || 'unnamed', context)} ${release}`.padEnd(36)} ${lines.length} seq.\n`);
  for (const [tag, value] of annotations.filter(isTagged)) context.output(`${tag}   ${oneLine(value, context)}\n`);
  context.output(`LA   ${columnCount}\n`);
  const labels = lines.map(
    ({ row, name }) => `${row.accession === 'unknown' ? name : oneWord(row.accession.replaceAll('|', ' '), context)}|${name}`,
  );
  const width = longest(labels);
  const starts = lines.map(({ row: { start, end, strand, annotations: fields } }, index) => {
    const range = (strand === 1 || end < start ? [start, end] : [end, start]).map((position) => String(position).padStart(5));
    return `AL ${labels[index]!.padEnd(width)} ${range.join(' ')} ${oneWord(fields.find(named('WT'))?.[1] ?? '1.00', context)}`;
  });
  const margin = longest(starts);
  lines.forEach(({ text }, index) => context.output(`${starts[index]!.padEnd(margin)} ${text}\n`));
  const consensus = columnAnnotations.find(named('seq_cons'));
  if (consensus) context.output(`${'CO'.padEnd(margin)} ${oneWord(consensus[1], context)}\n`);
  context.output('//\n');
}
