import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { createEmbossParser, OLD_TITLE } from './parser.js';

/** The reports of EMBOSS's needle, water, matcher and stretcher. Read only. */
export const emboss: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'emboss',
  title: 'EMBOSS alignment report',
  kind: 'alignment',
  aliases: ['needle', 'water', 'matcher'],
  suffixes: ['.needle', '.water', '.matcher', '.stretcher', '.emboss'],
  detect(head) {
    const first = firstLine(head);
    return OLD_TITLE.test(first) || (first[0] === '#' && /^# Aligned_sequences:/m.test(head.text)) ? 'certain' : 'no';
  },
  createParser: createEmbossParser,
});
