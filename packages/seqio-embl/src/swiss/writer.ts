import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';
import { type HeaderHints, hintsOf, layOut, Scribe, tableWriter, writeResidues } from '@seq/insdc';
import { codedLines } from '../lines.js';
import { crc64, molecularWeight } from './checksum.js';
import { TOPIC } from './comments.js';
import { fitFeatures, tableStyle } from './features.js';
import { fitsOldLayout, oldFeatureLines } from './old-features.js';
import { headerItems } from './write-header.js';

export type SwissOptions = { readonly allowTruncated: boolean; readonly featureLayout: string };

type Hints = HeaderHints & { readonly oldFeatures?: unknown; readonly weight?: unknown };

function summaryOf(residues: string, { weight }: Hints): string {
  const checksum = crc64(residues);
  const isKnown = Array.isArray(weight) && weight[0] === checksum && Number.isSafeInteger(weight[1]);
  return `SEQUENCE   ${residues.length} AA;  ${isKnown ? weight[1] : molecularWeight(residues)} MW;  ${checksum} CRC64;`;
}

export function createSwissWriter(context: WriteContext<SwissOptions>): FormatWriter<SeqRecord> {
  const { featureLayout } = context.options;
  const scribe = new Scribe('swiss', context);
  const writeTable = tableWriter(tableStyle(), scribe);

  function writeFeatures(record: SeqRecord, hints: Hints): void {
    const features = fitFeatures(record.features, scribe);
    const isOld = featureLayout === 'auto' ? hints.oldFeatures && features.every(fitsOldLayout) : featureLayout === 'old';
    if (isOld) for (const feature of features) context.output(oldFeatureLines(feature, scribe));
    else writeTable(features);
  }

  return {
    write(record) {
      requireResidues(record);
      scribe.record = record.id;
      if (record.alphabet === 'dna' || record.alphabet === 'rna')
        scribe.alter('swiss is a format for proteins, so these nucleotides will read back as amino acids');
      const hints: Hints = hintsOf(record.layout, 'swiss');
      for (const { key, lines } of layOut(headerItems(record, scribe, summaryOf(record.residues, hints)), hints)) {
        if (key === 'SQ') writeFeatures(record, hints);
        const indented = key === TOPIC && lines.map((line, index) => (index === 0 ? `${TOPIC} ` : '    ') + line);
        context.output(indented ? codedLines('CC', indented) : codedLines(key, lines));
      }
      writeResidues(record.residues, 'none', context);
      context.output('//\n');
    },
  };
}
