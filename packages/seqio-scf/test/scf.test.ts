import { parse, type SeqError, SeqRecord, serialize } from '@seq/core';
import { joinBytes, packIntegers } from '@seq/core/toolkit';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import { scf } from '../src/index.js';

const CHANNELS = { A: [9, 1, 0], C: [0, 2, 0], G: [0, 3, 200], T: [5, 4, 0] };
const ROWS = [9, 0, 0, 5, 1, 2, 3, 4, 0, 0, 200, 0];
const SECOND_DIFFERENCES = [9, -17, 7, 0, 2, -4, 0, 3, 194, 5, -6, -3];

/** A file laid out from the specification, with its sections in reverse order. */
function file(version: string, size: 1 | 2): Uint8Array {
  const [isFirst, isColumnar] = [version < '2', version >= '3'];
  const samples = packIntegers(isColumnar ? SECOND_DIFFERENCES : ROWS, size);
  const calls = isColumnar
    ? Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 2, 30, 1, 2, 0, 3, 40, 4, 0, 65, 103, 0, 0, 0, 0, 0, 0)
    : Uint8Array.of(0, 0, 0, 0, 30, 2, 3, 4, 65, 0, 0, 0, 0, 0, 0, 2, 1, 0, 40, 0, 103, 0, 0, 0);
  const comments = 'NAME=made-up\nSIGN=A=1,C=2\nno name\n\0';
  const callsAt = 131 + comments.length;
  const before = packIntegers([3, callsAt + 24, 2, 1, 0, callsAt, comments.length, 131], 4);
  const after = packIntegers(isFirst ? [0, 0, 0, 0] : [size, 2, 3, 128], 4);
  return joinBytes(['.scf', before, version, after, new Uint8Array(72), 'own', comments, calls, samples]);
}

const read = (bytes: Uint8Array) => parse(bytes, { format: scf })[0]!;
const write = (record: SeqRecord, formatOptions = {}) => serialize([record], { format: scf, formatOptions });
const patched = (offset: number, value: number) => {
  const bytes = file('3.00', 2);
  bytes.set(packIntegers([value], 4), offset);
  return bytes;
};

const samples = { 'one.scf': file('\0\0\0\0', 1), 'two.scf': file('2.00', 2), 'three.scf': file('3.00', 1) };
for (const { name, run } of formatSuite(scf, { samples, mayChange: ['header'] })) test(name, run);

test.each([
  ['\0\0\0\0', 1],
  ['2.00', 1],
  ['2.02', 2],
  ['3.00', 1],
  ['3.10', 2],
] as const)('version %j with %i-byte samples has its channels in the order A, C, G, T', (version, size) => {
  const record = read(file(version, size));
  expect(JSON.parse(JSON.stringify(record))).toMatchObject({
    id: 'made-up',
    residues: 'Ag',
    quality: [30, 40],
    trace: {
      ...CHANNELS,
      peaks: [0, 2],
      accuracies: { A: [30, 1], C: [2, 0], G: [3, 40], T: [4, 0] },
      clip: { start: 2, end: 2 },
      header: { format: 'scf', samples: 3, bases: 2, sampleSize: size, basesLeftClip: 1 },
      comments: [
        ['NAME', 'made-up'],
        ['SIGN', 'A=1,C=2'],
        ['', 'no name'],
      ],
    },
  });
});

test.each([2, 3])('version %i keeps private data, sample size and code set', (version) => {
  const record = read(file('3.00', 1));
  const { trace } = read(write(record, { version }));
  expect(trace!.header).toMatchObject({ version: `${version}.00`, sampleSize: 1, codeSet: 2 });
  expect(trace!.privateData).toEqual(Uint8Array.of(111, 119, 110));
  expect(trace!.with({ header: undefined })).toEqual(record.trace!.with({ header: undefined }));
});

test("writes the caller's comments, and the record's own name", () => {
  const record = read(file('3.00', 2)).with({ id: 'renamed', description: 'a clone' });
  const back = read(write(record, { comments: 'CONV=my program; SIGN=none' }));
  expect([back.id, back.description, back.trace!.comment('CONV'), back.trace!.comment('SIGN')]).toEqual([
    'renamed',
    'a clone',
    'my program',
    'none',
  ]);
  expect(() => write(record, { comments: 'CONV' })).toThrow(/expected NAME=VALUE/);
  expect(() => write(record, { version: 1 })).toThrow(/expected 2 or 3/);
});

test('changed qualities replace the accuracies of just those calls', () => {
  const back = read(write(read(file('3.00', 2)).with({ quality: [30, 7] })));
  expect(back.trace!.toJSON().accuracies).toEqual({ A: [30, 0], C: [2, 0], G: [3, 7], T: [4, 0] });
});

test('makes up a trace from residues and qualities', () => {
  const { residues, quality, trace } = read(write(new SeqRecord({ id: 'x', residues: 'AcRN', quality: [60, 20, 60, 9] })));
  const heights = Array.from(trace!.peaks, (peak) => [trace!.A, trace!.C, trace!.G, trace!.T].map((samples) => samples[peak]));
  expect([residues, [...quality!]]).toEqual(['AcRN', [60, 20, 60, 9]]);
  expect(heights).toEqual([
    [1000, 0, 0, 0],
    [0, 500, 0, 0],
    [500, 0, 500, 0],
    [91, 91, 91, 91],
  ]);
  expect(trace!.comment('SYNT')).toMatch(/made up/);
});

test('a call that is no residue becomes N, with a warning', () => {
  const bytes = file('2.00', 2);
  bytes[bytes.length - 24 - 4] = 49;
  const warnings: SeqError[] = [];
  expect(parse(bytes, { format: scf, onWarning: (warning) => warnings.push(warning) })[0]!.residues).toBe('AN');
  expect(warnings).toMatchObject([{ code: 'repaired' }]);
});

test.each([
  ['a huge number of samples', patched(4, 0xfffffff0), 'truncated', 214],
  ['a huge number of calls', patched(12, 0x7fffffff), 'truncated', 214],
  ['calls within the header', patched(24, 4), 'corrupt', 4],
  ['private data beyond the end', patched(52, 1e6), 'truncated', 214],
  ['samples of 3 bytes', patched(40, 3), 'corrupt', 40],
  ['a later version', file('4.00', 2), 'unsupported', 36],
  ['half a header', file('3.00', 2).subarray(0, 60), 'truncated', 60],
])('refuses %s', (_, bytes, code, offset) => expect(() => read(bytes)).toThrow(expect.objectContaining({ code, offset })));
