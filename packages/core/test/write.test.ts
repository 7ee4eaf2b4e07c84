import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { createWriter, defineFormat, read, type SeqError, serialize, stringify, write } from '../src/index.js';
import { format, ids, record, TEXT, words } from './words.js';

function collector() {
  const chunks: string[] = [];
  return {
    chunks,
    stream: new WritableStream<Uint8Array>({ write: (bytes) => void chunks.push(Buffer.from(bytes).toString()) }),
  };
}

test('writes one record or many, as text or bytes', () => {
  expect(stringify(record('é'), { format })).toBe('é ACGT\n');
  expect(serialize(new Set([record('a'), record('b')]), { format })).toHaveLength(14);
});

test('writes to a Node stream and ends it', async () => {
  const stream = new PassThrough();
  const [written] = await Promise.all([text(stream), write(stream, read(TEXT, { format }), { format })]);
  expect(written).toBe(TEXT);
});

test('writes gzip through web streams', async () => {
  const { readable, writable } = new TransformStream();
  const [records] = await Promise.all([
    read(readable, { format }).toArray(),
    write(writable, [record('a')], { format, gzip: true }),
  ]);
  expect(ids(records)).toEqual(['a']);
});

test('gathers records unless told to flush each', async () => {
  for (const [flush, early] of [
    [false, []],
    [true, ['a ACGT\n', 'b ACGT\n']],
  ] as const) {
    const { chunks, stream } = collector();
    const writer = createWriter(stream, { format, flush });
    await writer.write([record('a'), record('b')]);
    expect(chunks).toEqual(early);
    await writer.close();
    expect(chunks.join('')).toBe('a ACGT\nb ACGT\n');
  }
});

test('leaves a refused record out whole, and goes on', async () => {
  const { chunks, stream } = collector();
  const writer = createWriter(stream, { format });
  await expect(writer.write(record('bad', ''))).rejects.toMatchObject({ code: 'no-residues', format: 'words' });
  await writer.write(record('a'));
  await writer.close();
  expect(chunks).toEqual(['a ACGT\n']);
  await expect(writer.write(record('late'))).rejects.toThrow('closed');
});

test('warns once of what the format cannot hold, even of parts that were never built', async () => {
  const warnings: SeqError[] = [];
  await write(collector().stream, read(TEXT, { format }), { format, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([{ code: 'data-loss', reason: 'words cannot hold header annotations, so they are left out' }]);
});

test('refuses a second item in a format that holds one', () => {
  const single = defineFormat({ ...words, capacity: 'single' });
  expect(() => stringify([record('a'), record('b')], { format: single })).toThrow(
    expect.objectContaining({ code: 'too-many-records' }),
  );
});

test('reports a stream that fails', async () => {
  const failing = new Writable({ write: (_chunk, _encoding, done) => done(new Error('broken')) });
  await expect(write(failing, [record('a')], { format })).rejects.toMatchObject({ code: 'io', reason: 'cannot write: broken' });
});

test('refuses an option that the format does not have', () => {
  expect(() => stringify([], { format, formatOptions: { width: 3 } })).toThrow('words has no option "width"');
});

test("a plugin's items need not be objects", () => {
  const values = defineFormat<number | null>({
    name: 'values',
    keeps: ['features'],
    createWriter: ({ output }) => ({ write: (item) => output(`${item}\n`) }),
  });
  expect(stringify([1, null], { format: values })).toBe('1\nnull\n');
});
