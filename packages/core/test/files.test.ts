import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { read } from '../src/index.js';
import { createFileWriter, readFile, writeFile } from '../src/node.js';
import { format, ids, inPieces, record, TEXT } from './words.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'seq-files-'));
  path = join(folder, 'a.words');
  writeFileSync(path, TEXT);
});
afterEach(() => rmSync(folder, { recursive: true }));

const content = (file = path) => readFileSync(file, 'utf8');
const many = Array.from({ length: 30_000 }, (_, index) => record(`r${index}`, 'ACGT'.repeat(10)));

test('reads several files in turn, passing over empty ones', async () => {
  writeFileSync(join(folder, 'empty'), '');
  writeFileSync(join(folder, 'b.gz'), gzipSync('three AA\n'));
  const reader = readFile([join(folder, 'empty'), path, join(folder, 'b.gz')], { formats: [format] });
  expect((await reader.detect())?.name).toBe('words');
  expect(ids(await reader.toArray())).toEqual(['one', 'two', 'three']);
});

test('takes a name with a pipe sign as a name', async () => {
  await expect(readFile('echo hello |', { format }).toArray()).rejects.toMatchObject({
    code: 'io',
    message: 'echo hello |: cannot read: no such file or directory',
  });
});

test('rewrites the file that it is reading, keeping its mode and any link to it', async () => {
  chmodSync(path, 0o640);
  symlinkSync('a.words', join(folder, 'link'));
  await writeFile(join(folder, 'link'), readFile(path, { format, filter: ({ id }) => id === 'two' }), { format });
  expect([content(), statSync(path).mode & 0o777, lstatSync(join(folder, 'link')).isSymbolicLink()]).toEqual([
    'two GGCC\n',
    0o640,
    true,
  ]);
});

test.each([false, true])('leaves the old file whole after a failure (append: %s)', async (append) => {
  await expect(writeFile(path, [...many, record('bad', '')], { format, append })).rejects.toMatchObject({ code: 'no-residues' });
  expect([content(), readdirSync(folder)]).toEqual([TEXT, ['a.words']]);
});

test('a signal removes the unfinished file at once', async () => {
  const controller = new AbortController();
  const writer = createFileWriter(path, { format, signal: controller.signal });
  await writer.write(many);
  controller.abort();
  expect(readdirSync(folder)).toEqual(['a.words']);
  await expect(writer.close()).rejects.toMatchObject({ code: 'aborted' });
  expect(content()).toBe(TEXT);
});

test('appends, supplying a missing line end', async () => {
  writeFileSync(path, 'one ACGT');
  await writeFile(path, record('two', 'GGCC'), { format, append: true });
  expect(content()).toBe(TEXT);
  await expect(writeFile(path, [], { format, append: true, gzip: true })).rejects.toThrow('cannot append gzip to a plain file');
});

test('with flush, each record is in the file as soon as it is written', async () => {
  const [plain, packed] = [path, `${path}.gz`].map((file) => createFileWriter(file, { format, flush: true }));
  await Promise.all([plain!.write(record('a')), packed!.write(record('a'))]);
  expect(content()).toBe('a ACGT\n');
  expect(gunzipSync(readFileSync(`${path}.gz`), { finishFlush: constants.Z_SYNC_FLUSH }).toString()).toBe('a ACGT\n');
  await Promise.all([plain!.close(), packed!.close()]);
});

test.each(['.gz', '.bgz'])('compresses for the suffix %s', async (suffix) => {
  await writeFile(path, many, { format });
  await writeFile(path + suffix, many, { formats: [format] });
  expect(gunzipSync(readFileSync(path + suffix)).toString() === content()).toBe(true);
  expect(await readFile(path + suffix, { format }).toArray()).toHaveLength(many.length);
});

test('BGZF blocks give their own sizes, and the last is empty', async () => {
  await writeFile(`${path}.bgz`, many, { format });
  const file = readFileSync(`${path}.bgz`);
  let [at, size] = [0, 0];
  for (; at < file.length; at += size) size = file.readUInt16LE(at + 16) + 1;
  expect([at, size]).toEqual([file.length, 28]);
});

test.runIf(process.platform === 'linux')(
  'reports a full disk, and leaves no file open however reading or writing ends',
  async () => {
    writeFileSync(join(folder, 'cut.gz'), gzipSync(TEXT).subarray(0, 15));
    await writeFile(path, many, { format });
    const before = readdirSync('/proc/self/fd').length;
    await expect(writeFile('/dev/full', readFile(path, { format }), { format })).rejects.toThrow('no space left on device');
    await expect(writeFile(join(folder, 'no', 'x'), readFile(path, { format }), { format })).rejects.toMatchObject({
      code: 'io',
    });
    await expect(readFile(folder, { format }).toArray()).rejects.toMatchObject({ code: 'io' });
    await expect(readFile(join(folder, 'cut.gz'), { format }).toArray()).rejects.toMatchObject({ code: 'truncated' });
    for await (const first of readFile(path, { format })) if (first) break;
    await expect.poll(() => readdirSync('/proc/self/fd').length).toBe(before);
  },
);

test('BGZF that is cut between blocks is reported, however its bytes arrive', async () => {
  await writeFile(`${path}.bgz`, many.slice(0, 3000), { format });
  const whole = readFileSync(`${path}.bgz`);
  const cut = whole.subarray(0, -28);
  writeFileSync(`${path}.bgz`, cut);
  await expect(readFile(`${path}.bgz`, { format }).toArray()).rejects.toMatchObject({ code: 'truncated', offset: cut.length });
  for (const content of [inPieces(cut, 17), Buffer.concat([whole, cut]), Buffer.concat([cut, Buffer.alloc(512)])])
    await expect(read(content, { format }).toArray()).rejects.toThrow('lacks its end mark');
  expect(await read(inPieces(whole, 17), { format }).toArray()).toHaveLength(3000);
  expect(await read(Buffer.concat([whole, gzipSync(TEXT)]), { format }).toArray()).toHaveLength(3002);
});
