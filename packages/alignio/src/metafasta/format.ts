import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { metafastaSection } from './parser.js';
import { writeMetafasta } from './writer.js';

/** BioPerl's FASTA in which `&name` lines start a row's column annotations. */
export const metafasta: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'metafasta',
  title: 'FASTA with column annotations',
  kind: 'alignment',
  suffixes: ['.metafasta'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect: (head) => (firstLine(head)[0] !== '>' ? 'no' : /\n&\w/.test(head.text) ? 'certain' : 'possible'),
  createParser: (context) => sectionParser(context, (draft) => metafastaSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeMetafasta(alignment, context) }),
});
