import { Feature, SeqRecord, stringify } from '@seq/core';
import { embl } from '@seq/seqio-embl';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { routeSuite } from '@seq/testkit';
import fc from 'fast-check';
import { test } from 'vitest';

const word = fc.string({ unit: fc.constantFrom(...'abcdefgh,-'), minLength: 1, maxLength: 12, size: 'max' });
const letters = fc.integer({ min: 0, max: 190 }).map((length) => 'M'.repeat(length));
const compound = fc.array(word, { maxLength: 12 }).map((all) => all.join(''));
const words = fc.array(fc.oneof({ weight: 20, arbitrary: word }, letters, compound), { maxLength: 30, size: 'max' });
const qualifier = fc.tuple(
  fc.constantFrom('note', 'notes', 'translation', 'codon_start', 'anticodon', 'feature_key', 'n'.repeat(56)),
  fc.oneof(letters, word, fc.constant(null), { weight: 3, arbitrary: words.map((all) => all.join(' ')) }),
);
const range = fc.tuple(fc.integer({ min: 1, max: 3e9 }), fc.nat(999)).map(([start, more]) => `${start}..${start + more}`);
const location = fc.oneof(
  range,
  range.map((text) => `complement(${text})`),
  range.map((text) => `<${text}`),
  fc.array(range, { minLength: 2, maxLength: 9 }).map((parts) => `join(${parts.join(',')})`),
);
const feature = fc
  .record({
    type: fc.constantFrom('CDS', "5'UTR", 'prim_transcript'),
    location,
    qualifiers: fc.array(qualifier, { maxLength: 3 }),
  })
  .map((fields) => new Feature(fields));
const record = fc
  .record({
    id: word,
    description: fc.oneof(
      words.map((all) => all.join(' ').trim()),
      fc.constant('café'),
    ),
    accession: fc.constantFrom('unknown', 'X1'),
    primaryId: fc.constantFrom(undefined, '12'),
    circular: fc.boolean(),
    residues: fc.tuple(fc.constantFrom('acgt', 'acgu', 'MEEP'), fc.nat(400)).map(([unit, count]) => unit.repeat(count)),
  })
  .map((fields) => new SeqRecord(fields));

// Each is long enough for the kernels to start, and the table outgrows the feature kernel's window.
const table = new SeqRecord({ id: 'a', residues: 'acgt', features: fc.sample(feature, { seed: 1, numRuns: 250 }) });
const records = fc.sample(record, { seed: 1, numRuns: 16 });

for (const format of [genbank, embl]) {
  const checks = [
    ...routeSuite(format, { samples: { 'a long table': stringify(table, { format }) }, writers: [], mutations: 150 }),
    ...routeSuite(format, {
      samples: { 'many records': stringify(records, { format }) },
      writers: [{ format: fasta }],
      mutations: 30,
    }),
  ];
  for (const { name, run } of checks) test(name, run, 120_000);
}
