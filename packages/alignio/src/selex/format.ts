import { type Alignment, defineFormat, type Format } from '@seq/core';
import { bareRows } from '../reading/bare.js';
import { sectionParser } from '../reading/sections.js';
import { firstLine } from '../reading/text.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { selexSection } from './parser.js';
import { writeSelex } from './writer.js';

/** SELEX, the format of HMMER 2: interleaved rows in which a blank is a gap. */
export const selex: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'selex',
  title: 'SELEX',
  kind: 'alignment',
  suffixes: ['.selex', '.slx', '.selx', '.slex', '.sx'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect(head) {
    const rows = bareRows(head);
    if (/^#=(ID|AC|DE|AU|SQ|RF|CS|SS)\s/m.test(head.text) && (rows || firstLine(head)[0] === '#')) return 'likely';
    return !rows ? 'no' : rows.isConvincing && rows.hasComments ? 'likely' : 'possible';
  },
  createParser: (context) => sectionParser(context, (draft) => selexSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writeSelex(alignment, context) }),
});
