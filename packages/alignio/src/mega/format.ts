import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { MegaSection } from './parser.js';
import { writeMega } from './writer.js';

/** MEGA's sequence data, interleaved or not, with dots for identical residues expanded. */
export const mega: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'mega',
  title: 'MEGA',
  kind: 'alignment',
  suffixes: ['.meg', '.mega'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect: (head) => (/^#mega(\s|$)/i.test(firstLine(head)) && !/^>/m.test(head.text) ? 'likely' : 'no'),
  createParser: (context) => sectionParser(context, (draft) => new MegaSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeMega(alignment, context) }),
});
