import { count, fields, listOf, objectOf, type Schema, text, tupleOf } from './schema.js';

const crossReferences = listOf(objectOf({ database: text, id: text, details: listOf(text) }, ['database', 'id']));

const terms = listOf(objectOf({ kind: text, value: text, evidence: listOf(text) }, ['kind', 'value']));
const names = listOf(objectOf({ category: text, terms }, ['category', 'terms']));

const protein = objectOf({
  names,
  includes: listOf(names),
  contains: listOf(names),
  flags: terms,
  genes: listOf(terms),
  hosts: listOf(text),
  existence: text,
  keywordEvidence: fields,
  taxonEvidence: listOf(text),
});

const reference = objectOf({
  number: count,
  ranges: listOf(tupleOf(count, count)),
  scope: text,
  authors: listOf(text),
  consortium: text,
  title: text,
  journal: text,
  crossReferences,
  remark: text,
  evidence: listOf(text),
  other: fields,
});

export const annotations: Schema = objectOf({
  version: count,
  secondaryAccessions: listOf(text),
  region: text,
  moleculeType: text,
  division: text,
  dataClass: text,
  date: text,
  history: listOf(objectOf({ date: text, event: text }, ['date', 'event'])),
  keywords: listOf(text),
  source: text,
  organism: text,
  taxonomy: listOf(text),
  taxonId: count,
  organelle: text,
  references: listOf(reference),
  crossReferences,
  comments: listOf(text),
  contig: text,
  recordCount: count,
  protein,
  other: fields,
});
