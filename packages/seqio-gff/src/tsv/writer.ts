import { type Feature, formatLocation, type FormatWriter, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { tsvCell, versionedId } from '@seq/core/toolkit';
import type { IdOptions } from '../sequence-id.js';

export type TsvOptions = IdOptions & { readonly qualifiers: string; readonly types: string };

const HEADINGS = ['record', 'type', 'start', 'end', 'strand', 'length', 'location'];

const listed = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** A spreadsheet would take what begins with one of these signs for a formula or a quoted cell. */
const cell = (text: string): string => tsvCell(text.replace(/[\t\r\n]+/g, ' '));

const valuesOf = ({ qualifiers }: Feature, wanted: string): string =>
  qualifiers.flatMap(([name, value]) => (name === wanted ? (value ?? 'true') : [])).join(' | ');

function lineOf(id: string, feature: Feature, names: readonly string[]): string {
  const { type, start, end, strand, parts, location } = feature;
  const length = parts.reduce((sum, part) => sum + part.end - part.start + 1, 0);
  const place = [start, end, strand > 0 ? '+' : strand < 0 ? '-' : '.', length, cell(formatLocation(location))];
  return `${[cell(id), cell(type), ...place, ...names.map((name) => cell(valuesOf(feature, name)))].join('\t')}\n`;
}

export function createTsvWriter({ options, output }: WriteContext<TsvOptions>): FormatWriter<SeqRecord> {
  const names = listed(options.qualifiers).map((name) => name.replace(/^\//, ''));
  const types = listed(options.types.toLowerCase());
  let heading = `${[...HEADINGS, ...names.map(cell)].join('\t')}\n`;
  let [hasRecords, hasFeatures] = [false, false];
  return {
    write(record) {
      hasRecords = true;
      hasFeatures ||= record.features.length > 0;
      const id = options.id === 'name' ? record.id : versionedId(record);
      output(heading);
      for (const feature of record.features)
        if (types.length === 0 || types.includes(feature.type.toLowerCase())) output(lineOf(id, feature, names));
      heading = '';
    },
    end() {
      if (hasRecords && !hasFeatures)
        throw new SeqError(
          'missing-data',
          'expected features to list, found none; for a row for each record, use seqio table or the format tab',
        );
      output(heading);
    },
  };
}
