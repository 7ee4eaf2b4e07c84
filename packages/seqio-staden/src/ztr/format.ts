import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { hasMagic } from '@seq/core/toolkit';
import { MAGIC } from './chunks.js';
import { createZtrParser } from './parser.js';
import { createZtrWriter } from './writer.js';

/** ZTR, the Staden package's compressed trace format: one read. */
export const ztr: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'ztr',
  title: 'Staden compressed trace',
  suffixes: ['.ztr'],
  binary: true,
  keeps: ['residues', 'features', 'quality', 'trace'],
  capacity: 'single',
  detect: ({ bytes }) => (hasMagic(bytes, MAGIC) ? 'certain' : 'no'),
  createParser: createZtrParser,
  createWriter: createZtrWriter,
});
