import { type Batch, type BatchSource, type PackedRecords, SeqError, type SeqRecord } from '@seq/core';
import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import { encodeText, SpanList, unpackRecords } from '@seq/core/toolkit';
import { reverseComplementRecords, translateRecords } from '@seq/utils';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coded } from './support.js';

type Work = (source: BatchSource<SeqRecord>, options?: object) => BatchSource<SeqRecord>;

/** Records as a FASTQ parser would pack them. */
function pack(sequences: string[], extra: Partial<PackedRecords> = {}): PackedRecords {
  const spans = new SpanList();
  let text = '';
  for (const [index, residues] of sequences.entries()) {
    const title = `r${index}\tread`;
    const start = text.length + title.length + 2;
    spans.add(
      text.length + 1,
      start - 1,
      start,
      start + residues.length,
      start + residues.length + 3,
      /^[ACGTN]*$/i.test(residues),
    );
    text += `@${title}\n${residues}\n+\n${residues.replace(/[^]/g, (_, at) => String.fromCharCode(33 + (at % 94)))}\n`;
  }
  return { bytes: encodeText(text), spans: spans.take(encodeText(text)), ascii: true, ...extra };
}

async function batchOf(work: Work, packed: PackedRecords, options = {}): Promise<Batch<SeqRecord>> {
  async function* batches() {
    yield { packed, items: () => unpackRecords(packed) };
  }
  for await (const batch of work({ batches }, options).batches()) return batch;
}

/** What a writer would write, or the error that it would meet. */
function outcome(records: () => readonly SeqRecord[]) {
  try {
    return records().map(({ id, description, layout, residues, quality }) => [
      id,
      description,
      layout,
      residues,
      quality?.join(),
    ]);
  } catch (error) {
    if (error instanceof SeqError) return [error.code, error.message];
    throw error;
  }
}

async function expectAgreement(work: Work, packed: PackedRecords, options = {}) {
  const [plain, simd, twin] = [
    await batchOf(work, packed, options),
    await batchOf(work, packed, options),
    await batchOf(work, packed, options),
  ];
  const quickly = (batch: Batch<SeqRecord>) => outcome(() => (batch.packed ? unpackRecords(batch.packed) : batch.items()));
  const expected = outcome(plain.items);
  expect(quickly(simd)).toEqual(expected);
  expect(withoutSimd(() => quickly(twin))).toEqual(expected);
  expect(simd.packed === undefined).toBe(expected[0] === 'wrong-alphabet');
}

const text = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 600, size: 'max' });
const residues = fc.oneof(
  { weight: 4, arbitrary: text('ACGTacgt') },
  { weight: 4, arbitrary: text('ACGUacgu') },
  { weight: 4, arbitrary: text('ACGT'.repeat(20) + 'UuRYSWKMBDHVNXryswkmbdhvnx') },
  { weight: 3, arbitrary: text('Aa----..~*?=') },
  { weight: 1, arbitrary: text('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz') },
);
const packs = fc
  .tuple(
    fc.array(residues, { maxLength: 6 }),
    fc.constantFrom(undefined, 33),
    fc.constantFrom(undefined, undefined, 'dna', 'rna'),
  )
  .map(([sequences, qualityOffset, alphabet]) => pack(sequences, { qualityOffset, alphabet }));

it('reverse-complements bytes as it does records, with and without SIMD', async () => {
  await fc.assert(
    fc.asyncProperty(packs, (packed) => expectAgreement(reverseComplementRecords, packed)),
    { numRuns: 100 },
  );
  expect(isSimdActive()).toBe(true);
});

it('translates bytes as it does records, with and without SIMD', async () => {
  const options = fc.record(
    {
      table: fc.constantFrom(1, 2, 27),
      frames: fc.constantFrom(['0F'], ['1F'], ['2F']),
      offset: fc.constantFrom(0, 1, 3),
      terminator: fc.constantFrom('*', 'X'),
      unknown: fc.constantFrom('X', '*'),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(packs, options, (packed, chosen) => expectAgreement(translateRecords, packed, chosen)),
    { numRuns: 100 },
  );
});

it('agrees on records longer than a window, and on more than a call takes', async () => {
  const long = fc.sample(text('ACGTACGTACGTACGTN'), 26).join('').repeat(90);
  for (const work of [reverseComplementRecords, translateRecords]) {
    await expectAgreement(work, pack(['ACGT', long, 'GGCAT'], { qualityOffset: 33 }));
    await expectAgreement(work, pack(Array.from({ length: 5000 }, (_, at) => long.slice(at, at + 7))));
  }
});

it('skips only the record that it cannot work on', async () => {
  const errors = [];
  const batch = await batchOf(reverseComplementRecords, pack(['AAC', 'MEEL', 'G']), { onInvalid: (error) => errors.push(error) });
  expect([batch.items().map(({ residues }) => residues), errors]).toEqual([['GTT', 'C'], [coded('wrong-alphabet', '"r1"')]]);
});

it('refuses a bad option before it reads', () => {
  for (const options of [{ table: 7, complete: true }, { frames: [] }, { frames: ['3F'] }])
    expect(() => translateRecords({ batches: () => [] }, options)).toThrow(coded('invalid-argument'));
});
