import { type Block, tidyLines, UNBROKEN, unwrap } from '@seq/insdc';
import type { ItemList } from '../fields.js';
import { hyphenated } from './text.js';

/** The mark that starts a topic, and the key under which each topic is a field of its own. */
export const TOPIC = '-!-';

const TEXT = /* @__PURE__ */ hyphenated(71);

/** Splits the CC lines into topics and the plain lines between them, such as the licence. */
export function splitComments(block: Block): Block[] {
  if (block.key !== 'CC') return [block];
  const blocks: Block[] = [];
  block.lines.forEach((text, index) => {
    const last = blocks.at(-1);
    const line = block.line + index;
    if (/^-!-\s/.test(text)) blocks.push({ key: TOPIC, lines: [text.slice(4)], line });
    else if (last?.key === TOPIC && /^(\s{4}|$)/.test(text)) last.lines.push(text.slice(4));
    else if (last?.key === 'CC') last.lines.push(text);
    else blocks.push({ key: 'CC', lines: [text], line });
  });
  return blocks;
}

/** A comment's text. Prose is joined; a topic whose name stands alone on its line is a table, and keeps its lines. */
export function readComment({ key, lines }: Block): string {
  const isProse = key === TOPIC && !/^[A-Z\s-]*:$/.test(lines[0]!) && lines.every((line) => /^\S/.test(line));
  return isProse ? unwrap(lines, TEXT) : lines.join('\n');
}

/** Adds a comment. Every comment but the licence needs a topic. */
export function addComment(list: ItemList, comment: string): void {
  if (comment.startsWith('---')) return list.lines('CC', [tidyLines(comment).split('\n')], UNBROKEN);
  const text = /^[A-Z][A-Z \xa0-]*:/.test(comment) ? comment : `MISCELLANEOUS: ${comment.trim()}`;
  list.lines(TOPIC, [tidyLines(text).split('\n')], TEXT);
}
