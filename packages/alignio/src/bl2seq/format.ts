import { type Alignment, type Confidence, defineFormat, type Format, type Head } from '@seq/core';
import { firstLine } from '../reading/text.js';
import { createBl2seqParser } from './parser.js';

/** A report that was cut from a page or from a longer one starts at a hit, and so would pass for FASTA. */
function detect(head: Head): Confidence {
  const first = firstLine(head);
  if (/^(Query=|(T?BLAST[NPX]|(RPS|PSI|PHI|DELTA|MEGA)-?T?BLAST[NP]?) \d+\.\d)/.test(first)) return 'certain';
  const isWithin = /^(>|Subject=|Score ?=|Score +E\b|Sequences producing|Database:|ALIGNMENTS|RID:)/.test(first);
  return isWithin && /^ ?Score ?= *[\d.e+]+ bits/m.test(head.text) && /^Query:? +\d/m.test(head.text) ? 'certain' : 'no';
}

/** The pairwise report of bl2seq or BLAST+, translated searches too. Each high-scoring pair is one alignment. Read only. */
export const bl2seq: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'bl2seq',
  title: 'BLAST pairwise report',
  kind: 'alignment',
  aliases: ['blast'],
  suffixes: ['.bl2seq', '.blast', '.blastn', '.blastp', '.blastx', '.tblastn', '.tblastx'],
  detect,
  createParser: createBl2seqParser,
});
