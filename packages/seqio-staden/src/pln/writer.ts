import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireNucleotides, requireResidues, warnOfTraceLoss } from '@seq/core/toolkit';
import { cutoffsFor, isClippedEnd } from '../clips.js';
import { linesOf, pieces } from '../text.js';

const LINE_WIDTH = 60;

export function createPlnWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireNucleotides(record, 'write pln for');
      requireResidues(record);
      warnOfTraceLoss(record, context, 'pln', []);
      const { residues, features, length } = record;
      const { comments = [], ...others } = record.annotations;
      if (Object.keys(others).length > 0) context.warn('data-loss', 'pln keeps only the comments of the header');
      if (!features.every((feature) => isClippedEnd(feature, 'quality', length)))
        context.warn('data-loss', 'pln keeps only the features that clip an end for quality');

      const [left, right] = cutoffsFor(record, 'quality');
      const end = Math.max(left, right - 1);
      const marked = (mark: string, text: string): string[] => pieces(text, LINE_WIDTH).map((piece) => mark + piece);
      const lines = [
        ...comments.flatMap(linesOf).map((line) => `; ${line}`.trimEnd()),
        ...marked(';<', residues.slice(0, left)),
        ...marked('', residues.slice(left, end)),
        ...marked(';>', residues.slice(end)),
      ];
      // A blank file would hold no record at all.
      context.output(`${lines.join('\n') || ';<'}\n`);
    },
  };
}
