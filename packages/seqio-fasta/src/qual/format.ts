import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { areScores, linesUnderTitles } from '../head.js';
import { createQualParser } from './parser.js';
import { createQualWriter } from './writer.js';

/** QUAL: a `>` title line, then Phred scores as numbers. Its records have qualities and a length, and no residues. */
export const qual: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'qual',
  title: 'Phred quality scores',
  suffixes: ['.qual'],
  keeps: ['quality'],
  detect(head) {
    const lines = linesUnderTitles(head);
    if (!lines) return 'no';
    return areScores(lines) ? 'likely' : lines.length === 0 ? 'possible' : 'no';
  },
  createParser: createQualParser,
  createWriter: createQualWriter,
});
