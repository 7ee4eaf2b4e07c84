import { createWriter, Feature, geneModel, parse, read, SeqRecord, stringify, translateFeature } from '@seq/core';
import { readFile, writeFile } from '@seq/core/node';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { expect, it } from 'vitest';

const record = new SeqRecord({ id: 'a', residues: 'ATGTAA', features: [new Feature({ type: 'CDS', location: '1..6' })] });
const clone = structuredClone(record);
const nothing = undefined as never;

it.each<[() => unknown, string]>([
  [() => read('>a', nothing), '{ format: genbank }'],
  [() => parse('>a', nothing), '{ format: genbank }'],
  [() => parse('>a', fasta as never), '{ format: genbank }'],
  [() => parse('>a', { formats: fasta as never }), '{ formats: [genbank, fasta] }'],
  [() => parse('>a', { format: [fasta] as never }), '{ formats: [genbank, fasta] }'],
  [() => readFile('a.fa', nothing), '{ format: genbank }'],
  [() => stringify([record], nothing), '{ format: genbank }'],
  [() => createWriter(new WritableStream(), nothing), '{ format: genbank }'],
  [() => writeFile('a.fa', [record], nothing), '{ format: genbank }'],
  [() => stringify([clone], { format: genbank }), 'recordFromJSON()'],
  [() => translateFeature(clone, clone.features[0]!), 'recordFromJSON()'],
  [() => geneModel(clone), 'recordFromJSON()'],
])('a wrong shape gets a coded error that shows the right one: %s', async (run, text) => {
  await expect(async () => run()).rejects.toMatchObject({ code: 'invalid-argument', message: expect.stringContaining(text) });
});
