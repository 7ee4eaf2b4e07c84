import type { Alignment } from '@seq/core';
import { expect, test } from 'vitest';
import { read } from '../src/index.js';
import { faultOf, load, of, save } from './support.js';

const data = (extra = '') =>
  `begin data; dimensions ntax=2 nchar=4; format datatype=dna; matrix\n${extra}\na ACGT [4]\nb AC-T; end;\n`;

test('NEXUS comments before a matrix are kept, and written back', () => {
  const { first, warnings } = load(`#NEXUS [made up,\n with [nested] words]\n${data('[1  4]')}`);
  expect(first.annotations).toEqual([
    ['comment', 'made up,'],
    ['comment', 'with [nested] words'],
  ]);
  expect(warnings).toEqual([]);
  expect(load(save(first, 'nexus').text).first).toEqual(first);
});

test('one warning names what a NEXUS file loses', () => {
  const { warnings } = load(`#NEXUS\n${data('[outgroup]')}begin trees; tree t = [&R] (a,b); end;\n[the end]\n`);
  expect(warnings).toMatchObject([{ code: 'data-loss', line: 3 }]);
  expect(warnings[0]!.reason).toMatch(/: comments within a matrix, the block "TREES", comments after the last matrix$/);
});

test('a comment cannot close itself in NEXUS', () => {
  const { text, warnings } = save(of(['a', 'ACGT']).with({ annotations: [['comment', '] end; [']] }), 'nexus');
  expect(warnings).toHaveLength(1);
  expect(load(text).first.annotations).toEqual([['comment', ') end; (']]);
});

const matrix = (format: string, rows: string, heading = 'data;') =>
  `begin ${heading} dimensions ntax=2 nchar=8; format ${format}; matrix\n${rows}\n; end;\n`;
const EIGHT = matrix('datatype=dna', 'a ACGTACGT\nb ACGTACGA');
const setsIn = ({ characterSets }: Alignment) => characterSets.map(({ name, columns }) => `${name}: ${columns.join(' ')}`);

test('dots that FORMAT does not explain are matches, unless the first row has some', () => {
  const file = (format: string, top = 'ACGTACGT') => `#NEXUS\n${matrix(format, `a ${top}\nb ..A...-A`)}`;
  expect(load(file('gap=-'))).toMatchObject({ rows: ['a ACGTACGT', 'b ACATAC-A'], codes: ['suspicious'] });
  expect(load(file('gap=-'), { formatOptions: { dots: 'match' } }).codes).toEqual([]);
  expect(load(file('gap=-'), { formatOptions: { dots: 'gap' } }).rows[1]).toBe('b ..A...-A');
  expect(load(file('gap=.'))).toMatchObject({ rows: ['a ACGTACGT', 'b --A----A'], codes: [] });
  expect(load(file('', 'AC.TACGT')).rows[1]).toBe('b ..A...-A');
});

test('character sets are read in every spelling, and come back', () => {
  const sets =
    "charset one = 1 - 3, 5; CHARSET * 'p 3'=3-.\\3; charset both = ONE 8; charset v (vector) = 0110 0001; charset w = all;";
  const { first, codes } = load(`#NEXUS\n${EIGHT}begin assumptions; ${sets} end;\n`);
  expect([setsIn(first), codes]).toEqual([['one: 1,3 5,5', 'p 3: 3,8,3', 'both: 1,3 5,5 8,8', 'v: 2,3 8,8', 'w: 1,8'], []]);
  expect(load(save(first, 'nexus').text).first).toEqual(first);
  expect(save(first, 'phylip').warnings[0]!.reason).toMatch(/character sets$/);
});

test('a set that cannot be read is named in a warning, and costs nothing else', () => {
  const { first, warnings } = load(`#NEXUS\n${EIGHT}begin sets;\ncharset far = 1-9;\ncharset odd = x;\ncharset ok = 2; end;\n`);
  expect([setsIn(first), warnings.map(({ line }) => line)]).toEqual([['ok: 2,2'], [7, 8]]);
});

test('a set goes to the matrix that it names', () => {
  const titled = (title: string) => matrix('', 'a 01010101\nb 01010100', `characters; title ${title};`);
  const sets =
    "begin sets; charset x (CHARACTERS = 'm 1') = 1; charset y = 2; end; begin sets; link characters = m_1; charset z = 3; end;";
  expect(load(`#NEXUS\n${titled('m_1')}${titled('m2')}${sets}`).all.map(setsIn)).toEqual([['x: 1,1', 'z: 3,3'], ['y: 2,2']]);
});

test("sets from MrBayes's block go back there", () => {
  const { first } = load(`#NEXUS\n${EIGHT}begin mrbayes; charset x = 1-4; end;\n`);
  expect(save(first, 'nexus').text).toContain('begin mrbayes;\n  charset x = 1-4;\nend;');
  expect(save(first, 'nexus', { setsBlock: 'sets' }).text).toContain('begin sets;');
});

test('an alignment arrives before a fault that follows it', async () => {
  const reader = read(`#NEXUS\n${EIGHT}begin trees; [never closed\n`);
  expect((await reader.read())?.columnCount).toBe(8);
  await expect(reader.read()).rejects.toMatchObject({ code: 'truncated' });
});

test('mixed types are kept, and each set of states is read by the type of its column', () => {
  const { first, rows } = load(
    `#NEXUS\n${matrix('datatype=Mixed (Standard:1-2, DNA: 3-6, protein:7-.) gap=-', 'a {01}1AC{AG}T{DN}K\nb 11ACGTDK')}`,
  );
  expect([rows[0], first.alphabet]).toEqual(['a ?1ACRTBK', 'unknown']);
  expect(save(first, 'nexus').text).toContain('format datatype=mixed(standard:1-2,dna:3-6,protein:7-8) missing');
  expect(save(first.selectColumns([[3, 5]]), 'nexus').text).toContain('format datatype=dna missing');
  expect(faultOf(`#NEXUS\n${matrix('datatype=mixed(dna:1-3,protein:5-8)', 'a ACGTACGT\nb ACGTACGA')}`).code).toBe('syntax');
});

test('an id is a TITLE only if it was one, and otherwise a comment', () => {
  const plain = of(['a', 'ACGT']).with({ id: 'fam 1' });
  expect(save(plain, 'nexus').text).not.toMatch(/title/i);
  expect(load(save(plain, 'nexus').text).first).toEqual(plain);
  const { first } = load(`#NEXUS\n${matrix('', 'a ACGTACGT\nb ACGTACGA', 'data; title own;')}`);
  expect([false, true].map((safeNames) => save(first, 'nexus', { safeNames }).text.includes('title own;'))).toEqual([
    true,
    false,
  ]);
});
