import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { joinTitle, requireResidues } from '@seq/core/toolkit';

export function createWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireResidues(record);
      const fold = Array<string>(record.length).fill('.');
      for (const { type, parts } of record.features) {
        const [first, second] = parts.map(({ start }) => start - 1).sort((a, b) => a - b);
        if (type === 'base_pair' && parts.length === 2 && fold[first!] === '.' && fold[second!] === '.')
          [fold[first!], fold[second!]] = ['(', ')'];
        else context.warn('data-loss', 'features other than base pairs are left out', { record: record.id });
      }
      context.output(`>${joinTitle(record, context)}\n${record.residues}\n${fold.join('')}\n`);
    },
  };
}
