import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { ALLOW_TRUNCATED } from '@seq/insdc';
import { firstIdLine, isSwissProt } from '../lines.js';
import { createSwissParser } from './parser.js';
import { createSwissWriter, type SwissOptions } from './writer.js';

/** UniProtKB's text format, for Swiss-Prot and TrEMBL entries of any age. */
export const swiss: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, SwissOptions>({
  name: 'swiss',
  title: 'Swiss-Prot (UniProtKB)',
  aliases: ['swissprot', 'swiss-prot', 'uniprot'],
  suffixes: ['.swiss', '.sp', '.swissprot', '.uniprot'],
  keepStrayReturns: true,
  keeps: ['residues', 'features', 'annotations'],
  options: {
    allowTruncated: ALLOW_TRUNCATED,
    featureLayout: {
      description: 'the layout of FT lines: current, old (before 2019), or auto for the one that was read',
      default: 'auto',
      choices: ['auto', 'current', 'old'],
    },
  },
  detect(head) {
    const id = firstIdLine(head);
    if (!id || !isSwissProt(id.line, head.text)) return 'no';
    return id.isFirst && /eviewed;/.test(id.line) ? 'certain' : 'likely';
  },
  createParser: createSwissParser,
  createWriter: createSwissWriter,
});
