import type { Feature, FormatWriter, Qualifier, SeqRecord, WriteContext } from '@seq/core';
import { headerFields, warnOfReferences } from '../header.js';
import { MOLECULES } from '../residues.js';
import { LOCATION_KEY, type Span, spansFor } from '../spans.js';
import { documentWriter, idMaker, XmlWriter } from '../xml/writer.js';
import { PROTEIN_KEY, proteinOfJoin } from './joined-cds.js';

// A span has no open ends, and shows its strand only by running backwards.
const asWritten = ({ start, end, strand }: Span): Span => ({ start, end, strand: start === end ? 1 : strand });

function writeProperties(xml: XmlWriter, properties: readonly Qualifier[]): void {
  for (const [name, value] of properties) {
    xml.parent('property', {}, () => {
      xml.leaf('type', name);
      xml.leaf('value', value ?? undefined);
    });
  }
}

function writeSpan(xml: XmlWriter, seq: string, span: Span | undefined): void {
  xml.parent('seq_relationship', { type: 'query', seq }, () => {
    if (!span) return;
    xml.parent('span', {}, () => {
      xml.leaf('start', span.strand > 0 ? span.start : span.end);
      xml.leaf('end', span.strand > 0 ? span.end : span.start);
    });
  });
}

function writeFeature(xml: XmlWriter, record: SeqRecord, feature: Feature, seq: string, makeId: (name: string) => string): void {
  const { spans, text } = spansFor(feature.location, asWritten);
  const name = feature.get('gene') || feature.get('label') || feature.get('locus_tag') || feature.type;
  const protein = proteinOfJoin(record, feature, spans);
  const level = (tag: string, type: string, inside: () => void): void =>
    xml.parent(tag, { id: makeId(name) }, () => {
      xml.leaf('name', name);
      xml.leaf('type', type);
      inside();
    });

  // BioPerl takes a feature's qualifiers from its set, so each set repeats them. One part has no translation of its own.
  const repeated = spans.length > 1 ? feature.qualifiers.filter(([key]) => key !== 'translation') : feature.qualifiers;
  const writePart = (span: Span | undefined): void =>
    level('feature_set', feature.type, () => {
      writeProperties(xml, repeated);
      level('feature_span', feature.type, () => writeSpan(xml, seq, span));
    });
  const writeExons = (residues: string): void =>
    level('feature_set', feature.type, () => {
      const id = makeId(`${name}-protein`);
      writeProperties(xml, [[PROTEIN_KEY, id], ...repeated]);
      for (const span of spans) level('feature_span', 'exon', () => writeSpan(xml, seq, span));
      xml.parent('seq', { id, length: residues.length, type: 'aa' }, () => xml.residues('residues', residues));
    });

  level('annotation', feature.type, () => {
    writeProperties(xml, feature.qualifiers.concat(text === undefined ? [] : [[LOCATION_KEY, text]]));
    if (protein) writeExons(protein);
    else for (const span of spans.length > 0 ? spans : [undefined]) writePart(span);
  });
}

export function createGameWriter(context: WriteContext): FormatWriter<SeqRecord> {
  const xml = new XmlWriter(context, 1);
  const makeId = idMaker();
  return documentWriter(context, '<game version="1.2">\n', '</game>\n', (record) => {
    warnOfReferences(record, context);
    const { accession, circular, length, alphabet } = record;
    const id = makeId(record.id);
    xml.parent('seq', { id, length, type: MOLECULES[alphabet], focus: 'true' }, () => {
      xml.leaf('name', record.id);
      xml.leaf('description', record.description || undefined);
      xml.leaf('organism', record.annotations.organism);
      if (accession !== 'unknown') writeProperties(xml, [['accession', accession]]);
      if (circular) writeProperties(xml, [['topology', 'circular']]);
      writeProperties(
        xml,
        headerFields(record).filter(([name]) => name !== 'organism-species'),
      );
      xml.residues('residues', record.residues);
    });
    for (const feature of record.features) writeFeature(xml, record, feature, id, makeId);
  });
}
