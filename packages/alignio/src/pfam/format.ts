import { type Alignment, defineFormat, type Format } from '@seq/core';
import { bareRows } from '../reading/bare.js';
import { createStockholmParser } from '../stockholm/parser.js';
import { type NameOptions, namesOption, safeNamesOption } from '../writing/names.js';
import { writePfam } from './writer.js';

/** Pfam's older format: a line for each row, with its name and all its residues. */
export const pfam: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment, NameOptions>({
  name: 'pfam',
  title: 'Pfam, a line for each row',
  kind: 'alignment',
  aliases: ['mul'],
  suffixes: ['.pfam', '.pfm', '.mul'],
  capacity: 'single',
  options: { names: namesOption, safeNames: safeNamesOption },
  detect(head) {
    const rows = bareRows(head);
    if (!rows) return 'no';
    return rows.isConvincing && !rows.isInterleaved && !rows.hasComments ? 'likely' : 'possible';
  },
  createParser: (context) => createStockholmParser(context, false),
  createWriter: (context) => ({ write: (alignment) => writePfam(alignment, context) }),
});
