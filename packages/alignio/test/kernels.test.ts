import type { SeqError } from '@seq/core';
import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, read } from '../src/index.js';
import { faultOf } from './support.js';

const STOCKHOLM = `# STOCKHOLM 1.0
#=GF ID  made-up
#=GS one/3-22 AC X1.1
#=GS two      DE a row  of bases
one/3-22         ACGTACGTAC..GTACGTAC-GT
#=GR one/3-22 PP 9999999999..88888888.77
two              acgunnnnacRYgtacgtac-gt
#=GR two      PP 9999999999..88888888.77
#=GR two      SS HHHHHHHHHH..EEEEEEEE.CC
#=GC RF          xxxxxxxxxx..xxxxxxxxxxx

one/3-22         ..
#=GR one/3-22 PP ..
two              ac
#=GR two      PP 99
#=GR two      SS CC
#=GC RF          xx
//
`;
const PFAM = 'one/3-22 ACGTACGTAC..GTACGTAC-GT\ntwo      acgunnnnacRYgtacgtac-gt\n';
const MAF = `a score=1.5
s one.chr1 10 20 + 100 ACGTACGTAC--GTACGTACGT
s two.chr2  0 22 -  22 acgtnnnnacgggtacgtacgt
q two.chr2             9999999999999999999999
i two.chr2 C 0 C 0
s four 214748364 22 + 214748399 acgtnnnnacgggtacgtacgt
i four N 0 I 12
e three    5 7 + 90 I

`;

async function outcome(text: string, format: string, size?: number, limits = {}) {
  const notes: string[] = [];
  const note = (error: SeqError) => void notes.push(error.message);
  const options = { format, limits, onWarning: note, onInvalid: note };
  if (!size) return { all: withoutSimd(() => parse(text, options)), notes };
  const bytes = new TextEncoder().encode(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
  return { all: await read(new Blob(chunks).stream(), options).toArray(), notes };
}

test.each([
  ['stockholm', STOCKHOLM],
  ['pfam', PFAM],
  ['maf', MAF],
])('%s read through its kernel is as read line by line, sound or damaged', async (format, sample) => {
  const text = sample.repeat(4);
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(2),
    fc.constantFrom('', ' ', '\t', '\n', '-', '_', '7', 'a', 'é', '#', '/', '*', '\x7f', '\0', 'two', '\ntwo AC\n'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), fc.integer({ min: 30, max: 1500 }), async (edits, size) => {
      const damaged = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text);
      expect(await outcome(damaged, format, size)).toEqual(await outcome(damaged, format));
    }),
    { numRuns: Number(process.env.RUNS ?? 200) },
  );
  expect(isSimdActive()).toBe(true);
});

test('a limit is reported at its line, after lines that were taken by a kernel', () => {
  const text = `${MAF.repeat(3000)}a\ns one 0 600000 + 600000 ${'A'.repeat(600_000)}\n`;
  expect(faultOf(text, { limits: { maxLineLength: 550_000 } })).toMatchObject({ code: 'limit-exceeded', line: 27_002 });
});

test.each([
  ['stockholm', STOCKHOLM],
  ['maf', MAF],
])('the limit on the size of a %s alignment is met at the same line with and without a kernel', async (format, sample) => {
  const text = sample.repeat(2) + sample.replaceAll('two', 'a-longer-name') + sample;
  const result = (size: number | undefined, maxRecordSize: number) =>
    outcome(text, format, size, { maxRecordSize }).catch((error: SeqError) => error.message);
  expect(await result(5000, sample.length)).toMatch(/line \d+: the size of a record/);
  for (let limit = sample.length - 20; limit < sample.length + 120; limit += 7)
    expect(await result(5000, limit)).toEqual(await result(undefined, limit));
});

/** Over 3 MB, in two blocks. */
function largeStockholm() {
  const rows = Array.from({ length: 4000 }, (_, at) => [`row${at}`, `${'ACDEF'[at % 5]}.-k`.repeat(50)]);
  const block = rows.map(([name, residues]) => `${name} ${residues}\n#=GR ${name} PP ${'9..7'.repeat(50)}\n`).join('');
  return `# STOCKHOLM 1.0\n${block}\n${block}//\n`;
}

test('a large alignment, a fault in it, and a small one after it are as read line by line', async () => {
  const large = largeStockholm();
  const text = large + STOCKHOLM + large.replace(/\n(row3999 .*\n.*\n\/\/)/, '\n@ @\n$1') + STOCKHOLM;
  const [found, expected] = [await outcome(text, 'stockholm', 100_000), await outcome(text, 'stockholm')];
  expect(found.all.map(({ rows, columnCount }) => [rows.length, columnCount])).toEqual([
    [4000, 400],
    [2, 25],
    [2, 25],
  ]);
  expect(found.notes).toEqual(expected.notes);
  expect(JSON.stringify(found.all) === JSON.stringify(expected.all)).toBe(true);
});

test.each(['', '# STOCKHOLM 1.0\n', `${STOCKHOLM}# STOCKHOLM 1.0\none AC`])(
  'a large alignment arrives before a fault in the source',
  async (rest) => {
    async function* input() {
      yield largeStockholm() + rest;
      throw new Error('connection lost');
    }
    const reader = read(input(), { format: 'stockholm' });
    expect((await reader.read())?.rows.length).toBe(4000);
    if (rest.endsWith('AC')) expect((await reader.read())?.rows.length).toBe(2);
    await expect(reader.read()).rejects.toThrow('connection lost');
  },
);

test('a line that is too long is found at its place within a large alignment', () => {
  const text = largeStockholm().replace('//', `long ${'A'.repeat(2000)}`);
  expect(faultOf(text, { limits: { maxLineLength: 1000 } })).toMatchObject({ code: 'limit-exceeded', line: 16_003 });
});

test('the MAF blocks before a line that is too long arrive, wherever chunks are cut', async () => {
  const text = `a\ns x 0 1 + 1 A\na\ns ${'x'.repeat(50)}\n`;
  for (let size = 1; size < 30; size++) {
    const reader = read(text.match(new RegExp(`[^]{1,${size}}`, 'g'))!, { format: 'maf', limits: { maxLineLength: 30 } });
    expect((await reader.read())?.rows.length).toBe(1);
    await expect(reader.read()).rejects.toMatchObject({ code: 'limit-exceeded', line: 4 });
  }
});

test('rows that change places in a late block are told apart by any one letter of their names', () => {
  for (let length = 1; length <= 13; length++) {
    for (let at = 0; at < length; at++) {
      const [one, two] = ['x', 'y'].map((letter) => 'n'.repeat(at) + letter + 'n'.repeat(length - at - 1));
      const usual = `first-row G\n${one} A\n${two} C\n\n`;
      const [alignment] = parse(`# STOCKHOLM 1.0\n${usual.repeat(3)}first-row G\n${two} C\n${one} A\n//\n`);
      expect(alignment!.rows.map(({ residues }) => residues)).toEqual(['GGGG', 'AAAA', 'CCCC']);
    }
  }
});
