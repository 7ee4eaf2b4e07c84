import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { hasIndex } from './entries.js';
import { createAlfParser } from './parser.js';

/** The results file of Pharmacia's A.L.F. sequencer: a read for each clone. It is read, not written. */
export const alf: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'alf',
  title: 'Pharmacia A.L.F. trace',
  suffixes: ['.alf'],
  binary: true,
  keeps: ['residues', 'trace'],
  capacity: 'document',
  detect: ({ bytes }) => (hasIndex(bytes) ? 'certain' : 'no'),
  createParser: createAlfParser,
});
