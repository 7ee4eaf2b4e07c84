import { defineFormat, type Format, type FormatDefinition, SeqError, type SeqRecord } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import { expect, test } from 'vitest';
import { formatSuite } from '../src/index.js';

async function failures(flaw: Partial<FormatDefinition<SeqRecord>>) {
  const format: Format<SeqRecord> = defineFormat({ ...fasta, ...flaw });
  const failed: string[] = [];
  for (const { name, run } of formatSuite(format, { samples: { x: '>a b\nACGT\n>c\nGG\n' } }))
    await run().catch(() => failed.push(name.slice(9)));
  return failed;
}

const failingWith = (error: Error): Partial<FormatDefinition<SeqRecord>> => ({
  createParser: (context) =>
    fasta.createParser!({
      ...context,
      reject() {
        throw error;
      },
    }),
});

test('passes a sound format', async () => {
  expect(await failures({})).toEqual([]);
});

test('finds a parser that keeps a view of its chunks', async () => {
  const createParser: FormatDefinition<SeqRecord>['createParser'] = (context) => {
    const [parser, chunks] = [fasta.createParser!(context), [] as Uint8Array[]];
    return { push: (bytes) => void chunks.push(bytes), end: () => (parser.push(Buffer.concat(chunks)), parser.end()) };
  };
  expect(await failures({ createParser })).toContain('reads the same wherever chunks are cut');
});

test('finds a writer that loses something', async () => {
  const found = await failures({
    createWriter: ({ output }) => ({ write: ({ id, residues }) => output(`>${id}\n${residues}\n`) }),
  });
  expect(found).toEqual(['is the same after writing and reading back']);
});

test('finds a detector that misses', async () => {
  expect(await failures({ detect: () => 'no' })).toEqual(['is detected']);
});

test.each([new TypeError('oops'), new SeqError('syntax', 'somewhere')])('finds the error %s', async (error) => {
  expect(await failures(failingWith(error))).toEqual(['gives items or a coded error when damaged']);
});
