import { spawn } from 'node:child_process';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { defineFormat, parse, read, SeqError, type SeqRecord } from '../src/index.js';
import { bytes, format, ids, inPieces, TEXT, words } from './words.js';

describe('inputs', () => {
  const inputs = {
    text: () => TEXT,
    bytes: () => bytes(TEXT),
    'an ArrayBuffer': () => bytes(TEXT).buffer,
    'a Blob': () => new Blob([TEXT]),
    'a web stream': () => new Blob([TEXT]).stream(),
    'a Node stream': () => Readable.from(inPieces(bytes(TEXT), 3)),
    'strings in a list': () => ['one AC', 'GT\ntwo GGCC'],
    "a child process's pipe": () => spawn(process.execPath, ['-e', `process.stdout.write(${JSON.stringify(TEXT)})`]).stdout,
  };
  test.each(Object.entries(inputs))('reads %s', async (_, make) => {
    expect(ids(await read(make(), { format }).toArray())).toEqual(['one', 'two']);
  });

  test('keeps a character that two strings share', async () => {
    expect(ids(await read(['\ud83e', '\uddec ACGT'], { format }).toArray())).toEqual(['🧬']);
  });

  test('refuses what is no input', async () => {
    await expect(read(42 as never, { format }).toArray()).rejects.toMatchObject({ code: 'invalid-argument' });
  });

  test.each(['', '\n \n', '\ufeff'])('finds no records in %j', async (text) => {
    expect(parse(text, { formats: [words] })).toEqual([]);
    expect(await read(text, { format }).toArray()).toEqual([]);
  });

  test.each(['\xcb\xe0\xf2\xf3', 'V\xc3\xa9l\xeb'])('warns of the line %j, which is neither UTF-8 nor Western text', (id) => {
    const content = Buffer.from(`one ACGT\n${id} ACGT\n`, 'latin1');
    expect(() => parse(content, { format, strict: true })).toThrow(expect.objectContaining({ code: 'suspicious', line: 2 }));
  });

  test('reads Latin-1 bytes as their letters', () => {
    expect(ids(parse(Buffer.from('café ACGT\n', 'latin1'), { format, strict: true }))).toEqual(['café']);
  });
});

describe('the reader', () => {
  test('gives one record at a time, also to calls that do not wait', async () => {
    const reader = read(inPieces(bytes(TEXT), 2), { format });
    const found = await Promise.all([reader.read(), reader.read(), reader.read()]);
    expect(found.map((record) => record?.id)).toEqual(['one', 'two', undefined]);
  });

  test('gives the rest after some were taken', async () => {
    const reader = read(TEXT, { formats: [words] });
    expect((await reader.detect())?.name).toBe('words');
    await reader.read();
    expect(ids(await reader.toArray())).toEqual(['two']);
  });

  test('reads no further than asked, and closes its stream when a loop leaves', async () => {
    let [pulls, cancelled] = [0, false];
    const endless = new ReadableStream({
      pull: (queue) => queue.enqueue(bytes(`r${pulls++} ACGT\n`)),
      cancel: () => void (cancelled = true),
    });
    for await (const record of read(endless, { format })) if (record.id === 'r2') break;
    expect(cancelled).toBe(true);
    expect(pulls).toBeLessThan(8);
  });

  test('delivers the records before a fault, then the fault with its place', async () => {
    const reader = read('one ACGT\nbroken\n', { format, source: 'x.words' });
    expect((await reader.read())?.id).toBe('one');
    await expect(reader.read()).rejects.toMatchObject({
      code: 'syntax',
      format: 'words',
      message: 'x.words, line 2, record "broken": expected two words',
    });
  });

  test('reports a stream that fails midway', async () => {
    const cause = new Error('connection reset');
    async function* failing() {
      yield TEXT;
      throw cause;
    }
    await expect(read(failing(), { format }).toArray()).rejects.toMatchObject({ code: 'io', cause });
  });

  test('can be cancelled while its stream is stalled', async () => {
    const controller = new AbortController();
    const reading = read(new ReadableStream(), { format, signal: controller.signal }).toArray();
    setTimeout(() => controller.abort());
    await expect(reading).rejects.toMatchObject({ code: 'aborted' });
  });

  test('reports progress', async () => {
    const steps: unknown[] = [];
    await read(new File([TEXT], 'a.words'), { format, onProgress: (step) => steps.push(step) }).toArray();
    expect(steps.at(-1)).toEqual({ source: 'a.words', bytes: TEXT.length, total: TEXT.length });
  });
});

