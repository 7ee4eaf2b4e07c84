import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { hasMagic } from '@seq/core/toolkit';
import { MARK } from './cursor.js';
import { createCtfParser } from './parser.js';

/** CTF, the compressed trace format that came before ZTR: one read. It is read, not written. */
export const ctf: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'ctf',
  title: 'Compressed Trace Format',
  suffixes: ['.ctf'],
  binary: true,
  keeps: ['residues', 'quality', 'trace'],
  capacity: 'single',
  detect: ({ bytes }) => (hasMagic(bytes, MARK) ? 'certain' : 'no'),
  createParser: createCtfParser,
});
