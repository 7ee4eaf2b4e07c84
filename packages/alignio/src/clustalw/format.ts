import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { clustalSection, isHeader } from './parser.js';
import { writeClustal } from './writer.js';

/** Clustal's interleaved format, also as MUSCLE, MAFFT, Kalign, ProbCons and T-Coffee write it. */
export const clustalw: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'clustalw',
  title: 'Clustal',
  kind: 'alignment',
  aliases: ['clustal', 'aln'],
  suffixes: ['.aln', '.clustalw', '.clustal', '.clw'],
  options: /* @__PURE__ */ wrapOptions(60),
  detect: (head) => (!isHeader(firstLine(head)) ? 'no' : /^CLUSTAL/.test(firstLine(head)) ? 'certain' : 'likely'),
  createParser: (context) => sectionParser(context, (draft) => clustalSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeClustal(alignment, context) }),
});
