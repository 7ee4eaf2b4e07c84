import {
  type Feature,
  formatLocation,
  type FormatWriter,
  type Qualifier,
  type Reference,
  type SeqRecord,
  type WriteContext,
} from '@seq/core';
import { joinTitle } from '@seq/core/toolkit';
import { warnOfHeader } from '../header-loss.js';
import { isOrder, localParts, locationOf } from '../segment.js';
import { retagger, retagQualifiers } from './accessions.js';
import { geneFinder } from './genes.js';
import { intervalLines } from './interval.js';
import { forNcbi } from './qualifiers.js';

/** What a location says beyond its strands and the order of its parts, which the columns always keep. */
const essence = (text: string): string =>
  (text.match(/[^(),]+/g) ?? [])
    .filter((word) => word !== 'join' && word !== 'complement')
    .map((word) => word.replace(/^([<>]?\d+)$/, '$1..$1').replace(/^>(?=\d+\.\.>)|(?<=\.\.)</g, ''))
    .sort()
    .join();

const isPubMed = ({ database }: { database: string }): boolean => database.toLowerCase() === 'pubmed';

/** A table cites a paper by its PubMed id alone. */
const fitsTable = ({ number, ranges, crossReferences = [], other, ...rest }: Reference): boolean =>
  Boolean(ranges?.length) && crossReferences.every(isPubMed) && Object.keys(rest).length === 0;

export type TblOptions = { readonly qualifiers: string };

export function createTblWriter(context: WriteContext<TblOptions>): FormatWriter<SeqRecord> {
  function cell(text: string, record: string): string {
    const line = text.replace(/[\t\r\n]+/g, ' ');
    if (line !== text) context.warn('data-loss', 'a tab or line break in a value is written as a space', { record });
    return line;
  }

  function word(text: string, record: string): string {
    const name = text.replace(/\s/g, '_') || 'unnamed';
    if (name !== text) context.warn('data-loss', 'white space in a feature key or qualifier name is written as "_"', { record });
    return name;
  }

  function qualifierLine([name, value]: Qualifier, record: string): string {
    if (value === null) return `\t\t\t${word(name, record)}\n`;
    const text = cell(value, record);
    const needsQuotes = text === '' || text !== text.trim() || (text.startsWith('"') && text.endsWith('"'));
    return `\t\t\t${word(name, record)}\t${needsQuotes ? `"${text}"` : text}\n`;
  }

  function featureLines(feature: Feature, record: string): string {
    const { type, location } = feature;
    const segments = localParts(location);
    if (segments.length === 0) {
      context.warn('data-loss', 'tbl cannot hold a feature that has no place on its record, so it is left out', { record });
      return '';
    }
    const isOrdered = isOrder(location);
    const [text, written] = [formatLocation(location), formatLocation(locationOf(segments, isOrdered ? 'order' : 'join'))];
    if (text !== written && essence(text) !== essence(written))
      context.warn('data-loss', 'tbl cannot hold uncertain positions, bonds or parts on other records, so they are simplified', {
        record,
      });
    const head = intervalLines(segments, word(type, record)) + (isOrdered ? 'ORDER\n' : '');
    return (
      head +
      retagQualifiers(feature)
        .map((qualifier) => qualifierLine(qualifier, record))
        .join('')
    );
  }

  function referenceLines(reference: Reference, record: string): string {
    const { ranges = [], crossReferences = [], other = [] } = reference;
    const cited = crossReferences.filter(isPubMed).map(({ id }): Qualifier => ['PubMed', id]);
    const fields = fitsTable(reference) ? cited.concat(other) : cited;
    if (ranges.length === 0 || ranges.some(([start]) => start < 1) || (fields.length === 0 && !fitsTable(reference))) return '';
    const segments = ranges.map(([start, end]) => ({ start, end, strand: 1 as const, partialStart: false, partialEnd: false }));
    return intervalLines(segments, 'REFERENCE') + fields.map((field) => qualifierLine(field, record)).join('');
  }

  return {
    write(record) {
      const { id, description, annotations } = record;
      const features = context.options.qualifiers === 'all' ? record.features : forNcbi(record, context);
      const { references = [] } = annotations;
      warnOfHeader('tbl', record, references.every(fitsTable) ? ['references'] : [], context);
      if (record.circular) context.warn('data-loss', 'tbl cannot say that a record is circular', { record: id });
      if (!id) context.warn('data-loss', 'a record with no id is written with the id "unnamed"');
      // After the id, NCBI's programs expect at most the table's name, which is one word.
      const name = /\s/.test(description) ? '' : description;
      if (name !== description) context.warn('data-loss', 'tbl cannot hold a description, so it is left out', { record: id });
      context.output(`>Feature ${joinTitle({ id: retagger(record.layout)(id) || 'unnamed', description: name }, context)}\n`);
      for (const reference of references) context.output(referenceLines(reference, id));
      const namesFor = geneFinder(features);
      for (const feature of features) context.output(featureLines(feature, id) + (namesFor(feature) ? '\t\t\tgene\t-\n' : ''));
    },
  };
}
