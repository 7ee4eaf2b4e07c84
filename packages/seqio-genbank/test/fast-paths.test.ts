import { Feature, parse, read, type SeqError, SeqRecord, stringify } from '@seq/core';
import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import { encodeText } from '@seq/core/toolkit';
import { embl } from '@seq/seqio-embl';
import { genbank } from '@seq/seqio-genbank';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const word = fc.string({ unit: fc.constantFrom(...'abcdefgh,'), minLength: 1, maxLength: 12, size: 'max' });
const letters = fc.integer({ min: 0, max: 190 }).map((length) => 'M'.repeat(length));
const words = fc.array(fc.oneof({ weight: 20, arbitrary: word }, letters), { maxLength: 30, size: 'max' });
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
const slip = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom('', '"', '""', ' ', '\t', '/', '=', '0', ')', 'é', '\r', '\n', 'BREAK'),
);
// Enough for the kernel to start, and for the edge of its window to fall among the features that follow.
const padding = Array.from(
  { length: 60 },
  () => new Feature({ type: 'CDS', location: '1..2', qualifiers: [['translation', 'M'.repeat(750)]] }),
);

test.each([genbank, embl])('$name features are the same with and without the kernel, and so are the warnings', (format) => {
  const newLine = (format === embl ? '\nFT' : '\n').padEnd(22);
  fc.assert(
    fc.property(fc.array(feature, { minLength: 12, maxLength: 20 }), fc.array(slip), (features, slips) => {
      const record = new SeqRecord({ id: 'a', residues: 'acgt', features: [...padding, ...features] });
      let text = stringify([record], { format });
      const first = text.lastIndexOf(' 1..2\n');
      for (const [place, length, added] of slips) {
        const at = first + (place % (text.length - first - 40));
        text = text.slice(0, at) + added.replace('BREAK', newLine) + text.slice(at + length);
      }
      function outcome() {
        const problems: string[] = [];
        const note = (problem: SeqError) => problems.push(problem.message);
        return [parse(text, { format, onWarning: note, onInvalid: note }).map((each) => each.features.slice(58)), problems];
      }
      expect(outcome()).toEqual(withoutSimd(outcome));
    }),
  );
  expect(isSimdActive()).toBe(true);
});

test.each([genbank, embl])('$name records that travel as bytes are the same as those that are built', async (format) => {
  const fields = fc.record({
    id: word,
    description: fc.oneof(
      words.map((all) => all.join(' ').trim()),
      fc.constant('café'),
    ),
    accession: fc.constantFrom('unknown', 'X1'),
    primaryId: fc.constantFrom(undefined, '12'),
    circular: fc.boolean(),
    residues: fc.tuple(fc.constantFrom('acgt', 'acgu', 'MEEP'), fc.nat(200)).map(([unit, count]) => unit.repeat(count)),
  });
  let packed = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fields, { minLength: 1 }), fc.integer({ min: 200, max: 5000 }), async (all, size) => {
      const bytes = encodeText(
        stringify(
          all.map((each) => new SeqRecord(each)),
          { format },
        ),
      );
      async function* chunks() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }
      const found: SeqRecord[] = [];
      for await (const batch of read(chunks(), { format }).batches(['residues'])) {
        if (batch.packed) packed++;
        found.push(...batch.items());
      }
      expect(found).toEqual(parse(bytes, { format }).map((each) => each.with({ annotations: undefined, layout: undefined })));
    }),
  );
  expect(packed).toBeGreaterThan(0);
});
