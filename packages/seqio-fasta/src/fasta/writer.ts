import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { joinTitle, requireResidues } from '@seq/core/toolkit';
import { packedWriter } from './packed-writer.js';

export type FastaOptions = { readonly lineWidth: number };

// Below this, joining strings is quicker than a trip through the kernel.
const SHORT_TEXT = 2048;

export function createFastaWriter(context: WriteContext<FastaOptions>): FormatWriter<SeqRecord> {
  const width = context.options.lineWidth || 2 ** 31;
  const packed = packedWriter(context, width);
  return {
    write(record) {
      requireResidues(record);
      const { residues } = record;
      let text = `>${joinTitle(record, context)}\n`;
      if (packed && residues.length >= SHORT_TEXT) {
        context.output(text);
        return packed.writeResidues(residues);
      }
      for (let at = 0; at < residues.length; at += width) {
        text += `${residues.slice(at, at + width)}\n`;
        if (text.length < SHORT_TEXT) continue;
        context.output(text);
        text = '';
      }
      context.output(text);
    },
    writePacked: packed?.writePacked,
  };
}
