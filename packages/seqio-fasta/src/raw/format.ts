import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { createRawParser } from './parser.js';
import { createRawWriter } from './writer.js';

/** Bare residues: one sequence on each line, with no names. */
export const raw: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'raw',
  title: 'one bare sequence a line',
  suffixes: ['.raw', '.txt'],
  keeps: ['residues'],
  // Any prose is letters, so only bases are taken for a sequence unasked.
  detect: ({ text }) => (/[acgtun]/i.test(text) && !/[^acgtun\s]/i.test(text) ? 'possible' : 'no'),
  createParser: createRawParser,
  createWriter: createRawWriter,
});
