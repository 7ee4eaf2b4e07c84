import type { WriteContext } from '@seq/core';

/** Each call of `output` costs as much as a short line, so this many characters are gathered first. */
const PIECE_SIZE = 16_384;

/** Writes the text of each item. */
export function outputEach<T>(items: readonly T[], textOf: (item: T) => string, context: Pick<WriteContext, 'output'>): void {
  let text = '';
  items.forEach((item) => {
    text += textOf(item);
    if (text.length < PIECE_SIZE) return;
    context.output(text);
    text = '';
  });
  context.output(text);
}
