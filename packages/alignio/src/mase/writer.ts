import type { Alignment, WriteContext } from '@seq/core';
import { oneLine, type WrapOptions, wrapped } from '../writing/layout.js';
import { named, prepare } from '../writing/prepare.js';

export function writeMase(alignment: Alignment, context: WriteContext<WrapOptions>): void {
  const isComment = named('comment');
  const can = { format: 'mase', descriptions: true, annotations: isComment, rowAnnotations: isComment, mayRepeat: true } as const;
  const lines = prepare(alignment, context, { ...can, gap: '-', forbidden: /\p{Cc}|^[;>\s]|\s$/gu });
  const header = alignment.annotations.filter(isComment).map(([, text]) => oneLine(text, context));
  context.output(`;;${header.join('\n;;')}\n`);
  for (const { row, name, text } of lines) {
    for (const comment of [row.description, ...row.annotations.filter(isComment).map(([, value]) => value)])
      context.output(`;${oneLine(comment, context).replace(/^;/, ' ;')}\n`);
    context.output(`${name}\n${wrapped(text, context.options.lineWidth)}`);
  }
}
