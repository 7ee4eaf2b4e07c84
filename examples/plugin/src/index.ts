import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { createParser } from './parser.js';
import { createWriter } from './writer.js';

/** Three lines for each RNA: a title, the bases, and the fold in dot-bracket notation. */
export const vienna: Format<SeqRecord> = defineFormat<SeqRecord>({
  name: 'vienna',
  title: 'RNA folds in dot-bracket notation',
  suffixes: ['.dbn'],
  keeps: ['residues', 'features'],
  // FASTA calls such a file likely. Brackets never occur in FASTA, so we are certain, and win.
  detect: ({ text }) => (/^>.*\n[a-z]+\n\.*\(/i.test(text) ? 'certain' : text.startsWith('>') ? 'possible' : 'no'),
  createParser,
  createWriter,
});
