import { type BatchSource, read, type SeqError, SeqRecord, write } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import { fastq } from '@seq/seqio-fastq';
import * as utils from '@seq/utils';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coded } from './support.js';

type Records = BatchSource<SeqRecord>;

const formats = [fasta, fastq];
const reading = (text: string | string[]) => read(text, { formats });
const inChunks = (text: string, size: number) => reading(text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []);
// A map makes the reader give objects, as a plugin's format does.
const asObjects = (text: string) => read(text, { formats, map: (record) => record });
const reads = (...rows: string[]) =>
  rows
    .map((row) => row.split(','))
    .map(([id, bases = 'ACGT', scores = 'I'.repeat(bases.length)]) => `@${id}\n${bases}\n+\n${scores}\n`)
    .join('');

async function written(records: Records, format = fastq, formatOptions = {}) {
  const chunks: Uint8Array[] = [];
  await write(new WritableStream({ write: (chunk) => void chunks.push(chunk) }), records, { format, formatOptions });
  return Buffer.concat(chunks).toString();
}

async function idsOf(records: Records) {
  const ids: string[] = [];
  for await (const batch of records.batches()) ids.push(...batch.items().map(({ id }) => id));
  return ids.join(' ');
}

describe('filterRecords', () => {
  const text = reads('a one,ACGT,????', 'b two,NNAC,I!II', 'c,AC', 'd,,');
  test.each([
    [{ minLength: 2, maxLength: 3 }, 'c'],
    [{ minQuality: 30 }, 'a c'],
    [{ minQuality: 6, maxQuality: 6.1 }, 'b'],
    [{ maxUnknown: 0.49 }, 'a c d'],
    [{ maxUnknown: 0.5, minLength: 4 }, 'a b'],
    [{ idPattern: /[bc]/g }, 'b c'],
    [{ descriptionPattern: /^t/, invert: true }, 'a c d'],
    [{ motifs: ['GT'], ids: ['b', 'd'] }, 'b'],
  ])('keeps by %o', async (options, ids) => expect(await idsOf(utils.filterRecords(reading(text), options))).toBe(ids));

  test('counts X, and not N, in a protein', async () => {
    expect(await idsOf(utils.filterRecords(reading('>a\nMNNEL\n>b\nMXEL\n'), { maxUnknown: 0 }))).toBe('a');
  });

  test('refuses a record without scores, or skips it', async () => {
    const errors: SeqError[] = [];
    await expect(idsOf(utils.filterRecords(reading('>a\nAC\n'), { minQuality: 1 }))).rejects.toEqual(
      coded('missing-data', '"a"'),
    );
    await idsOf(utils.filterRecords(reading('>a\nAC\n'), { minQuality: 1, onInvalid: (error) => errors.push(error) }));
    expect(errors).toHaveLength(1);
  });

  test('refuses limits that nothing can meet', () => {
    expect(() => utils.filterRecords(reading(text), { minLength: 5, maxLength: 4 })).toThrow(coded('invalid-argument'));
  });

  test("takes an enzyme's name for its site in bases, and for letters in a protein", async () => {
    const found = utils.filterRecords(reading('>cut\nAAGTCGACAA\n>whole\nAAGGCGACAA\n>protein\nMEESALIK\n'), {
      motifs: ['SalI'],
    });
    expect(await idsOf(found)).toBe('cut protein');
  });
});

test('headRecords stops reading, and closes its input', async () => {
  let isClosed = false;
  function* endless() {
    try {
      for (let index = 0; ; index++) yield reads(`r${index}`);
    } finally {
      isClosed = true;
    }
  }
  expect([await idsOf(utils.headRecords(read(endless(), { formats }), 3)), isClosed]).toEqual(['r0 r1 r2', true]);
});

describe('sampleRecords', () => {
  const text = reads(...Array.from({ length: 2000 }, (_, index) => `${index}`));
  const sample = async (options: utils.SampleOptions, size = 3000) =>
    (await idsOf(utils.sampleRecords(inChunks(text, size), options))).split(' ').filter(Boolean).map(Number);

  test('gives exactly the count, in order, from all over the input, however it is cut', async () => {
    const found = await sample({ count: 200 });
    expect([new Set(found).size, found]).toEqual([200, found.toSorted((a, b) => a - b)]);
    expect(Math.abs(found.filter((id) => id < 1000).length - 100)).toBeLessThan(20);
    expect(await sample({ count: 200 }, 100_000)).toEqual(found);
    expect(await sample({ count: 200, seed: 2 })).not.toEqual(found);
    expect([await sample({ count: 0 }), (await sample({ count: 5000 })).length]).toEqual([[], 2000]);
  });

  test('gives about the share', async () => expect(Math.abs((await sample({ share: 0.1 })).length - 200)).toBeLessThan(40));
});

