import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formats, stringify, watchNames } from '../src/index.js';
import { phylip } from '../src/phylip/index.js';
import { load, of, save } from './support.js';

const named = (...ids: string[]) => of(...ids.map((id): [string, string] => [id, 'ACGTACGTAC']));
const idsIn = (text: string, format: string) => load(text, { format }).all.map(({ rows }) => rows.map(({ id }) => id));

test.each([
  ['phylip', 'E.coli(K12)', 'SARS-CoV-2'],
  ['fasta', 'chr1:5-9', 'sp|P1|A'],
  ['nexus', 'SARS-CoV-2', 'E.coli_1'],
  ['nexus', '12', '12a'],
])('%s warns of the name %s and names the remedy, but not of %s', (format, awkward, fine) => {
  const { warnings } = save(named(fine, awkward), format);
  expect(warnings).toMatchObject([{ code: 'suspicious', record: awkward, reason: expect.stringContaining('safeNames') }]);
  expect(save(named(fine, awkward), format, { safeNames: true }).warnings).toEqual([]);
});

test('a name that is too long for a program is pointed out, and never cut', () => {
  const long = 'n'.repeat(100);
  const { text, warnings } = save(named(long), 'nexus', { safeNames: true });
  expect([idsIn(text, 'nexus'), warnings[0]?.reason]).toEqual([[[long]], expect.stringContaining('99')]);
});

test.each(formats.filter(({ createWriter }) => createWriter).map(({ name }) => name))('%s takes safeNames', (format) => {
  const { text } = save(named('a:b', 'a_b', 'A B', 'Müller (1)', '7'), format, { safeNames: true });
  expect(idsIn(text, format)).toEqual([['a_b_2', 'a_b', 'A_B_3', 'Muller__1_', 't7']]);
});

test('safe names are plain, distinct in any case, and no shorter', () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom(..."aA1_2.:'-"), minLength: 1, maxLength: 4 }), { minLength: 1 }),
      (ids) => {
        const [safe] = idsIn(save(named(...ids), 'nexus', { safeNames: true }).text, 'nexus');
        expect(new Set(safe!.map((id) => id.toLowerCase())).size).toBe(ids.length);
        safe!.forEach((id, index) =>
          expect([/^(?!\d+$)\w[\w.]*$/.test(id), id.length >= ids[index]!.length]).toEqual([true, true]),
        );
      },
    ),
  );
});

test('a taxon keeps its safe name through a file, and the pairs can be saved', () => {
  const pairs: string[] = [];
  const format = watchNames(phylip, (name, written) => pairs.push(`${name} ${written}`));
  const text = stringify([named('a:b', 'a;b'), named('a;b', 'a_b')], { format, formatOptions: { safeNames: true } });
  expect(idsIn(text, 'phylip').flat()).toEqual(['a_b', 'a_b_2', 'a_b_2', 'a_b_3']);
  expect(pairs).toEqual(['a:b a_b', 'a;b a_b_2', 'a;b a_b_2', 'a_b a_b_3']);
});
