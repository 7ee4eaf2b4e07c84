import type { Alignment, SeqError } from '@seq/core';
import { expect, test } from 'vitest';
import { concatAlignments, stringifyPartitions } from '../src/index.js';
import { load, of, save, shown } from './support.js';

const cox = of(['Homo sapiens', 'ACGTAC'], ['Pan', 'ACGTAA']).with({ id: 'cox-1' });
const rag = of(['Gorilla', 'GGC'], ['Homo_sapiens', 'GGT']);
const protein = of(['Pan', 'MEFL'], ['Gorilla', 'MEFI']).with({ id: 'hbb' });
const shape = of(['Pan', '01'], ['Gorilla', '21']).with({ id: 'shape' });

function reasonsFor(...alignments: Alignment[]) {
  const warnings: SeqError[] = [];
  concatAlignments(alignments, { onWarning: (warning) => warnings.push(warning) });
  return warnings.map(({ reason }) => reason);
}

test('rows are joined by taxon, and missing taxa are filled', () => {
  const joined = concatAlignments([cox, rag], { strict: true });
  expect(shown(joined)).toEqual(['Homo sapiens ACGTACGGT', 'Pan ACGTAA---', 'Gorilla ------GGC']);
  expect(concatAlignments([cox, rag], { fill: '?' }).rows[2]!.residues).toBe('??????GGC');
  expect(stringifyPartitions(joined)).toBe('DNA, cox_1 = 1-6\nDNA, part2 = 7-9\n');
  expect(stringifyPartitions(joined, { format: 'nexus' })).toContain(
    'begin sets;\n  charset cox_1 = 1-6;\n  charset part2 = 7-9;\nend;',
  );
});

test("the parts' own sets and column annotations move with them, and stay out of the partitions", () => {
  const marked = cox.with({ characterSets: [{ name: 'third', columns: [[3, 6, 3]] }], columnAnnotations: [['RF', 'xxxxxx']] });
  const joined = concatAlignments([rag, marked]);
  expect(joined.characterSet('cox_1_third').columns).toEqual([[6, 9, 3]]);
  expect(joined.columnAnnotations).toEqual([['RF', '...xxxxxx']]);
  expect(stringifyPartitions(joined)).toBe('DNA, part1 = 1-3\nDNA, cox_1 = 4-9\n');
});

test('parts of different alphabets make a mixed matrix, which survives NEXUS and jsonl', () => {
  const joined = concatAlignments([cox, rag, protein, shape, shape.selectColumns([2])]);
  expect(stringifyPartitions(joined).match(/^\w+, \w+/gm)).toEqual([
    'DNA, cox_1',
    'DNA, part2',
    'LG, hbb',
    'MULTI, shape',
    'BIN, shape_2',
  ]);
  expect(save(joined, 'nexus').text).toContain('datatype=mixed(dna:1-9,protein:10-13,standard:14-16)');
  for (const format of ['nexus', 'jsonl']) expect(load(save(joined, format).text).first).toEqual(joined);
});

test('a partition has one type, and partitions hold every column', () => {
  const joined = concatAlignments([cox, protein]);
  const thirds = [1, 2, 3].map((start) => ({ name: `p${start}`, columns: [[start, 10, 3] as const] }));
  expect(stringifyPartitions(joined.with({ characterSets: thirds }))).toContain(
    'DNA, p1_dna = 1-6\\3\nLG, p1_protein = 7-10\\3\n',
  );
  expect(() => stringifyPartitions(joined.with({ characterSets: thirds.slice(0, 2) }))).toThrow(/column 3/);
  expect(() => stringifyPartitions(cox)).toThrow(/no character sets/);
});

test('what may be a slip in the names is refused or pointed out', () => {
  expect(() => concatAlignments([cox, of(['Pan/1-2', 'AC'], ['Pan/5-6', 'AC'])])).toThrow(/two rows for this taxon/);
  expect(() => concatAlignments([])).toThrow(/at least one/);
  expect(() => concatAlignments([cox], { fill: 'AC' })).toThrow(/to fill with/);
  expect(reasonsFor(cox, of(['pan', 'AC']))).toEqual([
    expect.stringContaining('shares no taxon'),
    expect.stringContaining('two taxa'),
  ]);
  expect(reasonsFor(cox, of(['Pan/5-6', 'AC']))).toEqual([expect.stringMatching(/one part only: ranges$/)]);
});