test('dedupeRecords keeps the first of each id, or of each sequence in either case', async () => {
  const text = '>a\nACGTA\n>b\nacgta\n>a\nACGTC\n>c\nACGT\n>d\n>e\n';
  expect(await idsOf(utils.dedupeRecords(reading(text)))).toBe('a b c d e');
  expect(await idsOf(utils.dedupeRecords(reading(text), { by: 'sequence' }))).toBe('a a c d');
});

test('dedupeRecords tells every sequence of seven bases from the others', async () => {
  const spelled = (index: number) =>
    index
      .toString(4)
      .padStart(7, '0')
      .replace(/./g, (digit) => 'ACGT'[Number(digit)]!);
  const text = Array.from({ length: 4 ** 7 }, (_, index) => `>${index}\n${spelled(index)}\n`).join('');
  expect(await written(utils.dedupeRecords(reading(text + text), { by: 'sequence' }), fasta)).toBe(text);
});

test.each([
  [{}, 'chr02b chr10 chr2 chrX'],
  [{ by: 'natural' }, 'chr2 chr02b chr10 chrX'],
  [{ by: 'length', reverse: true }, 'chrX chr10 chr02b chr2'],
] as const)('sortRecords sorts by %o', async (options, ids) => {
  expect(await idsOf(utils.sortRecords(inChunks('>chr10\nAC\n>chrX\nACG\n>chr2\nA\n>chr02b\nAC\n', 9), options))).toBe(ids);
});

test('sortRecords takes bytes and objects together', async () => {
  async function* batches() {
    yield* reading('>c\nAC\n>a\nGG\n').batches();
    yield { items: () => [new SeqRecord({ id: 'b', residues: 'TT' })] };
    yield* reading(reads('aa')).batches();
  }
  expect(await written(utils.sortRecords({ batches }), fasta)).toBe('>a\nGG\n>aa\nACGT\n>b\nTT\n>c\nAC\n');
});

test('renameRecords numbers records, keeps the rest of a title, and refuses an id that is not one word', async () => {
  const text = '>a\tone\nAC\n>b\nGT\n';
  const renamed = utils.renameRecords(reading(text), ({ id }, index) => ({ id: `${id}${index}` }));
  expect(await written(renamed, fasta)).toBe('>a0\tone\nAC\n>b1\nGT\n');
  for (const id of ['', 'x\n>y'])
    await expect(idsOf(utils.renameRecords(reading(text), () => ({ id })))).rejects.toEqual(coded('invalid-argument', '"a"'));
});

test('measureRecords gives lengths, GC and mean quality', async () => {
  const rows = [];
  for (const text of [reads('a,GCSA,++55'), '>p\nMEEG\n>e\n'])
    for await (const some of utils.measureRecords(reading(text))) rows.push(...some);
  expect(rows).toEqual([
    { id: 'a', length: 4, gc: 0.75, meanQuality: expect.closeTo(12.596) },
    { id: 'p', length: 4 },
    { id: 'e', length: 0 },
  ]);
});

describe('pairs', () => {
  const [first, second] = [reads('a/1', 'b 1:N,AC', 'c.1'), reads('a/2,AC', 'b 2:N', 'c.2')];
  const interleaved = reads('a/1', 'a/2,AC', 'b 1:N,AC', 'b 2:N', 'c.1', 'c.2');

  test.each([1, 30, 1000])('stay in step in chunks of %i', async (size) => {
    const sources = () => [
      utils.pairReads(inChunks(first, size), inChunks(second, 47)),
      utils.pairReads(inChunks(interleaved, size)),
    ];
    for (const pairs of sources()) expect(await written(pairs)).toBe(interleaved);
    for (const pairs of sources())
      expect(await idsOf(utils.filterRecords(utils.trimRecords(pairs), { minLength: 3 }))).toBe('c.1 c.2');
    for (const pairs of sources()) expect(await idsOf(utils.headRecords(pairs, 1))).toBe('a/1 a/2');
    for (const pairs of sources()) expect(await idsOf(utils.sampleRecords(pairs, { count: 1 }))).toMatch(/^(\w)\S* \1\S*$/);
    for (const pairs of sources()) {
      const sides = ['', ''];
      for await (const mates of utils.separateMates(pairs)) for (const side of [0, 1]) sides[side] += await written(mates[side]!);
      expect(sides).toEqual([first, second]);
    }
  });

  test.each([
    [reads('a', 'b'), reads('a', 'c'), 'pair 2 disagree'],
    [reads('a/1'), reads('a/1'), 'pair 1 disagree'],
    [reads('run:lane:7/1 x'), reads('run:Lane:7/2 x'), 'pair 1 disagree'],
    [reads('a1'), reads('a2'), 'pair 1 disagree'],
    [reads('a', 'b'), reads('a'), 'the second input ends'],
    [reads('a'), reads('a', 'b'), 'the first input ends'],
    [reads('a', 'a', 'b'), undefined, 'the input ends'],
  ])('are refused when out of step', async (one, other, words) => {
    await expect(idsOf(utils.pairReads(reading(one), other && reading(other)))).rejects.toEqual(coded('missing-data', words));
  });
});

