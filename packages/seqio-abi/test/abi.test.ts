import { parse, type ParseOptions, type SeqRecord, serialize, type TraceTag, trimByQuality } from '@seq/core';
import { encodeText, joinBytes, packIntegers } from '@seq/core/toolkit';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { writeDirectory } from '../src/directory.js';
import { abi, abiCalls, abiTag } from '../src/index.js';
import { integerTag, makeTag, textTag, TYPE } from '../src/tag.js';

const chars = (name: string, number: number, text: string) => makeTag(name, number, TYPE.char, encodeText(text));
const TAGS = [
  textTag('SMPL', 'made-up'),
  chars('FWO_', 1, 'TGAC'),
  ...[1, 2, 3, 4, 9, 10, 11, 12].map((number) => integerTag('DATA', number, [number, -1, 0, 300, 0, 0])),
  chars('PBAS', 1, 'ACa'),
  chars('PBAS', 2, 'ACN'),
  chars('PCON', 1, '\x02\x1e\x3c'),
  chars('PCON', 2, '\x02\x1e\x14'),
  integerTag('PLOC', 1, [0, 2, 5]),
  integerTag('PLOC', 2, [0, 2, 4]),
  integerTag('P1AM', 1, [7, 8, 9]),
  integerTag('phTR', 1, [1, 2]),
  makeTag('RUND', 1, TYPE.date, Uint8Array.of(7, 232, 2, 9), 4),
  makeTag('RUNT', 1, TYPE.time, Uint8Array.of(8, 5, 59, 0), 4),
  makeTag('SPAC', 1, TYPE.float, Uint8Array.of(0x41, 0x48, 0, 0), 4),
  makeTag('Mine', 7, 1024, Uint8Array.of(1, 2, 3, 4, 5)),
];

/** A file without the tags that match, and with others added. */
const file = (without = /^$/, ...added: TraceTag[]) =>
  writeDirectory([...TAGS.filter(({ name, number }) => !without.test(name + number)), ...added]);

function read(bytes: Uint8Array, options: ParseOptions<SeqRecord> = {}) {
  const warnings: string[] = [];
  const [record] = parse(bytes, {
    format: abi,
    source: 'plate/A01.ab1',
    formatOptions: { calls: 'original' },
    onWarning: ({ reason }) => warnings.push(reason),
    ...options,
  });
  return { record: record!, warnings };
}

const samples = {
  'whole.ab1': file(),
  'fragments.fsa': file(/^(P|DATA(9|1\d))/),
  'mac.abi': joinBytes([new Uint8Array(128), file()]),
};
for (const { name, run } of formatSuite(abi, { samples, mutations: 200 })) test(name, run);

test('takes the order of the channels from FWO_', () => {
  const { record, warnings } = read(file());
  const { T, G, A, C, clip } = record.trace!;
  expect([T[0], G[0], A[0], C[0], A[1]]).toEqual([9, 10, 11, 12, -1]);
  expect([record.id, clip, warnings]).toEqual(['made-up', { start: 2, end: 3 }, []]);
});

test('every tag can be reached', () => {
  const { record } = read(file());
  expect(record.trace!.tags).toEqual(TAGS);
  expect(['RUND', 'RUNT', 'SPAC', 'SMPL', 'PCON', 'None'].map((name) => abiTag(record, name))).toEqual([
    '2024-02-09',
    '08:05:59',
    [12.5],
    'made-up',
    [2, 30, 60],
    undefined,
  ]);
  expect([abiTag(record, 'DATA', 2), abiTag(record, 'Mine', 7)]).toEqual([[2, -1, 0, 300, 0, 0], Uint8Array.of(1, 2, 3, 4, 5)]);
});

test('gives both the original and the edited calls', () => {
  const { record } = read(file());
  expect([record.residues, read(file(), { formatOptions: { calls: 'edited' } }).record.residues]).toEqual(['ACN', 'ACa']);
  expect(abiCalls(record, 'edited')).toEqual({
    residues: 'ACa',
    quality: Uint8Array.of(2, 30, 60),
    peaks: Int32Array.of(0, 2, 5),
  });
});

test('a record read without its trace does not share memory with the next file', () => {
  const { record } = read(file(), { parts: ['residues', 'quality'] });
  read(file(/PCON/, chars('PCON', 2, 'xyz')), { parts: ['residues', 'quality'] });
  expect([record.id, record.trace, [...record.quality!]]).toEqual(['made-up', undefined, [2, 30, 20]]);
});

