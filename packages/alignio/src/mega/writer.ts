import type { Alignment, Field, WriteContext } from '@seq/core';
import { inTens, type WrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';

const TYPES = { dna: 'DNA', rna: 'RNA', protein: 'Protein', unknown: 'Nucleotide' };
/** A gene or domain is kept as its first column and then its command. */
const DOMAIN = /^([1-9]\d*) ((?:Gene|Domain)\b[^;[\]\r\n]*)$/i;

export function writeMega(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const { id, alphabet, columnCount, annotations, columnAnnotations, layout } = alignment;
  const isDomain = ([name, value]: Field): boolean =>
    name === 'Domain' && layout?.domainColumns === columnCount && DOMAIN.test(value);
  const isLabel = ([name, text]: Field): boolean => name === 'Label' && !/[\s;[\]]/.test(text);
  const isCodeTable = ([name, value]: Field): boolean => name === 'CodeTable' && /^\w+$/.test(value);
  const valuesOf = (wanted: string): string[] => annotations.filter(([name]) => name === wanted).map(([, value]) => value);
  const lines = prepare(alignment, context, {
    format: 'mega',
    id: (annotations && valuesOf('Title').length === 0) || undefined,
    annotations: (field) => field[0] === 'Title' || field[0] === 'Description' || isDomain(field) || isCodeTable(field),
    columnAnnotations: isLabel,
    gap: '-',
    forbidden: /[\s\p{Cc}[\]"]/gu,
  });
  const plain = (texts: readonly string[]): string => {
    const text = texts.join('\n  ');
    if (/[;[\]]/.test(text)) context.warn('data-loss', 'in a title or description, ";" is written as "," and "[ ]" as "( )"');
    return text.replaceAll(';', ',').replaceAll('[', '(').replaceAll(']', ')');
  };
  const codeTable = annotations.find(isCodeTable)?.[1];
  context.output(`#mega\n!Title ${plain(valuesOf('Title').length > 0 ? valuesOf('Title') : [id])};\n`);
  context.output(`!Format DataType=${TYPES[alphabet]} NSeqs=${lines.length} NSites=${columnCount} Identical=. Missing=? Indel=-`);
  context.output(`${codeTable ? ` CodeTable=${codeTable}` : ''};\n`);
  if (valuesOf('Description').length > 0) context.output(`!Description\n  ${plain(valuesOf('Description'))};\n`);
  const domains = annotations.filter(isDomain).map(([, value]) => DOMAIN.exec(value)!);
  const parts = [
    { start: 0, command: '' },
    ...domains.map(([, column, command]) => ({ start: Number(column) - 1, command: `!${command};\n` })),
  ];
  parts.sort((a, b) => a.start - b.start);
  const label = columnAnnotations.find(isLabel)?.[1];
  parts.forEach(({ start, command }, index) => {
    const end = Math.min(parts[index + 1]?.start ?? Infinity, columnCount);
    const step = context.options.lineWidth || columnCount;
    if (command) context.output(`\n${command}`);
    for (let from = start; from < end; from += step) {
      const to = Math.min(from + step, end);
      const block = lines.map(({ name, text }) => ({ name: `#${name}`, text: text.slice(from, to) }));
      if (from > start || !command) context.output('\n');
      writeBlocks(context, block, { lineWidth: 0, spell: inTens });
      if (label) context.output(`!Label ${inTens(label.slice(from, to))};\n`);
    }
  });
}
