import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { hasMagic } from '@seq/core/toolkit';
import { MAGIC } from './header.js';
import { createScfParser } from './parser.js';
import { createScfWriter, type ScfOptions } from './writer.js';

/** SCF, the Standard Chromatogram Format: one read. Versions 1 to 3 are read, and 2 or 3 written. */
export const scf: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, ScfOptions>({
  name: 'scf',
  title: 'Standard Chromatogram Format',
  suffixes: ['.scf'],
  binary: true,
  keeps: ['residues', 'features', 'quality', 'trace'],
  capacity: 'single',
  options: {
    version: { description: 'the version to write', default: 3, choices: [2, 3] },
    comments: { description: 'comments to add or replace: NAME=VALUE, parted by ";" or one to a line', default: '' },
  },
  // The zero is the high byte of the number of samples, and tells the file from text.
  detect: ({ bytes }) => (hasMagic(bytes, `${MAGIC}\0`) ? 'certain' : 'no'),
  createParser: createScfParser,
  createWriter: createScfWriter,
});
