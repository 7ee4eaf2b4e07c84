import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { ALLOW_TRUNCATED } from '@seq/insdc';
import { firstIdLine, isSwissProt } from '../lines.js';
import { createEmblParser } from './parser.js';
import { createEmblWriter, type EmblOptions } from './writer.js';

/** EMBL flat files, from ENA, IMGT, RepBase and the patent offices. */
export const embl: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, EmblOptions>({
  name: 'embl',
  title: 'EMBL (ENA), IMGT',
  aliases: ['ena', 'imgt'],
  suffixes: ['.embl', '.emb', '.ebl', '.dat', '.imgt'],
  keepStrayReturns: true,
  keeps: ['residues', 'features', 'annotations'],
  options: {
    allowTruncated: ALLOW_TRUNCATED,
    moleculeType: { description: "the molecule type to write, such as mRNA, in place of the record's own", default: '' },
  },
  detect(head) {
    const id = firstIdLine(head);
    if (!id || isSwissProt(id.line, head.text)) return 'no';
    // Staden's experiment files have an ID line too, with only a name on it.
    if (!id.line.includes(';')) return /^(FH|XX|SQ {3}Sequence)/m.test(head.text) ? 'likely' : 'possible';
    return id.isFirst && /(BP|SQ)\.?$/.test(id.line) ? 'certain' : 'likely';
  },
  createParser: createEmblParser,
  createWriter: createEmblWriter,
});
