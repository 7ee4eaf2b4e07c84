import type { Feature, FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { headerFields } from '../header.js';
import { MOLECULES } from '../residues.js';
import { LOCATION_KEY, spansFor } from '../spans.js';
import { documentWriter, idMaker, XmlWriter } from '../xml/writer.js';
import { writeAttributes } from './attributes.js';
import { writeReference } from './reference.js';

const flag = (isSet: boolean | undefined): 1 | undefined => (isSet ? 1 : undefined);

function writeFeature(xml: XmlWriter, { type, location, qualifiers }: Feature): void {
  const { spans, text } = spansFor(location, (span) => span);
  xml.parent('Feature', { class: type, title: type }, () => {
    if (text !== undefined) xml.empty('Attribute', { name: LOCATION_KEY, content: text });
    for (const [name, value] of qualifiers) xml.empty('Qualifier', { 'value-type': name, value: value ?? undefined });
    for (const { start, end, strand, partialStart, partialEnd } of spans) {
      const flags = { startopen: flag(partialStart), endopen: flag(partialEnd), complement: flag(strand < 0) };
      xml.empty('Interval-loc', { startpos: start, endpos: end, ...flags });
    }
  });
}

export function createBsmlWriter(context: WriteContext): FormatWriter<SeqRecord> {
  const xml = new XmlWriter(context, 3);
  const makeId = idMaker();
  const opening = '<Bsml>\n  <Definitions>\n    <Sequences>\n';
  return documentWriter(context, opening, '    </Sequences>\n  </Definitions>\n</Bsml>\n', (record) => {
    const { id, accession, description, length, alphabet, circular, features } = record;
    const { references = [] } = record.annotations;
    const attributes = {
      id: makeId(id),
      'ic-acckey': accession === 'unknown' ? undefined : accession,
      title: id,
      comment: description,
      length,
      topology: circular ? 'circular' : 'linear',
      molecule: MOLECULES[alphabet],
    };
    xml.parent('Sequence', attributes, () => {
      writeAttributes(xml, headerFields(record));
      if (references.length + features.length > 0) {
        xml.parent('Feature-tables', {}, () =>
          xml.parent('Feature-table', {}, () => {
            for (const reference of references) writeReference(xml, reference);
            for (const feature of features) writeFeature(xml, feature);
          }),
        );
      }
      xml.residues('Seq-data', record.residues);
    });
  });
}
