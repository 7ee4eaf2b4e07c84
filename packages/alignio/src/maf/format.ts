import { type Alignment, defineFormat, type Format } from '@seq/core';
import { wholeLines } from '../reading/text.js';
import { safeNamesOption } from '../writing/names.js';
import { createMafParser } from './parser.js';
import { createMafWriter } from './writer.js';

/** UCSC's multiple alignment format. Each block is one alignment, and ranges are on the forward strand. */
export const maf: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'maf',
  title: 'UCSC MAF',
  kind: 'alignment',
  suffixes: ['.maf'],
  options: { safeNames: safeNamesOption },
  detect(head) {
    const lines = wholeLines(head).filter((line) => line.trim() && !/^(track\s|#(?!#maf\b))/.test(line));
    if (lines[0]?.startsWith('##maf')) return 'certain';
    // LAST writes no header.
    return /^a(\s+\w+=|\s*$)/.test(lines[0] ?? '') && /^s\s/.test(lines[1] ?? 's ') ? 'likely' : 'no';
  },
  createParser: createMafParser,
  createWriter: createMafWriter,
});
