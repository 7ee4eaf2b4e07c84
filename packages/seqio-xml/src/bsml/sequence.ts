import { SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { readHeader } from '../header.js';
import { readResidues } from '../residues.js';
import type { Element } from '../xml/element.js';
import { attributesOf } from './attributes.js';
import type { BsmlContext } from './counting.js';
import { readFeatures } from './features.js';
import { readReference } from './reference.js';

export function readSequence(sequence: Element, context: BsmlContext): SeqRecord {
  const { id: key = '', title = key, comment, molecule, topology, 'ic-acckey': accession } = sequence.attributes;
  // An XML id is often made up by the writer, and then the title is the name. But a title may also be prose.
  const isProse = /\s/.test(title) && key !== '' && comment === undefined;
  const id = isProse || title === 'unspecified' ? key : title;
  const sequenceFields = readResidues(sequence, sequence.all('Seq-data')[0], { record: id, molecule }, context);
  const [imported] = sequence.all('Seq-data-import');
  if (imported) {
    const reason = `the residues are in another file, ${quote(imported.attributes.source ?? '')}, which is not read`;
    context.warn('missing-data', reason, { line: imported.line, record: id });
  }
  const holders = sequence.all('Feature-tables');
  const tables = holders.flatMap((holder) => holder.all('Feature-table'));
  const references = tables.flatMap((table) => table.all('Reference')).map(readReference);
  const fields = [sequence].concat(holders).flatMap(attributesOf);
  const { annotations, primaryId } = readHeader(
    imported ? [...fields, ['Seq-data-import', imported.attributes.source ?? '']] : fields,
  );
  const circular = topology === 'circular';
  const setting = { record: id, circular, length: sequenceFields.length ?? sequenceFields.residues.length };
  const groups = holders.flatMap((holder) => holder.all('Feature-group'));
  return new SeqRecord(
    {
      ...sequenceFields,
      id,
      accession,
      primaryId,
      circular,
      description: isProse ? title : comment?.trim(),
      annotations: references.length > 0 ? { ...annotations, references } : annotations,
      features: readFeatures(tables, groups, setting, context),
    },
    false,
  );
}
