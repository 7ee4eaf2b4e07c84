import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { createPhdParser } from './parser.js';
import { createPhdWriter, type PhdOptions } from './writer.js';

/** PHD, the calls of phred and Consed: any number of reads, each with scores, peak positions and tags, but no samples. */
export const phd: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, PhdOptions>({
  name: 'phd',
  title: 'Phred base calls',
  aliases: ['phred'],
  suffixes: ['.phd', '.phred', '.phd.1', '.phd.2', '.phd.3', '.phd.ball', '.phdball'],
  options: { fillQuality: { description: 'the score to write for a record that has none; 0 refuses such a record', default: 0 } },
  detect({ text }) {
    const first = text.split('\n').find((line) => line.trim() && !line.startsWith('#'));
    return /^\s*BEGIN_SEQUENCE/.test(first ?? '') ? 'certain' : 'no';
  },
  createParser: createPhdParser,
  createWriter: createPhdWriter,
});
