import type { SeqError } from '@seq/core';
import { withoutSimd } from '@seq/core/toolkit';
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
#=GC RF          xxxxxxxxxx..xxxxxxxxxxx
//
`;
const MAF = `a score=1.5
s one.chr1 10 20 + 100 ACGTACGTAC--GTACGTACGT
s two.chr2  0 22 -  22 acgtnnnnacgggtacgtacgt
q two.chr2             9999999999999999999999
i two.chr2 C 0 C 0
e three    5 7 + 90 I

`;

async function outcome(text: string, format: string, size?: number) {
  const notes: string[] = [];
  const note = (error: SeqError) => void notes.push(error.message);
  const options = { format, onWarning: note, onInvalid: note };
  if (!size) return { all: withoutSimd(() => parse(text, options)), notes };
  const bytes = new TextEncoder().encode(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
  return { all: await read(new Blob(chunks).stream(), options).toArray(), notes };
}

test.each([
  ['stockholm', STOCKHOLM],
  ['maf', MAF],
])('%s read through the line index is as read line by line, sound or damaged', async (format, sample) => {
  const text = sample.repeat(4);
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(2),
    fc.constantFrom('', ' ', '\t', '\n', '-', '_', '7', 'a', 'é', '#', '/', '*'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), fc.integer({ min: 30, max: 1500 }), async (edits, size) => {
      const damaged = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text);
      expect(await outcome(damaged, format, size)).toEqual(await outcome(damaged, format));
    }),
    { numRuns: 200 },
  );
});

test('a limit is reported at its line, after lines that were read from the index', () => {
  const text = `${MAF.repeat(3000)}a\ns one 0 600000 + 600000 ${'A'.repeat(600_000)}\n`;
  expect(faultOf(text, { limits: { maxLineLength: 550_000 } })).toMatchObject({ code: 'limit-exceeded', line: 21_002 });
});
