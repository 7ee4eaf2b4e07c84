import { type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { hintsOf, insdcStyle, layOut, Scribe, type TableStyle, tableWriter, writeResidues } from '@seq/insdc';
import { HEADER_INDENT } from './keywords.js';
import { LINEAGE } from './read-header.js';
import { headerItems } from './write-header.js';

export type GenbankOptions = {
  readonly allowTruncated: boolean;
  readonly moleculeType: string;
  readonly refuseLongNames: boolean;
};

export const tableStyle = (): TableStyle => insdcStyle('genbank', '  ', 58);

export function createGenbankWriter(context: WriteContext<GenbankOptions>): FormatWriter<SeqRecord> {
  const { moleculeType, refuseLongNames } = context.options;
  const scribe = new Scribe('genbank', context);
  const writeTable = tableWriter(tableStyle(), scribe);
  const newLine = '\n'.padEnd(HEADER_INDENT + 1);
  if (moleculeType && !/NA$/.test(moleculeType))
    throw new SeqError('invalid-argument', 'expected a moleculeType such as DNA, ss-RNA or mRNA');

  return {
    write(record) {
      scribe.record = record.id;
      if (refuseLongNames && record.id.length > 16)
        throw new SeqError('unsupported', 'the LOCUS name has more than 16 characters', { record: record.id });
      const hints = hintsOf(record.layout, 'genbank');
      let text = '';
      for (const { key, isChild, lines } of layOut(
        headerItems(record, scribe, Object.hasOwn(hints, 'baseCount'), moleculeType),
        hints,
      )) {
        const label = key === LINEAGE ? '' : key === 'PUBMED' ? `   ${key}` : isChild ? `  ${key}` : key;
        text += `${label.padEnd(HEADER_INDENT)}${lines.join(newLine)}\n`;
        if (key !== 'FEATURES') continue;
        context.output(text);
        writeTable(record.features);
        text = '';
      }
      context.output(text);
      writeResidues(record.residues, 'before', context);
      context.output('//\n');
    },
  };
}
