import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { maseSection } from './parser.js';
import { writeMase } from './writer.js';

/** MASE, SeaView's own format. */
export const mase: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'mase',
  title: 'MASE (SeaView)',
  kind: 'alignment',
  aliases: ['seaview'],
  suffixes: ['.mase'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  // FASTA may start with such comments too, but then has a ">" title.
  detect: (head) => (firstLine(head)[0] === ';' && !/^>/m.test(head.text) ? 'likely' : 'no'),
  createParser: (context) => sectionParser(context, maseSection),
  createWriter: (context) => ({ write: (alignment) => writeMase(alignment, context) }),
});
