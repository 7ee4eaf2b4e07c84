import { type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { countBases, hintsOf, insdcStyle, layOut, Scribe, SPACER, type TableStyle, tableWriter, writeResidues } from '@seq/insdc';
import { codedLines } from '../lines.js';
import { headerItems } from './write-header.js';

export type EmblOptions = { readonly allowTruncated: boolean; readonly moleculeType: string };

export const tableStyle = (): TableStyle => insdcStyle('embl', 'FT', 59);

/** The text of the SQ line. A record that points to others for its residues has none. */
function summaryOf({ residues, length, alphabet, annotations }: SeqRecord): string | undefined {
  if (!residues && (annotations.contig || annotations.recordCount !== undefined)) return undefined;
  if (alphabet === 'protein') return `Sequence ${length} AA;`;
  const counts = countBases(residues).map((count, index) => ` ${count} ${'ACGT'[index] ?? 'other'};`);
  return `Sequence ${length} BP;${residues ? counts.join('') : ''}`;
}

export function createEmblWriter(context: WriteContext<EmblOptions>): FormatWriter<SeqRecord> {
  const { moleculeType } = context.options;
  const scribe = new Scribe('embl', context);
  const writeTable = tableWriter(tableStyle(), scribe);
  if (moleculeType && !/NA$/.test(moleculeType))
    throw new SeqError('invalid-argument', 'expected a moleculeType such as "genomic DNA" or mRNA');

  return {
    write(record) {
      scribe.record = record.id;
      const hints = hintsOf(record.layout, 'embl');
      const hasVersionLine = Object.hasOwn(hints, 'versionLine');
      // Stored hints may be older than `movesName`, so any hint without it says that the record's file kept the name.
      const keepsName = Object.keys(hints).length > 0 && !Object.hasOwn(hints, 'movesName');
      const setting = { summary: summaryOf(record), hasVersionLine, keepsName, moleculeType };
      let text = '';
      let before = '';
      for (const { key, lines } of layOut(headerItems(record, scribe, setting), hints)) {
        // Some readers find the end of the table by this line.
        if (key === 'SQ' && before !== SPACER) text += `${SPACER}\n`;
        text += codedLines(key, lines);
        before = key;
        if (key !== 'FH') continue;
        context.output(text);
        writeTable(record.features);
        text = '';
      }
      context.output(text);
      writeResidues(record.residues, 'after', context);
      context.output('//\n');
    },
  };
}
