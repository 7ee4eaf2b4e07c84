// stored-1 holds jsonl of version 1 as its release wrote it, beside the file that the release made of it. Never regenerate these.
import { readdirSync, readFileSync } from 'node:fs';
import { formatsBesideSequences } from '@seq/alignio';
import { parse, stringify } from '@seq/core';
import { formats as sequenceFormats } from '@seq/seqio';
import { describe, expect, test } from 'vitest';

const folder = new URL('stored-1/', import.meta.url);
const text = (name: string) => readFileSync(new URL(name, folder), 'utf8');
const names = readdirSync(folder).filter((name) => !name.endsWith('.jsonl'));
const formats = [...sequenceFormats, ...formatsBesideSequences];
const withoutHints = (jsonl: string) =>
  jsonl
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line, (key, value) => (key === 'layout' || key === 'formatVersion' ? undefined : value)));

describe.each(names)('%s, stored as jsonl', (name) => {
  const stored = text(`${name}.jsonl`);
  const open = () => parse(stored, { formats, strict: true });

  test('keeps every value', () =>
    expect(withoutHints(stringify(open(), { formats, format: 'jsonl' }))).toMatchObject(withoutHints(stored)));

  test('gives the file that it gave', () =>
    expect(stringify(open(), { formats, format: name.split('.').at(-1)! })).toBe(text(name)));
});

test('every kind of layout hint is stored', () => {
  const all = names.map((name) => text(`${name}.jsonl`)).join('');
  const hints = `separator solexa genbank embl swiss requoted complementEach gff3 lengthInferred tblAccessions gcgDate
    clustalHeader countsRows showsRange xmfaNumber domainColumns`.split(/\s+/);
  expect(hints.filter((hint) => !all.includes(`"${hint}":`))).toEqual([]);
});
