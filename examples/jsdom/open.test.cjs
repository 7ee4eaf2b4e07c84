const { gzipSync } = require('node:zlib');
const { read } = require('@seq/core');
const { fasta } = require('@seq/seqio-fasta');

test.each([
  ['plain', '>a\nACGT\n'],
  ['gzipped', gzipSync('>a\nACGT\n')],
])("jsdom's File is read, %s", async (_, content) => {
  expect(navigator.userAgent).toContain('jsdom');
  const records = await read(new File([content], 'a.fasta'), { formats: [fasta] }).toArray();
  expect(records.map(({ id, residues }) => [id, residues])).toEqual([['a', 'ACGT']]);
});
