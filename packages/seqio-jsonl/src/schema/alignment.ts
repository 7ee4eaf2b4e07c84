import { alphabet, count, fields, formatVersion, layout, listOf, objectOf, type Schema, text } from './schema.js';

const annotations: Schema = { ...fields, description: 'Names and values, in order.' };
const columnAnnotations: Schema = { ...fields, description: 'Names, each with a text that has a character for each column.' };

const row = objectOf(
  {
    id: text,
    description: text,
    accession: text,
    primaryId: text,
    alphabet,
    start: { ...count, minimum: 1, description: 'The lowest position that the row covers, on either strand.' },
    end: { ...count, description: 'The highest position that the row covers; one before the start if it has no residues.' },
    strand: { enum: [1, -1] },
    positionsPerResidue: { enum: [1, 3], description: '3 for a translation whose positions count bases.' },
    sourceLength: count,
    residues: { ...text, description: 'With gaps, and of the same length in every row.' },
    annotations,
    columnAnnotations,
    layout,
  },
  ['id', 'residues'],
);

const column: Schema = { ...count, minimum: 1 };

const columnRange: Schema = { ...listOf(column), minItems: 2, maxItems: 3, description: 'A start, an end, and perhaps a step.' };
const characterSets: Schema = {
  ...listOf(objectOf({ name: text, columns: listOf(columnRange) }, ['name', 'columns'])),
  description: 'Named sets of columns.',
};

const type: Schema = { enum: ['dna', 'rna', 'protein', 'standard', 'restriction'] };
const dataTypes: Schema = {
  ...listOf(objectOf({ type, start: column, end: column }, ['type', 'start', 'end'])),
  description: 'The type of every column, in order, where the alphabet cannot say it.',
};

export const alignmentSchema: Schema = objectOf(
  { formatVersion, rows: listOf(row), id: text, alphabet, annotations, columnAnnotations, characterSets, dataTypes, layout },
  ['rows'],
);
