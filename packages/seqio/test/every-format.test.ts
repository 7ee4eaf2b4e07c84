import { readFileSync } from 'node:fs';
import { formats as alignmentFormats, parse as parseAlignments } from '@seq/alignio';
import { defineFormat, type Format, SeqRecord, Sequence, serialize } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { formats, parse, stringify } from '../src/index.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const piece = parse(example('plasmid.gb'))[0]!.truncate(1, 240);
const record = new SeqRecord({ ...piece, residues: piece.residues.toUpperCase(), quality: Array(piece.length).fill(30) });
const [alignment] = parseAlignments(example('family.aln'));

const all = [...formats, ...alignmentFormats] as Format<unknown>[];
const samples = all
  .filter((format) => format.createWriter)
  .map((format) => ({ format, bytes: serialize([format.kind === 'sequence' ? record : alignment], { format }) }));

// MUTATIONS and SEED ask for a longer run, or another.
const effort = { mutations: Number(process.env.MUTATIONS ?? 60), seed: Number(process.env.SEED ?? 1) };

describe.each(samples.filter(({ format }) => format.createParser))('what $format.name writes', ({ format, bytes }) => {
  const checks = formatSuite(format, {
    samples: { [`x${format.suffixes[0] ?? ''}`]: bytes },
    rivals: all.filter(({ kind }) => kind === format.kind),
    ...effort,
  });
  for (const { name, run } of checks.filter((check) => /damaged|detected/.test(check.name))) test(name, run);

  test("gives every other format's parser a result or a coded error", () => {
    const crashes = all.flatMap((other) => {
      try {
        parse(bytes, { format: other as Format<SeqRecord> });
        return [];
      } catch (error) {
        return (error as Error).name === 'SeqError' ? [] : [`${other.name}: ${error}`];
      }
    });
    expect(crashes).toEqual([]);
  });
});

test.each(
  Object.entries({
    fasta: 'fasta fast seq fa fsa nt aa fna faa',
    genbank: 'gb gbank genbank gbk gbs gbff ape',
    embl: 'embl ebl emb dat',
    swiss: 'swiss sp',
    fastq: 'fastq fq',
    raw: 'txt',
    phd: 'phd phred',
    bsml: 'bsm bsml',
    abi: 'abi ab1',
    scf: 'scf',
    pir: 'pir',
    gcg: 'gcg',
    ace: 'ace',
  }),
)('%s has the suffixes that people use', (name, suffixes) => {
  expect(formats.find((format) => format.name === name)?.suffixes).toEqual(
    expect.arrayContaining(suffixes.split(' ').map((suffix) => `.${suffix}`)),
  );
});

// A list of features refuses a file that has none.
test.each(formats.filter((format) => format.createWriter && format.name !== 'qual').filter(({ name }) => name !== 'feature-tsv'))(
  '$name takes a sequence as it takes a record',
  (format) => {
    const fields = { id: 'one', residues: 'ATGGCC' };
    const options = { format, formatOptions: 'fillQuality' in format.options ? { fillQuality: 30 } : undefined };
    expect(serialize([new Sequence(fields)], options)).toEqual(serialize(new SeqRecord(fields), options));
  },
);

test("a plugin's own kind of item reaches its writer as it is", () => {
  const item = { name: 'helix', residues: 'ACD' };
  const seen: unknown[] = [];
  serialize(item, {
    format: defineFormat<typeof item>({ name: 'mine', createWriter: () => ({ write: (one) => seen.push(one) }) }),
  });
  expect(seen[0]).toBe(item);
});

test("an alignment's row is written as a record, under its range", () => {
  const row = alignment!.rows[0]!.truncate(3, 8);
  expect(parse(serialize([row], { format: 'genbank', formats }))[0]!.id).toBe(row.name);
});

describe('a plugin beside a format that was added later', () => {
  const BED = 'chr1\t0\t5\tsite\n';
  const plugin = (more: object) =>
    defineFormat<SeqRecord>({
      name: 'sites',
      createParser: ({ emit }) => ({ push() {}, end: () => emit(new SeqRecord({ id: 'ours', residues: 'A' })) }),
      createWriter: ({ output }) => ({ write: () => output('ours') }),
      ...more,
    });

  test.each([
    ['its name', { name: 'bed' }, { format: 'bed' }],
    ['its alias', { aliases: ['tab'] }, { format: 'tab' }],
    ['its suffix', { suffixes: ['.bed'] }, { source: 'a.bed' }],
    ['a suffix of its own', { suffixes: ['.sites'] }, { source: 'a.sites' }],
    ['a file that both detect', { detect: () => 'likely' }, {}],
    ['a file that its namesake detects', { name: 'bed', detect: () => 'possible' }, {}],
  ])('keeps %s', (_, definition, options) => {
    const mine = plugin(definition);
    expect(parse(BED, { formats: [...formats, mine], ...options })[0]!.id).toBe('ours');
    expect(parse(BED, { formats: [mine, ...formats], ...options })[0]!.id).toBe('ours');
  });

  test('writes under its name, and leaves other files alone', () => {
    const [record] = parse(BED, { formats: [...formats, plugin({ suffixes: ['.sites'] })], source: 'a.bed' });
    expect(record!.id).toBe('chr1');
    expect(stringify(record!, { formats: [...formats, plugin({ name: 'gtf' })], format: 'gtf' })).toBe('ours');
  });
});
