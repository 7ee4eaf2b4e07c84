// Tidy genes take a route of their own. The general reader and writer, which run without SIMD, are its reference.
import { type Feature, geneModel, parse, read, type SeqError, SeqRecord, stringify, write } from '@seq/core';
import { withoutSimd } from '@seq/core/kernel';
import { deferredOf, transcriptIdOf } from '@seq/core/toolkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attachSequences, gff3, gtf } from '../src/index.js';
import { annotation, type Dialect } from './annotations.js';

const FORMATS = { gff3, gtf };

function watching() {
  const messages: string[] = [];
  const note = ({ message }: SeqError) => void messages.push(message);
  return { messages, options: { onWarning: note, onInvalid: note } };
}

function eagerly(text: string, dialect: Dialect, copies = 1) {
  const { messages, options } = watching();
  const records = Array.from({ length: copies }, () => parse(text, { format: FORMATS[dialect], ...options })).flat();
  return { records, written: stringify(records, { format: gff3, ...options }), messages };
}

async function deferred(text: string, dialect: Dialect, options: object = watching().options) {
  const records: SeqRecord[] = [];
  for await (const batch of read(text, { format: FORMATS[dialect], ...options }).batches(undefined, { defersFeatures: true }))
    records.push(...batch.items());
  return records;
}

async function copied(text: string, dialect: Dialect, copies = 1) {
  const { messages, options } = watching();
  const records: SeqRecord[] = [];
  for (let copy = 0; copy < copies; copy++) records.push(...(await deferred(text, dialect, options)));
  const written = stringify(records, { format: gff3, ...options });
  return { written, messages, isCopied: records.some(deferredOf) };
}

const transcriptIds = (features: readonly Feature[], type: string) => {
  const model = geneModel({ features });
  return features.filter((one) => one.type === type).map((one) => [one, model.transcriptsOf(one).map(({ id }) => id)] as const);
};

describe.each(['gff3', 'gtf'] as const)('%s', (dialect) => {
  // After a change to either route, run it once with some 20,000.
  const numRuns = Number(process.env.TIDY_RUNS ?? 400);

  test('records, warnings and the GFF3 that is written are those of the general route', async () => {
    let copiedCount = 0;
    await fc.assert(
      fc.asyncProperty(annotation(dialect), fc.constantFrom(1, 1, 1, 2), async (text, copies) => {
        const { records, written, messages } = withoutSimd(() => eagerly(text, dialect, copies));
        expect(eagerly(text, dialect, copies)).toEqual({ records, written, messages });
        const { isCopied, ...result } = await copied(text, dialect, copies);
        expect(result).toEqual({ written, messages });
        if (isCopied) copiedCount++;
      }),
      { numRuns },
    );
    expect(copiedCount).toBeGreaterThan(numRuns / 4);
  });

  test('a part of the features has the links that the gene model gives among all', async () => {
    let codingCount = 0;
    await fc.assert(
      fc.asyncProperty(annotation(dialect), fc.constantFrom('CDS', 'exon', 'gene'), async (text, type) => {
        for (const record of await deferred(text, dialect)) {
          const { features } = deferredOf(record) ?? {};
          if (!features) continue;
          expect(
            transcriptIds(
              features.build((key) => key === type),
              type,
            ),
          ).toEqual(transcriptIds(record.features, type));
          const coding = features.codingFeatures((key) => key === 'CDS');
          if (!coding) continue;
          const found = [...coding].map(({ cds, rna }) => [
            cds,
            [(rna && transcriptIdOf(rna)) || cds.get('transcript_id') || undefined],
          ]);
          expect(found).toEqual(transcriptIds(record.features, 'CDS'));
          codingCount += found.length;
        }
      }),
      { numRuns },
    );
    expect(codingCount).toBeGreaterThan(numRuns / 8);
  });
});

const geneText = (number: number, exonCount: number, note = 'n') => {
  const [start, end] = [number * 100_000 + 1, number * 100_000 + exonCount * 10 - 4];
  const line = (type: string, from: number, to: number, pairs: string) =>
    `c\tx\t${type}\t${from}\t${to}\t.\t+\t${type === 'CDS' ? 0 : '.'}\t${pairs}\n`;
  const parts = Array.from({ length: exonCount }, (_, at) =>
    ['exon', 'CDS'].map((type) => line(type, start + 10 * at, start + 10 * at + 5, `Parent=t${number}`)).join(''),
  );
  const head =
    line('gene', start, end, `ID=g${number};Note=${note}`) + line('mRNA', start, end, `ID=t${number};Parent=g${number}`);
  return head + parts.join('');
};

test.each([
  ['many genes', Array.from({ length: 1500 }, (_, at) => geneText(at, 1 + (at % 7))).join('')],
  ['a gene that fills several blocks', geneText(0, 2) + geneText(1, 9000) + geneText(2, 2)],
  ['a line longer than a block', geneText(0, 2) + geneText(1, 2, 'n'.repeat(300_000)) + geneText(2, 2)],
  ['lines that are all unlike', Array.from({ length: 700 }, (_, at) => geneText(at, 1, `n;name${at}=v`)).join('')],
])('%s are cut into blocks without a trace', async (_, text) => {
  const { written, messages } = withoutSimd(() => eagerly(text, 'gff3'));
  expect(messages).toEqual([]);
  expect(await copied(text, 'gff3')).toEqual({ written, messages, isCopied: true });
});

