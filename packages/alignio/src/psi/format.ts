import { type Alignment, defineFormat, type Format } from '@seq/core';
import { bareRows } from '../reading/bare.js';
import { sectionParser } from '../reading/sections.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';
import { psiSection } from './parser.js';
import { writePsi } from './writer.js';

/** The interleaved rows that PSI-BLAST takes to start a search. */
export const psi: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, WrapOptions>({
  name: 'psi',
  title: 'PSI-BLAST',
  kind: 'alignment',
  aliases: ['psiblast'],
  suffixes: ['.psi'],
  capacity: 'single',
  options: /* @__PURE__ */ wrapOptions(60),
  detect(head) {
    const rows = bareRows(head);
    if (!rows || rows.hasComments) return 'no';
    return rows.isConvincing && rows.isInterleaved ? 'likely' : 'possible';
  },
  createParser: (context) => sectionParser(context, (draft) => psiSection(draft, context)),
  createWriter: (context) => ({ write: (alignment) => writePsi(alignment, context) }),
});
