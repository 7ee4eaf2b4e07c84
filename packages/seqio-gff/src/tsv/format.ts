import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { ID_OPTION } from '../sequence-id.js';
import { createTsvWriter, type TsvOptions } from './writer.js';

/** A list of features for a spreadsheet, with a column for each chosen qualifier. It is only written. */
export const featureTsv: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord, TsvOptions>({
  name: 'feature-tsv',
  title: 'A list of features',
  aliases: ['tsv'],
  suffixes: ['.tsv'],
  givesWay: true,
  keeps: ['features', 'annotations'],
  keepsGffColumns: true,
  capacity: 'document',
  options: {
    qualifiers: { description: 'the qualifiers to list, with commas between', default: 'locus_tag,gene,product' },
    types: { description: 'the feature keys to list, with commas between; all if empty', default: '' },
    id: ID_OPTION,
  },
  createWriter: createTsvWriter,
});