const STAGES: Record<string, (records: Records) => Records> = {
  quality: (records) => utils.filterRecords(records, { minQuality: 8, maxUnknown: 0.2 }),
  title: (records) => utils.filterRecords(records, { ids: ['a*'], descriptionPattern: /^$|x/, invert: true }),
  motif: (records) => utils.filterRecords(records, { motifs: ['AYG'], circular: true }),
  trim: (records) => utils.trimRecords(records),
  head: (records) => utils.headRecords(records, 4),
  share: (records) => utils.sampleRecords(records, { share: 0.7 }),
  count: (records) => utils.sampleRecords(records, { count: 3 }),
  ids: (records) => utils.dedupeRecords(records),
  sequences: (records) => utils.dedupeRecords(records, { by: 'sequence' }),
  sort: (records) => utils.sortRecords(records, { by: 'length' }),
  rename: (records) => utils.renameRecords(records, ({ id }, index) => ({ id: id + index })),
  describe: (records) => utils.renameRecords(records, ({ id }) => ({ description: id === 'b' ? 'é' : 'new x' })),
  upper: (records) => utils.recaseRecords(records, 'upper'),
  lower: (records) => utils.recaseRecords(records, 'lower'),
  revcom: (records) => utils.reverseComplementRecords(records),
};

test('any stages in a row give the same for bytes as for objects', () => {
  const row = fc
    .tuple(
      fc.constantFrom('a', 'ab x', 'b\ty z', 'c  x', 'é d', '\u00a0e'),
      fc.array(fc.tuple(fc.constantFrom(...'ACGTNacgtACGT~-*'), fc.constantFrom(...'!+5II~')), { maxLength: 12 }),
    )
    .map(([title, calls]) => [title, calls.map(([base]) => base).join(''), calls.map(([, score]) => score).join('')].join());
  const names = fc.array(fc.constantFrom(...Object.keys(STAGES)), { minLength: 1, maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(fc.array(row), names, fc.integer({ min: 10, max: 300 }), async (rows, chosen, size) => {
      const through = (records: Records) => written(chosen.reduce((source, name) => STAGES[name]!(source), records));
      expect(await through(inChunks(reads(...rows), size))).toBe(await through(asObjects(reads(...rows))));
    }),
    { numRuns: 300 },
  );
});

describe('a long record', () => {
  const lines = 'ACGTTGCANNacgtGGATCCATGAAAC---TAGT\n'.repeat(135_001);
  const text = `>short\nACGTAC\n>long é\n${lines}AC\n 17\n>last\nGGCC\n`;
  const stages = {
    ...Object.fromEntries(['head', 'title', 'rename', 'upper', 'revcom'].map((name) => [name, STAGES[name]!])),
    translate: (records: Records) => utils.translateRecords(records, { frames: ['1F'] }),
  };

  /** The file in chunks, of which the last few are tiny, and a list of the pieces that were passed on. */
  function watched() {
    const pieces: string[] = [];
    async function* batches(...request: Parameters<Records['batches']>) {
      for await (const batch of reading([text.slice(0, -70), ...text.slice(-70)]).batches(...request)) {
        if (batch.packed?.piece) pieces.push(batch.packed.piece);
        yield batch;
      }
    }
    return { batches, pieces };
  }

  test.each(Object.entries(stages))('passes through %s in pieces', async (_, stage) => {
    const source = watched();
    const expected = await written(stage(asObjects(text)), fasta, { lineWidth: 7000 });
    expect((await written(stage(source), fasta, { lineWidth: 7000 })) === expected).toBe(true);
    expect(source.pieces.join(' ')).toMatch(/^first (middle )+last$/);
  });

  test.each([0, 1, 16])('is wrapped at %i as if it were whole', async (lineWidth) => {
    const whole = { batches: () => reading(text).batches() };
    expect((await written(watched(), fasta, { lineWidth })) === (await written(whole, fasta, { lineWidth }))).toBe(true);
  });

  test('is counted and measured once', async () => {
    const lengths = [];
    for await (const rows of utils.measureRecords(watched())) lengths.push(...rows.map(({ length }) => length));
    expect(lengths).toEqual([6, 34 * 135_001 + 2, 4]);
    expect(await utils.summarize(watched())).toEqual(await utils.summarize(asObjects(text)));
  });

  test('is held whole where it may be skipped, and is bound by the limit in pieces too', async () => {
    const broken = read(`>long\n${lines}!\n>last\nGG\n`, { formats, onInvalid() {} });
    expect(await written(broken, fasta)).toBe('>last\nGG\n');
    await expect(written(read(text, { formats, limits: { maxRecordSize: 4_500_000 } }), fasta)).rejects.toEqual(
      coded('limit-exceeded'),
    );
  });
});
