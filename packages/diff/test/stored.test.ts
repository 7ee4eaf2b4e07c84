// stored-1 holds a report of version 1 as its release wrote it, and the two files that it compares. Never regenerate these.
import { readFileSync } from 'node:fs';
import { diffRecords, jsonReport } from '@seq/diff';
import { parse } from '@seq/seqio';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { schema } from '../scripts/schema.js';

const text = (name: string) => readFileSync(new URL(`stored-1/${name}`, import.meta.url), 'utf8');
const stored = JSON.parse(text('report.json'));

test('a stored report fits the schema', () => {
  const validate = new Ajv2020().compile(schema);
  validate(stored);
  expect(validate.errors).toBeNull();
});

test('every key of a stored report keeps its meaning', () => {
  const [older, newer] = ['old.jsonl', 'new.jsonl'].map((name) => parse(text(name))[0]!);
  const [{ sequence, header, features, regroupings }] = stored.records;
  expect(JSON.parse(jsonReport(diffRecords(older!, newer!, { includeAll: true }))).records).toMatchObject([
    { sequence, header, features, regroupings },
  ]);
});
