import { annotations } from './annotations.js';
import { alphabet, count, flag, formatVersion, layout, listOf, objectOf, type Schema, text, tupleOf } from './schema.js';
import { trace } from './trace.js';

const feature = objectOf(
  {
    type: text,
    location: { ...text, description: 'INSDC text, counting from 1.' },
    qualifiers: {
      ...listOf(tupleOf(text, { type: ['string', 'null'] })),
      description: 'Names and values, in order. A flag has null.',
    },
    source: { ...text, description: 'Column 2 of GFF3 and GTF.' },
    soType: { ...text, description: 'Column 3 of GFF3 and GTF.' },
    strandMark: { enum: ['.', '?'], description: 'The feature has no strand, or its strand is not known.' },
    assumed: { ...listOf(text), description: 'The qualifiers that a reader assumed, and that the file did not state.' },
    layout,
  },
  ['type', 'location'],
);

export const recordSchema: Schema = objectOf(
  {
    formatVersion,
    id: text,
    description: text,
    accession: text,
    primaryId: text,
    alphabet,
    circular: flag,
    length: { ...count, description: 'The number of residues, or the declared length of a record that holds none.' },
    residues: text,
    annotations,
    features: listOf(feature),
    quality: { ...listOf({ ...count, maximum: 255 }), description: 'A Phred score for each residue.' },
    trace,
    layout,
  },
  ['id', 'residues'],
);
