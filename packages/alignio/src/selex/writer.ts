import type { Alignment, Field, WriteContext } from '@seq/core';
import { oneLine, oneWord, type WrapOptions, writeBlocks } from '../writing/layout.js';
import { type Line, named, prepare } from '../writing/prepare.js';
import { COLUMN_TAGS, HEADER_TAGS, ROW_TAGS } from './tags.js';

const valueOf = (fields: readonly Field[], name: string): string | undefined => fields.find(named(name))?.[1];

function describeRow({ row, name }: Line, context: WriteContext): string {
  const { start, end, strand, sourceLength, accession, annotations } = row;
  const range = strand === 1 ? `${start}..${end}` : `${end}..${start}`;
  const words = [
    valueOf(annotations, 'WT') ?? '1.0',
    valueOf(annotations, 'source') ?? '-',
    accession === 'unknown' ? '-' : accession,
    sourceLength && end >= start ? `${range}:${sourceLength}` : '0..0:0',
  ];
  return `#=SQ ${name} ${words.map((word) => oneWord(word, context)).join(' ')} ${oneLine(row.description, context) || '-'}\n`;
}

export function writeSelex(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const lines = prepare(alignment, context, {
    format: 'selex',
    id: true,
    descriptions: true,
    accessions: true,
    sourceLengths: true,
    annotations: named('comment', ...HEADER_TAGS),
    columnAnnotations: named(...Object.values(COLUMN_TAGS)),
    rowAnnotations: named('WT', 'source'),
    rowColumnAnnotations: named(...Object.values(ROW_TAGS)),
    forbidden: /[\s\p{Cc}]|^#/gu,
  });
  const header = alignment.id ? [`#=ID ${oneLine(alignment.id, context)}\n`] : [];
  for (const [tag, value] of alignment.annotations) {
    if (tag === 'comment') header.push(`# ${oneLine(value, context)}\n`);
    else if (HEADER_TAGS.includes(tag)) header.push(`#=${tag} ${oneLine(value, context)}\n`);
  }
  const described = lines.map((line) => describeRow(line, context));
  const saysMore = described.some((line) => !line.endsWith(' 1.0 - - 0..0:0 -\n'));
  const top = header.join('') + (saysMore ? described.join('') : '');
  // EMBOSS knows the format only by a first line that starts with "#".
  context.output(`${top || '#\n'}\n`);
  const marks = (tags: Readonly<Record<string, string>>, fields: readonly Field[]): { name: string; text: string }[] =>
    Object.entries(tags).flatMap(([name, known]) => {
      const text = valueOf(fields, known);
      return text === undefined ? [] : [{ name, text: oneWord(text, context) }];
    });
  const rows = lines.flatMap((line) => [line, ...marks(ROW_TAGS, line.row.columnAnnotations)]);
  writeBlocks(context, [...marks(COLUMN_TAGS, alignment.columnAnnotations), ...rows], { lineWidth: context.options.lineWidth });
}
