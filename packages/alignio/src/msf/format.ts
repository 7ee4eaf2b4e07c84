import { type Alignment, defineFormat, type Format } from '@seq/core';
import { sectionParser } from '../reading/sections.js';
import { firstLine, wholeLines } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { isSummary, msfSection } from './parser.js';
import { writeMsf } from './writer.js';

/** GCG's multiple sequence format. Its gaps, `.` and `~`, are read as `-`. */
export const msf: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'msf',
  title: 'GCG MSF',
  kind: 'alignment',
  aliases: ['pileup'],
  suffixes: ['.msf', '.pileup'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(50),
  detect(head) {
    if (/^!![AN]A_MULTIPLE_ALIGNMENT/.test(firstLine(head))) return 'certain';
    return wholeLines(head).some(isSummary) && /^ *Name:/m.test(head.text) ? 'certain' : 'no';
  },
  createParser: (context) => sectionParser(context, (draft) => msfSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeMsf(alignment, context) }),
});
