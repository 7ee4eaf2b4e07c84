import { readFileSync } from 'node:fs';
import { Feature, parse, type SeqError, SeqRecord, stringify } from '@seq/seqio';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const through = (record: SeqRecord, format: string) => parse(stringify(record, { format }), { strict: true })[0]!;
const plain = (value: unknown) => JSON.parse(JSON.stringify(value, (key, part) => (key === 'layout' ? undefined : part)));

const piece = fc.oneof(
  fc.constantFrom(' ', ' ', '  ', '"', '/', '=', ',', '-', 'é', '😀', '\t'),
  fc.nat(70).map((n) => 'x'.repeat(n)),
);
const value = fc.array(piece, { maxLength: 12 }).map((parts) => parts.join(''));
const words = fc.array(fc.stringMatching(/^[a-z]{1,14}$/), { minLength: 1, maxLength: 25 }).map((list) => list.join(' '));
const range = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(999)).map(([start, extra]) => `${start}..${start + extra}`);
const location = fc.oneof(
  range,
  fc.array(range, { minLength: 2, maxLength: 12 }).map((parts) => `complement(join(${parts}))`),
);
const name = fc.constantFrom('note', 'translation', 'codon_start', 'anticodon', 'my name');
const feature = fc
  .record({
    type: fc.constantFrom('CDS', "5'UTR", 'free text', 'a_key_of_more_than_sixteen', '/odd', ''),
    location,
    qualifiers: fc.array(fc.tuple(name, fc.option(value)), { maxLength: 4 }),
  })
  .map((fields) => new Feature(fields));
const record = fc.record({
  id: fc.stringMatching(/^[A-Za-z][\w.|]{0,30}$/),
  description: words,
  circular: fc.boolean(),
  residues: fc.stringMatching(/^[acgtACGTn-]{1,200}$/),
  features: fc.array(feature, { maxLength: 4 }),
  annotations: fc.record({
    keywords: fc.array(words, { minLength: 1, maxLength: 3 }),
    references: fc.array(fc.record({ number: fc.nat(200), title: words, journal: words }), { minLength: 1, maxLength: 2 }),
  }),
});

test.each(['genbank', 'embl'])(
  'writing %s and reading it back is the identity',
  (format) => {
    fc.assert(
      fc.property(record, (fields) => {
        const before = new SeqRecord({ ...fields, alphabet: 'dna' });
        expect(plain(through(before, format))).toMatchObject(plain(before));
      }),
      { numRuns: 200 },
    );
  },
  60_000,
);

test('writing swiss and reading it back is the identity', () => {
  const site = fc.record({ type: fc.constantFrom('SITE', 'VAR_SEQ', 'mat_peptide'), location: range, note: value });
  fc.assert(
    fc.property(words, fc.stringMatching(/^[A-Z]{1,200}$/), fc.array(site, { maxLength: 4 }), (description, residues, sites) => {
      const features = sites.map(({ note, ...fields }) => new Feature({ ...fields, qualifiers: [['note', note]] }));
      const before = new SeqRecord({ id: 'P', description, residues, alphabet: 'protein', features });
      expect(plain(through(before, 'swiss'))).toMatchObject(plain(before));
    }),
  );
}, 60_000);

test('GenBank and EMBL map their headers onto each other', () => {
  const text = readFileSync(new URL('../../../examples/plasmid.gb', import.meta.url), 'utf8')
    .replace('KEYWORDS', 'DBLINK      BioProject: PRJNA0\nKEYWORDS')
    .replace('  CONSRTM', '  AUTHORS   Example,A.B. and Sample,C. Jr.\n  CONSRTM')
    .replace('Unpublished', 'Made-up Journal 1 (2), 3-4 (2020)');
  const converted = stringify(parse(text), { format: 'embl', strict: true });
  for (const line of ['PR   Project:PRJNA0;', 'RA   Example A.B., Sample C. Jr.;', 'RL   Made-up Journal 1(2):3-4(2020).'])
    expect(converted).toContain(line);
  expect(stringify(parse(converted), { format: 'genbank', strict: true })).toBe(text);
});

test.each(['genbank', 'embl', 'swiss'])('%s says what it alters or drops, and stays readable', (format) => {
  const warnings: SeqError[] = [];
  const odd = new SeqRecord({
    id: 'two words',
    description: 'a\n//\nLOCUS b',
    residues: 'MKLE',
    annotations: { comments: ['//\nID   x'], other: [['odd key', 'x']] },
    layout: { [format]: { order: [1], lines: { 'COMMENT 1': ['x', -1] } } },
  });
  const text = stringify([odd, odd], { format, onWarning: (warning) => warnings.push(warning) });
  expect(parse(text, { strict: true }).map(({ id }) => id)).toEqual(['two_words', 'two_words']);
  expect(warnings.map(({ reason }) => reason)).toEqual(
    expect.arrayContaining([/white space/, /line break/, /odd key/].map((pattern) => expect.stringMatching(pattern))),
  );
  expect(warnings).toHaveLength(3);
});