test('a bad line after tidy genes is reported by its number', () => {
  const text = `${Array.from({ length: 1500 }, (_, at) => `${geneText(at, 2)}###\n`).join('')}c\tx\tgene\t1\tnine\t.\t+\t.\tID=z\n`;
  expect(() => parse(text, { format: gff3 })).toThrow(expect.objectContaining({ code: 'syntax', line: 10_501 }));
});

test('only a reader of batches that asks for it gets features that are put off', async () => {
  const text = geneText(0, 2);
  const [plain] = await read(text, { format: gff3 }).toArray();
  expect(Object.getOwnPropertyDescriptor(plain, 'features')!.value).toHaveLength(5);
  expect(await deferred(text, 'gff3', { map: (one: SeqRecord) => deferredOf(one) ?? 'plain' })).toEqual(['plain']);
  const [record] = await deferred(text, 'gff3');
  expect(deferredOf(record!)).toBeDefined();
  expect(record).toEqual(plain);
  expect(structuredClone((await deferred(text, 'gff3'))[0])).toEqual(structuredClone(plain));
});

test('features that were edited in place are written as they then are', async () => {
  const [record] = await deferred(geneText(0, 2), 'gff3');
  (record!.features as Feature[]).length = 1;
  const chunks: Uint8Array[] = [];
  await write(new WritableStream({ write: (chunk: Uint8Array) => void chunks.push(chunk.slice()) }), record!, { format: gff3 });
  expect(Buffer.concat(chunks).toString()).toBe('##gff-version 3\nc\tx\tgene\t1\t16\t.\t+\t.\tID=g0;Note=n;locus_tag=g0\n');
});

test.each([false, true])('residues are attached without building the features (circular: %s)', async (circular) => {
  const text = geneText(0, 2);
  const genome = [new SeqRecord({ id: 'c', residues: 'ACGT'.repeat(5), circular })];
  const { value: plain } = await attachSequences(parse(text, { format: gff3 }), genome).next();
  const { value: record } = await attachSequences(await deferred(text, 'gff3'), genome).next();
  expect(deferredOf(record)).toBeDefined();
  expect(stringify([record], { format: gff3 })).toBe(stringify([plain], { format: gff3 }));
  expect(record).toEqual(plain);
});

/** Lines whose first seven columns after the source are parted by spaces. */
const linesOf = (...lines: string[]) =>
  lines
    .map((line) =>
      line.startsWith('#') ? `${line}\n` : `c\t${line.replace(/^(\S+ ){7}/, (head) => head.replaceAll(' ', '\t'))}\n`,
    )
    .join('');
const TWO_GENES = ['x gene 1 9 . + . ID=g', 'x gene 1 9 . + . ID=h;partial=true'];

test.each<[string, Dialect, string]>([
  ['values with no names', 'gff3', linesOf('x gene 1 9 . + . ID=g', `x gene 1 9 . + . ${'=a;'.repeat(70_000)}`)],
  ['two warnings on one line', 'gff3', linesOf('##sequence-region c 1 50', 'x CDS 1 90 . + . ID=a', 'x gene 1 9 . + . ID=g')],
  ['a second origin', 'gff3', linesOf(...TWO_GENES, 'x polypeptide 1 9 . + . ID=p;Derives_from=h,g;Note=')],
  [
    'a parent behind a placeholder',
    'gff3',
    linesOf(...TWO_GENES, 'seqio mRNA 1 9 . + . ID=m;derived=true;stated_parent=g', 'x promoter 1 9 . + . Parent=m'),
  ],
  [
    'a gene with the name of a transcript that has an ID',
    'gtf',
    linesOf('x gene 1 9 . + . gene_id "X";', 'x transcript 11 19 . + . gene_id "Y"; transcript_id "X"; ID "z";'),
  ],
  [
    'more names of attributes than are remembered',
    'gff3',
    linesOf(
      'x CDS 1 3 . + 0 ID=a;Name=n',
      ...Array.from({ length: 10_100 }, (_, at) => `x gene 1 9 . + . k${at}=v`),
      'x CDS 31 33 . + 0 ID=b;Name=n',
      'x CDS 41 43 . + 0 ID=b;Name=n;Note=z',
    ),
  ],
])('the routes agree on %s', async (_, dialect, text) => {
  const { written, messages } = withoutSimd(() => eagerly(text, dialect));
  expect(await copied(text, dialect)).toMatchObject({ written, messages });
});

test('a record that the writer refuses leaves its IDs free', async () => {
  const gene = linesOf('x gene 1 4 . + . ID=g');
  const records = [...(await deferred(`${gene}##FASTA\n>c words\nACGT\n`, 'gff3')), ...(await deferred(`d${gene}`, 'gff3'))];
  const options = { format: gff3, formatOptions: { sequences: false }, strict: true, onInvalid: () => {} };
  expect(stringify(records, options)).toBe('##gff-version 3\ndc\tx\tgene\t1\t4\t.\t+\t.\tID=g;locus_tag=g\n');
});

test('CDSs are not given alone if another key is wanted too', async () => {
  const [record] = await deferred(linesOf('x gene 1 9 . + . ID=g', 'x CDS 1 9 . + 0 Parent=g;gbkey=cds'), 'gff3');
  expect(deferredOf(record!)!.features.codingFeatures((key) => key.toLowerCase() === 'cds')).toBeUndefined();
});
