import { htmlParts, htmlReport, jsonReport, textReport, tsvReport, verifyReads } from '@seq/sanger';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { schema } from '../scripts/schema.js';
import { BASES, feature, flip, PLASMID, random, read, splice, traced } from './support.js';

const MUTANT = splice(BASES, 529, 1, 'G');
const HOSTILE = '=<script>alert(1)</script>"\x1b[2J';

const busy = verifyReads(
  PLASMID.with({ id: HOSTILE, features: [...PLASMID.features, feature('misc_feature', '520..540', HOSTILE)] }),
  [
    traced([flip(MUTANT.slice(300, 900)), 1]),
    traced([BASES.slice(1000, 1500), 0.5], [splice(BASES, 1300, 4).slice(1000, 1500), 0.5]),
    read(BASES.slice(1800) + splice(BASES, 3, 0, 'TTAGGC').slice(0, 200) + random(100, 3)),
    read(BASES.slice(1900) + BASES.slice(0, 100)),
    traced([random(300, 5), 1]),
  ],
  { names: [HOSTILE] },
);

test('the text starts with the verdict', () => {
  const result = verifyReads(PLASMID, [read(MUTANT.slice(400, 1300)), read(random(300, 5))], { names: ['a.ab1', 'b.ab1'] });
  expect(textReport(result)).toBe(`Differs: 1 confident difference

Reference                pTest
Reads                    1 of 2 placed; not used: b.ab1
Confirmed                899 of 2,000 bp (45%)
Not covered              1,100 bp: 1,301..400
Features confirmed       Ptac
Features that differ     abc
Features partly covered  ori (33%)

Confident differences
  529  A → G
         in abc: amino-acid change (H10R)
         seen in a.ab1 (Q45)

Reads
  a.ab1  401..1,300  forward, calls 1..900 of 900 kept, 99.8% identical, no usable trace
  b.ab1  -           belongs elsewhere: its 300 good bases match nothing in the reference
`);
});

test('the JSON fits its schema, which names every key', () => {
  const closed = JSON.parse(JSON.stringify(schema).replaceAll('"type":"object"', '"type":"object","additionalProperties":false'));
  const isValid = new Ajv2020({ strict: true }).compile(closed);
  const json = JSON.parse(jsonReport(busy, { referenceName: 'a.gb' }));
  expect([isValid(json), isValid.errors]).toEqual([true, null]);
  expect([json.variants.length, json.interruptions.length]).toEqual([3, 2]);
  expect(isValid({ ...json, reads: [{ placed: true }] })).toBe(false);
});

test('the TSV is one table, in which no cell is a formula', () => {
  const rows = tsvReport(busy)
    .slice(0, -1)
    .split('\n')
    .map((line) => line.split('\t'));
  expect(new Set(rows.map(({ length }) => length))).toEqual(new Set([15]));
  expect([...new Set(rows.map(([subject]) => subject))].sort()).toEqual([
    'feature',
    'interruption',
    'read',
    'stretch',
    'subject',
    'variant',
    'verdict',
  ]);
  expect(rows.flat().filter((cell) => cell.startsWith('='))).toEqual([]);
});

test('text from a file stays text, and the page needs no script or inline style', () => {
  for (const report of [textReport, jsonReport, tsvReport, htmlReport]) expect(report(busy)).not.toContain('\x1b');
  expect(htmlReport(busy, { referenceName: HOSTILE })).not.toContain('<script');
  expect(htmlParts(busy).markup).not.toMatch(/<style| style=| id=|NaN|undefined/);
});

test('the HTML lines the calls of a reverse read up under the reference, with its curves', () => {
  const picture = /<svg[^>]*Reads under the reference at 529.*?<\/svg>/s.exec(htmlReport(busy))![0];
  const letters = [...picture.matchAll(/<text x="([\d.]+)"[^>]*monospace[^>]*>(.)</g)];
  const [upper, lower] = [letters.slice(0, 31), letters.slice(31)];
  expect([upper, lower].map((row) => row.map((match) => match[2]).join(''))).toEqual([
    BASES.slice(513, 544),
    MUTANT.slice(513, 544),
  ]);
  expect(lower.map((match) => match[1])).toEqual(upper.map((match) => match[1]));
  const points = /<path d="M([^"]+)" fill="none" stroke="currentColor"/.exec(picture)![1]!.split(' ').map(Number);
  const heightOfG = points[points.findIndex((value, at) => at % 2 === 0 && value === Math.round(Number(upper[15]![1]))) + 1];
  expect(heightOfG).toBe(Math.min(...points.filter((_, at) => at % 2 === 1)));
});
