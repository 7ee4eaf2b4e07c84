import { count, fields, listOf, objectOf, type Schema, text, tupleOf } from './schema.js';

const crossReferences = listOf(objectOf({ database: text, id: text, details: listOf(text) }, ['database', 'id']));

const reference = objectOf({
  number: count,
  ranges: listOf(tupleOf(count, count)),
  authors: listOf(text),
  consortium: text,
  title: text,
  journal: text,
  crossReferences,
  remark: text,
  other: fields,
});

export const annotations: Schema = objectOf({
  version: count,
  secondaryAccessions: listOf(text),
  moleculeType: text,
  division: text,
  date: text,
  keywords: listOf(text),
  source: text,
  organism: text,
  taxonomy: listOf(text),
  references: listOf(reference),
  crossReferences,
  comments: listOf(text),
  contig: text,
  other: fields,
});
