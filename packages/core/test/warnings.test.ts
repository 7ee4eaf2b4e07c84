import { expect, test } from 'vitest';
import { defineFormat, parse, read, SeqRecord } from '../src/index.js';
import { lineParser } from '../src/toolkit.js';
import { ids } from './words.js';

/** An id on each line. A line with "#" is about the file, and an id with "?" is doubtful. */
const format = defineFormat<SeqRecord>({
  name: 'names',
  createParser: (context) =>
    lineParser(context, {
      line(id, line) {
        if (id.startsWith('#')) return id === '#' ? undefined : context.warnOfFile('suspicious', 'a remark', { line });
        if (id.endsWith('?')) context.warn('suspicious', 'doubtful', { line });
        context.emit(new SeqRecord({ id, residues: 'A' }));
      },
      end() {},
    }),
});

test('a strict reader skips a doubtful record, but none for a warning about the file, which it throws at the end', async () => {
  const [skipped, kept] = [[], []];
  const reader = read('a?\n#remark\nb\nc\n', { format, strict: true, onInvalid: ({ line }) => skipped.push(line) });
  const reading = (async () => {
    for await (const record of reader) kept.push(record);
  })();
  await expect(reading).rejects.toMatchObject({ reason: 'a remark', line: 2 });
  expect([skipped, ids(kept)]).toEqual([[1], ['b', 'c']]);
});

test('a file that is not empty and holds no records says so', () => {
  const warnings = [];
  const onWarning = ({ code, message }) => warnings.push([code, message]);
  for (const text of ['', '\n', 'a\n', '#\n']) parse(text, { format, source: 'f', onWarning });
  expect(warnings).toEqual([
    ['missing-data', 'f: the file holds only white space'],
    ['missing-data', 'f: the file is not empty, but read as names it holds no records'],
  ]);
  expect(() => parse('#\n', { format, strict: true })).toThrow('holds no records');
});

test('a parser that holds items back hands them over only as they are read', async () => {
  let emitted = 0;
  const holding = defineFormat<number>({
    name: 'holding',
    createParser(context) {
      let hasEnded = false;
      return { push() {}, end: () => void (hasEnded = true), resume: () => hasEnded && (context.emit(++emitted), emitted < 3) };
    },
  });
  const reader = read('text', { format: holding });
  expect([await reader.read(), emitted, await reader.toArray()]).toEqual([1, 1, [2, 3]]);
});