describe('with tags missing', () => {
  test('tag 1 stands in for tag 2', () => {
    expect([...read(file(/PLOC2/)).record.trace!.peaks]).toEqual([0, 2, 5]);
    expect(read(file(/P...2/))).toMatchObject({ record: { residues: 'ACa', quality: Uint8Array.of(2, 30, 60) }, warnings: [] });
  });

  test('a run with no calls gives its raw channels', () => {
    const { record, warnings } = read(samples['fragments.fsa']);
    expect([record.residues, record.trace!.T[0]]).toEqual(['', 1]);
    expect(warnings).toEqual(['the file has no base calls', 'the file has no processed channels, so the raw ones are read']);
  });

  test('only what needs the qualities fails without them', () => {
    const { record, warnings } = read(file(/PCON/));
    expect([record.residues, record.quality, warnings]).toEqual(['ACN', undefined, ['the file has no quality scores']]);
    expect(record.reverseComplement().residues).toBe('NGT');
    expect(() => trimByQuality(record)).toThrow(expect.objectContaining({ code: 'missing-data' }));
  });

  test.each([
    [/SMPL/, { id: 'A01' }, /no sample name/],
    [/DATA(9|1\d)/, { trace: { A: new Int32Array(0) } }, /no processed channels$/],
    [/DATA11/, { trace: { A: new Int32Array(0) } }, /no channel for A/],
    [/FWO_/, { trace: { G: Int32Array.of(9, -1, 0, 300, 0, 0) } }, /GATC is assumed/],
  ])('without %s it says so', (without, expected, reason) => {
    expect(read(file(without))).toMatchObject({
      record: { residues: 'ACN', ...expected },
      warnings: [expect.stringMatching(reason)],
    });
  });
});

describe('with unexpected content', () => {
  test('text that is not UTF-8 is read', () => {
    expect(read(file(/SMPL/, makeTag('SMPL', 1, TYPE.pString, Uint8Array.of(2, 0xb5, 108)))).record.id).toBe('µl');
  });

  test('too few peaks or scores are reported, and the calls kept', () => {
    const { record, warnings } = read(file(/PLOC|PCON/, integerTag('PLOC', 1, [1]), chars('PCON', 2, 'a')));
    expect([record.residues, record.quality, [...record.trace!.peaks]]).toEqual(['ACN', undefined, [1]]);
    expect(warnings).toEqual([expect.stringMatching(/1 quality scores for 3/), expect.stringMatching(/1 peak positions for 3/)]);
  });

  test('peaks beyond 32767 are not negative', () => {
    const { record } = read(file(/PLOC/, makeTag('PLOC', 2, TYPE.short, packIntegers([1, 32_768, 40_000], 2), 2)));
    expect([...record.trace!.peaks]).toEqual([1, 32_768, 40_000]);
  });

  test('a count or offset beyond the file is refused', () => {
    for (const offset of [18, 26, file().length - 8, file().length - 12]) {
      const bytes = file();
      bytes[offset] = 0xff;
      expect(() => read(bytes)).toThrow(expect.objectContaining({ code: 'truncated', offset: bytes.length }));
    }
  });
});

describe('writing', () => {
  test('an unchanged record gives the same file', () =>
    expect(serialize([read(file()).record], { format: abi, strict: true })).toEqual(file()));

  test('an edit replaces calls, channels and clip, drops stale tags, and keeps the rest', () => {
    const edited = read(file()).record.truncate(1, 2).reverseComplement().with({ id: 'new' });
    const warnings: string[] = [];
    const { record } = read(serialize([edited], { format: abi, onWarning: ({ reason }) => warnings.push(reason) }));
    expect(record).toMatchObject({ id: 'new', residues: 'GT', trace: { A: edited.trace!.A, clip: { start: 1, end: 1 } } });
    expect(['PBAS', 'SMPL', 'P1AM', 'RUND'].map((name) => abiTag(record, name))).toEqual(['GT', 'new', undefined, '2024-02-09']);
    expect(warnings).toEqual([expect.stringMatching(/both the original and the edited/), expect.stringMatching(/P1AM/)]);
  });
});

test('says when the edited calls differ, unless a set was chosen', () => {
  const warningsOf = (bytes: Uint8Array, calls = 'auto') => read(bytes, { formatOptions: { calls } }).warnings;
  expect(warningsOf(file())).toEqual([expect.stringContaining('calls=edited')]);
  expect([warningsOf(file(), 'original'), warningsOf(file(), 'edited')]).toEqual([[], []]);
  expect([warningsOf(file(/PBAS1/)), warningsOf(file(/PBAS1/, chars('PBAS', 1, 'acn')))]).toEqual([[], []]);
  expect(() => parse(file(), { format: abi, strict: true })).toThrow(/edited calls differ/);
});
