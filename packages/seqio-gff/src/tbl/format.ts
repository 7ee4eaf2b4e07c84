import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { lineParser } from '@seq/core/toolkit';
import { TblParser, TITLE } from './parser.js';
import { createTblWriter, type TblOptions } from './writer.js';

/** NCBI's five-column feature table. It holds features and no residues. */
export const tbl: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, TblOptions>({
  name: 'tbl',
  title: 'NCBI feature table',
  suffixes: ['.tbl'],
  keeps: ['features', 'annotations'],
  options: {
    qualifiers: {
      description: "which attributes of GFF3, GTF and BED to write: those that NCBI's programs know, or all",
      default: 'ncbi',
      choices: ['ncbi', 'all'],
    },
  },
  detect({ text, complete }) {
    const lines = text.split('\n').filter((line) => line.trim() && !line.startsWith('#'));
    if (!TITLE.test(lines[0] ?? '')) return 'no';
    // A FASTA record may be named "Feature" too.
    const first = lines.find((line) => !TITLE.test(line));
    if (first === undefined) return complete ? 'certain' : 'possible';
    return /^(\[|[<>]?\d+\^?\s+[<>]?\d+\s+\d?-?\d*['_]?[A-Za-z_])/.test(first) ? 'certain' : 'possible';
  },
  createParser: (context) => lineParser(context, new TblParser(context)),
  createWriter: createTblWriter,
});
