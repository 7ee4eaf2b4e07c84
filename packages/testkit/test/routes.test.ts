import { defineFormat, type Format, type FormatDefinition, type SeqRecord } from '@seq/core';
import { isSimdActive } from '@seq/core/kernel';
import { fasta } from '@seq/seqio-fasta';
import { expect, test } from 'vitest';
import { routeSuite } from '../src/index.js';

function run(flaw: Partial<FormatDefinition<SeqRecord>>) {
  const format: Format<SeqRecord> = defineFormat({ ...fasta, ...flaw });
  return routeSuite(format, { samples: { x: '>a b\nACGT\n>c\nGG\n' }, mutations: 10 })[0]!.run();
}

test('finds a packed writer that differs from the plain one', async () => {
  const createWriter: FormatDefinition<SeqRecord>['createWriter'] = (context) => ({
    write: fasta.createWriter!(context).write,
    writePacked: () => true,
  });
  await expect(run({ createWriter })).rejects.toThrow('converted to fasta');
});

test('finds a parser that differs with SIMD', async () => {
  const createParser: FormatDefinition<SeqRecord>['createParser'] = (context) => {
    const parser = fasta.createParser!(context);
    return { push: (bytes) => parser.push(bytes), end: () => void (isSimdActive() || parser.end()) };
  };
  await expect(run({ createParser })).rejects.toThrow('read with SIMD');
});
