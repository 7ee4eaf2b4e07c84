import { Alignment } from '@seq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formats, read } from '../src/index.js';
import { samples } from './samples.js';
import { load, of, save, shown } from './support.js';

// A2M and A3M give letter case a meaning, and so change it.
const CASED = ['a2m', 'a3m'];
const writable = formats.filter(({ name, createWriter }) => createWriter && !CASED.includes(name)).map(({ name }) => name);
const through = (alignment: Alignment, format: string, options = {}) =>
  load(save(alignment, format, options).text, { format }).first;
const dashed = ({ rows }: Alignment) => rows.map(({ residues }) => residues.replace(/[.~=]/g, '-'));
const facts = (alignment: Alignment) => [
  alignment.rows.map(({ name, strand }) => [name, strand]),
  dashed(alignment),
  alignment.alphabet,
];

const family = of(
  ['sp|P1|A_LONG_NAME/11-143', 'MKV-LIWEQQ*PLDEFGHIKLMNPQRSTVWYACDEF'.repeat(4).slice(0, 137)],
  ['b.2/133-1', 'mkvaLIW.QQXPLDEFGHIKLMNPQRSTVWYACDEF'.repeat(4).slice(0, 137)],
  ['3', `${'-'.repeat(130)}MKVLIWE`],
);

test.each(writable)('%s converts to every writable format', (from) => {
  const start = through(family, from);
  for (const to of writable) expect(facts(through(start, to)), to).toEqual(facts(family));
});

test.each(writable)('every sample keeps its residues in %s', (to) => {
  for (const text of Object.values(samples).flatMap(Object.values)) {
    for (const alignment of load(text).all) expect(dashed(through(alignment, to))).toEqual(dashed(alignment));
  }
});

const awkward = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 12 }),
  fc.string({ maxLength: 12 }),
  fc.constantFrom(
    '',
    '//',
    '#=GC',
    '>',
    ';',
    ';;',
    '1',
    '10',
    'a',
    'A',
    'a b',
    'a_b',
    '*',
    'a\nb',
    'CLUSTAL',
    'MSF:',
    'end',
    '=',
    '&',
    'x/9-3',
  ),
);
const fields = fc.array(
  fc.tuple(fc.oneof(awkward, fc.constantFrom('comment', 'WT', 'Title', 'AC', 'header', 'context', 'emptyRow')), awkward),
  { maxLength: 2 },
);
const anyAlignment = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.constantFrom('ACGT-', 'MKLEF*?-.~', '01-', '-.A'))
  .chain(([width, symbols]) => {
    const text = (units: string) => fc.string({ unit: fc.constantFrom(...units), minLength: width, maxLength: width });
    const columnAnnotations = fc.array(fc.tuple(fc.constantFrom('SS', 'RF', 'quality', 'seq_cons', 'Label'), text('<>&. x')), {
      maxLength: 1,
    });
    const row = fc.record({ id: awkward, description: awkward, residues: text(symbols), annotations: fields, columnAnnotations });
    return fc
      .record({ id: awkward, annotations: fields, columnAnnotations, rows: fc.array(row, { minLength: 1, maxLength: 4 }) })
      .map((given) => new Alignment(given));
  });

test.each(writable)('%s reads back what it writes, whatever the names and annotations', (format) => {
  fc.assert(
    fc.property(anyAlignment, (alignment) => void expect(dashed(through(alignment, format))).toEqual(dashed(alignment))),
    { numRuns: 100 },
  );
});

test.each(CASED)('%s reads back every residue in upper case', (format) => {
  const letters = ({ rows }: Alignment) => rows.map(({ residues }) => residues.replace(/[-.~=]/g, '').toUpperCase());
  fc.assert(
    fc.property(anyAlignment, (alignment) => void expect(letters(through(alignment, format))).toEqual(letters(alignment))),
  );
  expect(dashed(through(family, format))).toEqual(dashed(family).map((text) => text.toUpperCase()));
});

test('PHYLIP reads back in every layout', () => {
  const options = fc.record({
    layout: fc.constantFrom('auto', 'interleaved', 'sequential'),
    strictNames: fc.boolean(),
    lineWidth: fc.nat(30),
  });
  fc.assert(
    fc.property(
      anyAlignment,
      options,
      (alignment, set) => void expect(dashed(through(alignment, 'phylip', set))).toEqual(dashed(alignment)),
    ),
    { numRuns: 100 },
  );
});

test('a writer says once what it leaves out', () => {
  const { first } = load(samples.stockholm!['a.sto']!);
  expect(save(first, 'pfam').warnings.map(({ reason }) => reason)).toEqual([
    "left out, as pfam has no place for them: the alignment's id, the alignment's annotations, column annotations, row annotations, descriptions, accessions",
  ]);
  expect(save(first, 'stockholm').warnings).toEqual([]);
});

test('names are written as they were read, flat, or in full', () => {
  const alignment = of(['a/1-2', 'AC'], ['b', 'AG']);
  expect(['auto', 'flat', 'full'].map((names) => save(alignment, 'fasta', { names }).text)).toEqual([
    '>a/1-2\nAC\n>b\nAG\n',
    '>a\nAC\n>b\nAG\n',
    '>a/1-2\nAC\n>b/1-2\nAG\n',
  ]);
  expect(shown(through(of(['a/1-2', 'AC'], ['a/5-6', 'AG']), 'stockholm', { names: 'flat' }))).toEqual(['a AC', 'a_2 AG']);
});

test('an alignment with no rows or columns is refused, except by jsonl', () => {
  for (const format of writable.filter((name) => name !== 'jsonl'))
    expect(() => save(of(['a', '']), format)).toThrow(/no columns/);
  expect(through(of(), 'jsonl').rows).toEqual([]);
});

test('a forced alphabet reaches every row', () => {
  for (const text of Object.values(samples).flatMap(Object.values)) {
    const { first } = load(text, { alphabet: 'rna' });
    expect(new Set([first, ...first.rows].map(({ alphabet }) => alphabet))).toEqual(new Set(['rna']));
  }
});

test.each([
  ['maf', 'a\ns a 0 2 + 9 AC\n\n'],
  ['stockholm', '# STOCKHOLM 1.0\na AC\n//\n'],
  ['xmfa', '>1:1-2 + a\nAC\n=\n'],
  ['phylip', '1 2\na AC\n'],
  ['clustalw', 'CLUSTAL W\n\na AC\n\n'],
  ['nexus', '#NEXUS\nbegin data; dimensions ntax=1 nchar=2; matrix a AC; end;\n'],
])('%s streams, and skips only the alignment that is bad', async (format, text) => {
  const bytes = new TextEncoder().encode(text);
  const endless = (function* () {
    for (;;) yield bytes;
  })();
  let count = 0;
  for await (const alignment of read(endless, { format })) if (alignment.columnCount === 2 && ++count === 3) break;
  const skipped: string[] = [];
  const { all } = load(text + text.replace(/(?<=[ \n])AC\b/, 'A%') + text, {
    format,
    onInvalid: ({ code }) => skipped.push(code),
  });
  expect([count, all.length, skipped]).toEqual([3, 2, ['invalid-residue']]);
});
