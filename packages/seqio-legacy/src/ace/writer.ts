import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';
import { oneLine, warnOfCircle, wrapped } from '../text.js';
import { quoted } from './words.js';

export function createAceWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireResidues(record);
      warnOfCircle(record, context);
      const [owner, holder] = record.alphabet === 'protein' ? ['Protein', 'Peptide'] : ['Sequence', 'DNA'];
      const name = quoted(oneLine(record.id, record, context));
      const title = record.description && `Title ${quoted(oneLine(record.description, record, context))}\n`;
      context.output(`${owner} : ${name}\n${title}${holder} ${name}\n\n${holder} : ${name}\n${wrapped(record.residues)}\n`);
    },
  };
}
