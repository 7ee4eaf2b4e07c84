import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { createMemeParser } from './parser.js';

/** MEME's text report, from version 3 on. The sites of each motif are one alignment. Read only. */
export const meme: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'meme',
  title: 'MEME motif report',
  kind: 'alignment',
  suffixes: ['.meme'],
  detect: (head) => (/^(\*{20}|MEME )/.test(firstLine(head)) && /^MEME version \d/m.test(head.text) ? 'certain' : 'no'),
  createParser: createMemeParser,
});
