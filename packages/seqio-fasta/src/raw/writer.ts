import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';

export function createRawWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireResidues(record);
      if (record.id || record.description) context.warn('data-loss', 'raw cannot hold ids or descriptions, so they are left out');
      if (!record.residues)
        context.warn('data-loss', 'an empty sequence is written as a blank line, which reads back as no record');
      context.output(record.residues);
      context.output('\n');
    },
  };
}
