import { readFileSync } from 'node:fs';
import { recordFromJSON, Trace } from '@seq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, SeqRecord, serialize } from '../src/index.js';

const BINARY = ['scf', 'ztr', 'abi'];
const WRITABLE = [...BINARY, 'phd', 'exp', 'pln'];
const example = parse(readFileSync(new URL('../../../examples/read.ab1', import.meta.url)))[0]!;

function convert(record: SeqRecord, format: string) {
  const warnings: string[] = [];
  const bytes = serialize([record], { format, onWarning: ({ reason }) => warnings.push(reason) });
  return { record: parse(bytes, { source: `read.${format}` })[0]!, warnings };
}

function facts({ id, description, residues, quality, trace }: SeqRecord) {
  const { A, C, G, T, peaks, clip } = trace!;
  return { id, description, residues, quality, A, C, G, T, peaks, clip };
}

const reads = fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 20 })).chain(([calls, samples]) => {
  const list = (length: number, min: number, max: number) =>
    fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
  const channel = list(samples, -32_768, 32_767);
  const clip = fc.option(
    list(2, 1, calls).map((ends) => ({ start: Math.min(...ends), end: Math.max(...ends) })),
    { nil: undefined },
  );
  const trace = fc.record({ A: channel, C: channel, G: channel, T: channel, peaks: list(calls, 0, samples - 1), clip });
  return fc
    .record({
      id: fc.constantFrom('a', 'two words', 'é=1', 'x'.repeat(300)),
      description: fc.constantFrom('', 'a clone'),
      residues: fc.string({ unit: fc.constantFrom(...'ACGTacgtN-'), minLength: calls, maxLength: calls }),
      quality: list(calls, 0, 255),
      trace: trace.map((fields) => new Trace(fields)),
    })
    .map((fields) => new SeqRecord(fields));
});

test.each(BINARY.flatMap((from) => BINARY.map((to) => [from, to])))('a read is the same after %s and then %s', (from, to) => {
  fc.assert(
    fc.property(reads, (record) => {
      expect(facts(convert(convert(record, from).record, to).record)).toEqual(facts(record));
    }),
    { numRuns: 25 },
  );
});

test.each(WRITABLE)('the example read is detected and keeps its calls as %s, through jsonl and structuredClone too', (format) => {
  const { record } = convert(example, format);
  expect(record.residues).toBe(example.residues);
  expect(record.quality).toEqual(format === 'pln' ? undefined : example.quality);
  expect(convert(record, 'jsonl').record).toEqual(record);
  expect(recordFromJSON(structuredClone(record))).toEqual(record);
});

test('a wrapped PLN file of plain bases is one read', () => {
  expect(parse(`${'ACGT'.repeat(15)}\nACG\n`, { source: 'read.pln' })).toMatchObject([{ length: 63 }]);
});

test.each([...BINARY, 'phd', 'exp'])('an empty read can be written as %s and read back', (format) => {
  expect(convert(new SeqRecord({ id: 'x', residues: '', quality: [] }), format).record).toMatchObject({ id: 'x', length: 0 });
});

test.each([
  ['scf', 'scf cannot hold ABI tags, so they are left out'],
  ['phd', 'phd cannot hold samples or ABI tags, so they are left out'],
  ['exp', 'exp cannot hold samples or peak positions or trace comments or ABI tags, so they are left out'],
])('%s says what it leaves out', (format, reason) => expect(convert(example, format).warnings).toEqual([reason]));

test('a trace made up for a PHD read has its peaks', () => {
  const { trace } = convert(convert(example, 'phd').record, 'scf').record;
  expect([trace!.peaks, trace!.G[trace!.peaks[0]!]! > 0]).toEqual([example.trace!.peaks, true]);
});

test.each(BINARY)('%s fills in missing peaks and channels, scales tall samples, and says so', (format) => {
  const trace = new Trace({ A: [0, 200_000, 0, 0, 0, 0, 0, 0], C: [], G: [1], T: [], peaks: [1], callCount: 3 });
  const { record, warnings } = convert(new SeqRecord({ id: 'x', residues: 'ACG', quality: [1, 2, 3], trace }), format);
  expect([[...record.trace!.peaks], record.trace!.C.length, record.trace!.A[1]]).toEqual([
    [1, 3, 5],
    8,
    format === 'abi' ? 32_767 : 65_535,
  ]);
  expect(warnings.join()).toMatch(/filled with zeros.*spread evenly.*scaled down/);
});

test.each(WRITABLE)('%s refuses a protein', (format) => {
  expect(() => convert(new SeqRecord({ residues: 'MEEPQ' }), format)).toThrow(
    expect.objectContaining({ code: 'wrong-alphabet' }),
  );
});

test('no trace is made up for a genome', () => {
  expect(() => convert(new SeqRecord({ residues: 'A'.repeat(100_001) }), 'scf')).toThrow(
    expect.objectContaining({ code: 'unsupported' }),
  );
});
