import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { createStockholmParser } from './parser.js';
import { isHeader } from './section.js';
import { writeStockholm } from './writer.js';

/** Stockholm, as Pfam, Rfam and HMMER use it, with all of its markup. */
export const stockholm: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'stockholm',
  title: 'Stockholm',
  kind: 'alignment',
  aliases: ['sto'],
  suffixes: ['.sto', '.stk', '.sth', '.stockholm'],
  options: /* @__PURE__ */ wrapOptions(0),
  detect: (head) => (isHeader(firstLine(head)) ? 'certain' : 'no'),
  createParser: (context) => createStockholmParser(context, true),
  createWriter: (context) => ({ write: (alignment) => writeStockholm(alignment, context) }),
});
