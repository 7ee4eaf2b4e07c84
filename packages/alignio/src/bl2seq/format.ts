import { type Alignment, defineFormat, type Format } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { createBl2seqParser } from './parser.js';

/** The pairwise report of bl2seq or BLAST+, translated searches too. Each high-scoring pair is one alignment. Read only. */
export const bl2seq: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'bl2seq',
  title: 'BLAST pairwise report',
  kind: 'alignment',
  aliases: ['blast'],
  suffixes: ['.bl2seq', '.blast', '.blastn', '.blastp', '.blastx', '.tblastn', '.tblastx'],
  detect: (head) => (/^(Query=|T?BLAST[NPX] \d+\.\d)/.test(firstLine(head)) ? 'certain' : 'no'),
  createParser: createBl2seqParser,
});
