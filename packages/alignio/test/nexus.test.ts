import { expect, test } from 'vitest';
import { load, of, save } from './support.js';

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
