import type { Alignment, Field, WriteContext } from '@seq/core';
import { inTens, longest, oneLine, type WrapOptions, writeBlocks } from '../writing/layout.js';
import { prepare } from '../writing/prepare.js';
import { checksum } from './checksum.js';

const isWeight = ([name, value]: Field): boolean => name === 'WT' && /^[\d.e+-]+$/.test(value);
/** Readers find the end of the free text by these marks. */
const isPlain = (text: string): boolean => !/MSF:|Name:|\.\.|\/\//.test(text);
const isComment = ([name, value]: Field): boolean => name === 'comment' && isPlain(value);

export function writeMsf(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const id = isPlain(alignment.id) || undefined;
  const forbidden = /[\s\p{Cc}]|^!(?=!)|(?<=^MSF):/gu;
  const can = { format: 'msf', id, annotations: isComment, rowAnnotations: isWeight, gap: '.', forbidden } as const;
  const lines = prepare(alignment, context, can);
  const { columnCount, alphabet } = alignment;
  const isProtein = alphabet === 'protein';
  const sums = lines.map(({ text }) => checksum(text));
  const total = sums.reduce((sum, one) => sum + one) % 10_000;
  context.output(`!!${isProtein ? 'AA' : 'NA'}_MULTIPLE_ALIGNMENT 1.0\n\n`);
  for (const [, comment] of alignment.annotations.filter(isComment)) context.output(`${oneLine(comment, context)}\n`);
  const title = id ? oneLine(alignment.id, context) : '';
  context.output(` ${title}  MSF: ${columnCount}  Type: ${isProtein ? 'P' : 'N'}  Check: ${total} ..\n\n`);
  const width = longest(lines.map(({ name }) => name));
  lines.forEach(({ row, name }, index) => {
    const [check, weight] = [String(sums[index]).padStart(4), row.annotations.find(isWeight)?.[1] ?? '1.00'];
    context.output(` Name: ${name.padEnd(width)}  Len: ${columnCount}  Check: ${check}  Weight: ${weight}\n`);
  });
  context.output('\n//\n\n');
  writeBlocks(context, lines, { lineWidth: context.options.lineWidth, spacing: 2, spell: inTens });
  context.output('\n');
}
