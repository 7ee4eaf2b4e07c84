import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeBytes } from '@seq/core/node';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { makeIndex, openIndexed } from '../src/index.js';
import { openIndexedFile, writeIndex } from '../src/node.js';

const folder = mkdtempSync(join(tmpdir(), 'seq-faidx-'));
afterAll(() => rmSync(folder, { recursive: true }));

const TEXT = '>one first\tof two\nACGTA\nCCGTT\nGG\n>empty\n>two\nMKVLE\nEF\n';
const FAI = 'one\t12\t18\t5\t6\nempty\t0\t40\t0\t0\ntwo\t7\t45\t5\t6\n';
const wrapped = (residues: string, width: number, end = '\n') => residues.replace(new RegExp(`.{1,${width}}`, 'g'), `$&${end}`);
const LONG = Array.from({ length: 200_000 }, (_, index) => 'ACGT'[((index * index) % 1009) % 4]).join('');

test('makes the index, and gives regions with their titles and alphabets', async () => {
  expect(await makeIndex(new Blob([TEXT]))).toEqual({ fai: FAI });
  const file = await openIndexed(new Blob([TEXT]), { fai: FAI });
  expect(Object.fromEntries(file.lengths)).toEqual({ one: 12, empty: 0, two: 7 });
  expect(await file.region('one', 5, 11)).toMatchObject({ id: 'one', description: 'first\tof two', residues: 'ACCGTTG' });
  expect(await file.region('two', 1, 3)).toMatchObject({ residues: 'MKV', alphabet: 'protein' });
  expect((await file.region('empty')).residues).toBe('');
  await expect(file.region('one', 5, 13)).rejects.toMatchObject({ code: 'out-of-range', record: 'one' });
  await expect(file.region('three')).rejects.toMatchObject({ code: 'not-found' });
});

test('gives any region, whatever the width and the line ends', () => {
  const layout = fc.tuple(
    fc.integer({ min: 1, max: 70 }),
    fc.constantFrom('\n', '\r\n', ' \n'),
    fc.constantFrom('', '\n', '\n\n'),
  );
  return fc.assert(
    fc.asyncProperty(
      layout,
      fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 2, maxLength: 2 }),
      async ([width, end, tail], range) => {
        const [start, stop] = range.sort((a, b) => a - b);
        const text = ['a', 'b'].map((id) => `>${id}${end}${wrapped(LONG.slice(0, 60), width, end)}`).join('');
        const blob = new Blob([text.trimEnd() + tail]);
        const file = await openIndexed(blob, await makeIndex(blob));
        for (const id of 'ab') expect((await file.region(id, start, stop)).residues).toBe(LONG.slice(start - 1, stop));
      },
    ),
    { numRuns: 60 },
  );
});

test.each([
  ['>a\nAC\nACG\n', 3],
  ['>a\nACG\nAC\nA\n', 4],
  ['>a\nAC\n\nAC\n', 4],
  ['>a\nAC\n>a\nAC\n', 3],
  ['@a\nAC\n', 1],
])('refuses to index %j', (text, line) => expect(makeIndex(new Blob([text]))).rejects.toMatchObject({ code: 'syntax', line }));

test('refuses plain gzip, and an index that is none', async () => {
  await expect(makeIndex(new Blob([gzipSync(TEXT)]))).rejects.toMatchObject({ code: 'unsupported-compression' });
  await expect(openIndexed(new Blob([TEXT]), { fai: TEXT })).rejects.toMatchObject({ code: 'syntax', line: 1 });
});

test.each([
  ['a record was added', `${TEXT}>three\nAC\n`],
  ['the end is missing', TEXT.slice(0, -2)],
  ['a title grew', TEXT.replace('first', 'the first')],
  ['a record was renamed', TEXT.replace('one', 'uno')],
  ['lines were wrapped anew', TEXT.replace('ACGTA\nCCGTT\nGG', 'ACGT\nACCG\nTTGG')],
  ['a residue moved to another record', TEXT.replace('GG\n>empty', 'GGA\n>empt')],
])('notices a stale index when %s', async (_, text) => {
  const reading = openIndexed(new Blob([text]), { fai: FAI }).then((file) => file.region('one', 2, 8));
  await expect(reading).rejects.toMatchObject({ code: 'stale-index' });
});

describe.each(['long.fa', 'long.fa.bgz'])('%s', (name) => {
  const path = join(folder, name);
  let sent = 0;
  const server = createServer(({ url, headers }, reply) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    if (!pathname.includes(name)) return reply.writeHead(404).end();
    const whole = readFileSync(join(folder, pathname));
    const [start, end] = (searchParams.has('whole') ? undefined : headers.range?.match(/\d+/g))?.map(Number) ?? [];
    const body = start === undefined ? whole : whole.subarray(start, end + 1);
    sent += body.length;
    return reply.writeHead(start === undefined ? 200 : body.length > 0 ? 206 : 416).end(body);
  });
  const urlOf = (rest: string) => `http://127.0.0.1:${server.address().port}/${rest}`;
  beforeAll(async () => {
    await writeBytes(
      path,
      ['a', 'b', 'c', 'd', 'e', 'f'].map((id) => `>${id}\n${wrapped(LONG, 60)}`),
    );
    await writeIndex(path);
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => server.close().closeAllConnections());

  test('is read from a file, a Blob and a URL', async () => {
    const blob = new Blob([readFileSync(path)]);
    const files = [
      await openIndexedFile(path),
      await openIndexed(blob, await makeIndex(blob)),
      await openIndexed(urlOf(`${name}?key=1`)),
    ];
    for (const file of files) {
      expect((await file.region('b', 50_000, 50_100)).residues).toBe(LONG.slice(49_999, 50_100));
      expect((await file.region('f')).residues === LONG).toBe(true);
      await file.close();
    }
    expect(sent).toBeLessThan(blob.size);
  });

  test('is not downloaded whole from a server without ranges', async () => {
    await expect(openIndexed(urlOf(`${name}?whole`))).rejects.toMatchObject({ code: 'unsupported' });
    await expect(openIndexed(urlOf('other?key=1'))).rejects.toMatchObject({ code: 'not-found', source: urlOf('other.fai') });
  });

  test('draws a warning if it is newer than its index', async () => {
    utimesSync(`${path}.fai`, 1, 1);
    await expect(openIndexedFile(path, { strict: true })).rejects.toMatchObject({ code: 'stale-index' });
  });
});

test('notices a stale .gzi, and BGZF that is cut short', async () => {
  const path = join(folder, 'changed.bgz');
  await writeBytes(path, [`>a\n${wrapped(LONG, 60)}`]);
  await writeIndex(path);
  await writeBytes(path, [`>a\n${wrapped(LONG.replace(/AC/g, 'GG'), 60)}`]);
  await expect(openIndexedFile(path)).rejects.toMatchObject({ code: 'stale-index' });
  for (const missing of [28, 40]) {
    writeFileSync(`${path}.cut`, readFileSync(path).subarray(0, -missing));
    await expect(writeIndex(`${path}.cut`)).rejects.toMatchObject({ code: 'truncated' });
  }
});
