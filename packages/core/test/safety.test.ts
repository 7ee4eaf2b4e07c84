import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chownSync,
  createReadStream,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { read } from '../src/index.js';
import { createFileWriter, FileGroup, readFile, writeBytes, writeFile } from '../src/node.js';
import { format, record, TEXT } from './words.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'seq-safety-'));
  path = join(folder, 'a.words');
  writeFileSync(path, TEXT);
});
afterEach(() => rmSync(folder, { recursive: true }));

const content = (file = path) => readFileSync(file, 'utf8');
const lines = (count: number) => Array.from({ length: count }, (_, index) => `r${index} ${'ACGT'.repeat(250)}\n`).join('');
const LARGE = lines(1500);

describe.each([
  ['readFile', () => readFile(path, { format })],
  ['a stream', () => read(createReadStream(path), { format })],
  [
    'a reader that is made later',
    async function* () {
      yield* readFile(path, { format });
    },
  ],
])('a file that is read through %s', (_, items) => {
  test.each([
    [{ flush: true }, 1],
    [{ append: true }, 2],
    [{ append: true, flush: true }, 2],
  ])('is written right with %j', async (options, copies) => {
    writeFileSync(path, LARGE);
    await writeFile(path, items(), { format, ...options });
    expect([content() === LARGE.repeat(copies), readdirSync(folder)]).toEqual([true, ['a.words']]);
  });
});

describe('append', () => {
  const append = (file: string) => writeFile(file, record('z', 'TT'), { format, append: true });

  test.each([
    ['a small file', () => gzipSync('one ACGT'), () => 'one ACGT\n'],
    ['many members', () => Buffer.concat([lines(5000), 'x A', ''].map((text) => gzipSync(text))), () => `${lines(5000)}x A\n`],
    ['one long member', () => gzipSync(lines(5000).trim(), { level: 0 }), () => lines(5000)],
    ['a file that has it', () => gzipSync(TEXT), () => TEXT],
  ])('supplies the last line end of gzip: %s', async (_, packed, before) => {
    writeFileSync(`${path}.gz`, packed());
    await append(`${path}.gz`);
    expect(String(gunzipSync(readFileSync(`${path}.gz`))) === `${before()}z TT\n`).toBe(true);
  });

  test.each([
    ['a.gz', gzipSync(TEXT).subarray(0, -3), 'ends early'],
    ['a', Buffer.from(TEXT, 'utf16le'), 'UTF-16'],
    ['a', Buffer.from('prose\n'), 'holds something else'],
    ['a', Buffer.from('BZh91AY&SY'), 'to a bzip2 file'],
  ])('leaves alone a file that it would not continue (%#)', async (name, bytes, message) => {
    writeFileSync(join(folder, name), bytes);
    await expect(append(join(folder, name))).rejects.toThrow(message);
    expect(readFileSync(join(folder, name))).toEqual(bytes);
  });

  test('continues BGZF as BGZF', async () => {
    await writeFile(`${path}.bgz`, record('a'), { format });
    const bgzf = readFileSync(`${path}.bgz`);
    writeFileSync(`${path}.gz`, bgzf);
    await append(`${path}.gz`);
    expect(readFileSync(`${path}.gz`).subarray(-28)).toEqual(bgzf.subarray(-28));
  });

  test.each(['abort', 'close'])("keeps another program's records on %s, also in a new file", async (ending) => {
    rmSync(path);
    const writer = createFileWriter(path, { format, append: true });
    await writer.write(record('ours'));
    await writer.flush();
    appendFileSync(path, TEXT);
    await writer[ending]();
    expect(content()).toBe(ending === 'abort' ? TEXT : `${TEXT}ours ACGT\n`);
  });
});

// Only root can give a file away.
test.runIf(process.getuid?.() === 0)('a replaced file keeps its owner and group', async () => {
  chownSync(path, 1234, 5678);
  await writeFile(path, record('a'), { format });
  expect(statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
});

test('a foreign suffix is refused unless the format is named', async () => {
  for (const name of ['x.bam', 'x.words.xz']) {
    await expect(writeFile(join(folder, name), [], { formats: [format] })).rejects.toMatchObject({ code: 'unknown-format' });
    await writeFile(join(folder, name), [], { format });
  }
  await writeFile(join(folder, 'x.bam'), [], { formats: [{ ...format, suffixes: ['.bam'] }] });
});

test('a group of files appears at once, or is taken back whole', async () => {
  const [added, fresh, blocked] = ['added', 'fresh', 'blocked'].map((name) => join(folder, name));
  writeFileSync(added, TEXT);
  async function prepared() {
    const group = new FileGroup();
    await writeFile(added, record('a'), { format, group, append: true });
    for (const file of [path, fresh, blocked]) await writeBytes(file, ['new'], { group });
    expect([content(), content(added)]).toEqual([TEXT, TEXT]);
    return group;
  }
  const failing = await prepared();
  mkdirSync(blocked);
  expect(() => failing.commit()).toThrow('cannot write');
  expect([content(), content(added), readdirSync(folder)]).toEqual([TEXT, TEXT, ['a.words', 'added', 'blocked']]);
  rmSync(blocked, { recursive: true });
  (await prepared()).commit();
  expect([content(), content(added), readdirSync(folder).length]).toEqual(['new', `${TEXT}a ACGT\n`, 4]);
});

test('gzip is one member, whose size follows the level', async () => {
  writeFileSync(path, LARGE);
  const sizes = [];
  for (const gzipLevel of [0, 1, 9]) {
    await writeFile(`${path}.gz`, readFile(path, { format }), { format, gzipLevel });
    const file = readFileSync(`${path}.gz`);
    // Raw inflation stops at the end of the first member.
    expect([String(gunzipSync(file)) === LARGE, inflateRawSync(file.subarray(10)).length]).toEqual([true, LARGE.length]);
    sizes.push(file.length);
  }
  expect(sizes[0] > LARGE.length && sizes[1] > sizes[2]).toBe(true);
  await expect(writeFile(`${path}.gz`, [], { format, gzipLevel: 10 })).rejects.toThrow('from 0 to 9');
});

test('a program that keeps more records than fit in memory gets limit-exceeded', () => {
  writeFileSync(path, 'r ACGT\n'.repeat(2_000_000));
  const from = (name: string) => JSON.stringify(new URL(name, import.meta.url).href);
  const program = `import { readFile } from ${from('../src/node.ts')}; import { format } from ${from('words.ts')};
    await readFile(process.argv[1], { format }).toArray().catch(({ code }) => console.log(code));`;
  const args = ['--import', 'tsx', '--max-old-space-size=96', '--input-type=module', '-e', program, path];
  expect(String(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))).toBe('limit-exceeded\n');
}, 60_000);