describe('options', () => {
  const MIXED = 'one ACGT\ntwo acgt\nbroken\nfour GG\n';

  test('warnings go to onWarning, and strict throws them', () => {
    const warnings: SeqError[] = [];
    parse('two acgt', { format, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toMatchObject([{ code: 'suspicious', line: 1, record: 'two' }]);
    expect(() => parse('two acgt', { format, strict: true })).toThrow(SeqError);
  });

  test('onInvalid skips bad records, and under strict also doubtful ones', () => {
    const lines: unknown[] = [];
    const onInvalid = ({ line }: SeqError) => lines.push(line);
    expect(ids(parse(MIXED, { format, onInvalid }))).toEqual(['one', 'two', 'four']);
    expect(ids(parse(MIXED, { format, onInvalid, strict: true }))).toEqual(['one', 'four']);
    expect(lines).toEqual([3, 2, 3]);
  });

  test('forces an alphabet', () => {
    expect(parse(TEXT, { format, alphabet: 'protein' })[0]?.alphabet).toBe('protein');
  });

  test('builds only the parts asked for, and keeps the length', () => {
    expect(parse(TEXT, { format, parts: ['annotations'] })[0]).toMatchObject({
      residues: '',
      length: 4,
      annotations: { division: 'SYN' },
    });
    expect(parse(TEXT, { format, parts: ['residues'] })[0]?.annotations).toEqual({});
  });

  test("filters, then wraps in the caller's class", () => {
    class Clone {
      constructor(readonly record: SeqRecord) {}
    }
    const clones = parse(TEXT, { format, filter: ({ id }) => id === 'two', map: (record) => new Clone(record) });
    expect(clones.map((clone) => clone instanceof Clone && clone.record.id)).toEqual(['two']);
  });

  test('names the limit that was passed', () => {
    expect(() => parse(TEXT, { format, limits: { maxLineLength: 5 } })).toThrow(/line 1: .*maxLineLength/);
    expect(() => parse(TEXT, { format, limits: { maxRecordSize: 5 } })).toThrow(/maxRecordSize/);
    expect(() => parse(TEXT, { format, limits: { maxSize: 5 } as never })).toThrow(/maxSize/);
  });
});

describe('choosing a format', () => {
  const twin = defineFormat({ ...words, name: 'twin', aliases: [], suffixes: ['.twin'] });
  const formats = [words, twin];
  const detected = async (source?: string) => (await read(TEXT, { formats, source }).detect())?.name;

  test('takes a name or alias in any case, and lists the names after a slip', () => {
    expect(parse(TEXT, { formats, format: 'W' })).toHaveLength(2);
    expect(() => parse(TEXT, { formats, format: 'wrods' })).toThrow('has words, twin');
  });

  test('breaks a tie by suffix, and otherwise names the candidates', async () => {
    expect(await detected('A.TWIN.gz')).toBe('twin');
    await expect(detected()).rejects.toMatchObject({
      code: 'ambiguous-format',
      reason: expect.stringContaining('words or twin'),
    });
  });

  test('says what an unknown file starts with, or that it is binary', () => {
    expect(() => parse('\n<html>', { formats })).toThrow('line 2: no known format starts with "<html>"');
    expect(() => parse(Uint8Array.of(1, 2, 0, 0, 200, 7), { formats })).toThrow('binary data');
  });
});
