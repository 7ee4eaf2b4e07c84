import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { lineParser } from '@seq/core/toolkit';
import type { Gff3Options } from './options.js';
import { Gff3Parser } from './parser.js';
import { createGff3Writer } from './writer.js';

const FEATURE_LINE = /^[^\t]+\t[^\t]*\t[^\t]+\t\d+\t\d+\t[^\t]*\t[-+.?]\t[012.](\t|$)/;

/** GFF3: nine columns for each feature, and perhaps the sequences as FASTA at the end. */
export const gff3: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, Gff3Options>({
  name: 'gff3',
  title: 'GFF3',
  aliases: ['gff'],
  suffixes: ['.gff3', '.gff'],
  keeps: ['residues', 'features', 'annotations'],
  capacity: 'document',
  options: {
    sequences: { description: 'write the residues in a ##FASTA section', default: true },
    table: {
      description: 'the /transl_table to give each CDS that is read without one, or 0 to go by its source',
      default: 0,
    },
  },
  detect({ text }) {
    for (const line of text.split('\n')) {
      if (/^##\s?gff-version\s/i.test(line)) return 'certain';
      if (line.trim() && !line.startsWith('#')) return FEATURE_LINE.test(line) ? 'likely' : 'no';
    }
    return /^##sequence-region\s/m.test(text) ? 'likely' : 'no';
  },
  createParser: (context) => lineParser(context, new Gff3Parser(context)),
  createWriter: createGff3Writer,
});
