import { type DiffProgress, diffFiles, diffRecords } from '@seq/diff';
import { describe, expect, test, vi } from 'vitest';
import { DNA, feature, mutate, reannotated, record, statuses } from './support.js';

const gene = (...qualifiers: string[]) => feature('gene', '1..90', ...qualifiers);

describe('qualifiers', () => {
  test('are sorted into lost, gained and common, value by value', () => {
    const [change] = reannotated(
      [gene('db_xref=A:1', 'db_xref=B:1', 'note=x', 'note=x', 'pseudo')],
      [gene('note=x', 'db_xref=C:1', 'db_xref=A:1', 'pseudo=')],
    ).features();
    expect(change!.qualifiers).toEqual({
      lost: [
        ['db_xref', 'B:1'],
        ['note', 'x'],
        ['pseudo', null],
      ],
      gained: [
        ['db_xref', 'C:1'],
        ['pseudo', ''],
      ],
      common: [
        ['note', 'x'],
        ['db_xref', 'A:1'],
      ],
    });
  });

  test('may be rewrapped, even inside a long word, but a space in a short value counts', () => {
    const long = 'note=N-acetylglucosaminyl-diphospho-decaprenol-L-rhamnosyl';
    expect(
      reannotated([gene(long, 'note=a  b')], [gene(long.replace('decaprenol-', 'decaprenol- '), 'note=a\nb')]).identical,
    ).toBe(true);
    expect(reannotated([gene('gene=ab c')], [gene('gene=abc')]).identical).toBe(false);
  });

  test('can be ignored by name, and cross-references by database', () => {
    const identical = (...ignoreQualifiers: string[]) =>
      reannotated([gene('note=x', 'db_xref=GI:1')], [gene()], { ignoreQualifiers }).identical;
    expect([
      identical('note'),
      identical('/note', 'db_xref:GI'),
      identical('note', 'db_xref:X'),
      identical('note', 'db_xref'),
    ]).toEqual([false, true, false, true]);
  });
});

test('pairs are compared one at a time, and only once', () => {
  const location = vi.fn(() => true);
  const genes = ['1..9', '11..19', '21..29'].map((place) => feature('gene', place));
  const diff = reannotated(genes, genes, { includeAll: true, comparers: { location } });
  expect(location).toHaveBeenCalledTimes(0);
  diff.features().next();
  expect(location).toHaveBeenCalledTimes(1);
  expect([...diff.features(), ...diff.features()]).toHaveLength(6);
  expect(location).toHaveBeenCalledTimes(3);
});

test('unchanged features are listed only with includeAll', () => {
  expect([undefined, true].map((includeAll) => [...reannotated([gene()], [gene()], { includeAll }).features()].length)).toEqual([
    0, 1,
  ]);
});

test('a list of types hides all others, and indices stay those of the record', () => {
  const diff = reannotated([feature('exon', '1..5'), gene()], [gene(), feature('intron', '7..9')], { types: ['gene'] });
  expect(diff).toMatchObject({ matched: [{ old: 1, new: 0 }], lost: [], gained: [], identical: true });
});

test('a list of databases limits which cross-references match', () => {
  const matches = (...dbXrefPrefixes: string[]) =>
    reannotated([gene('db_xref=PFAM:1')], [feature('gene', '501..590', 'db_xref=PFAM:1')], { dbXrefPrefixes }).matched.length;
  expect([matches('GeneID'), matches('GeneID', 'pfam:')]).toEqual([0, 1]);
});

test('a match rule replaces the built-in ones', () => {
  const [olds, news] = [[gene('note=b')], [gene('note=a'), feature('exon', '501..590', 'note=b')]];
  const expected = [{ old: 0, new: 1, matchedBy: 'custom' }];
  expect(reannotated(olds, news, { match: { key: (item) => item.get('note') } }).matched).toEqual(expected);
  expect(reannotated(olds, news, { match: { test: (a, b) => a.get('note') === b.get('note') } }).matched).toEqual(expected);
  expect(reannotated(olds, news, { match: { key: (item) => item.get('note'), test: () => false } }).matched).toEqual([]);
  expect(() => reannotated(olds, news, { match: {} })).toThrow(/a key or a test/);
});

describe('a custom comparer', () => {
  test('decides for locations', () => {
    expect(statuses(reannotated([gene()], [feature('gene', '4..90')], { comparers: { location: () => true } }))).toEqual([
      'unchanged',
    ]);
    expect(statuses(reannotated([gene()], [gene()], { comparers: { location: () => false } }))).toEqual(['changed']);
  });

  test('decides for the sequence of records and of features', () => {
    const sequence = (a: { residues: string }, b: { residues: string }) => a.residues === b.residues;
    const masked = diffRecords(record(DNA, [gene()]), record(DNA.toLowerCase(), [gene()]), { comparers: { sequence } });
    expect([masked.sequence.identical, [...masked.features()][0]!.changes]).toEqual([false, ['sequence']]);
    expect(
      diffRecords(record(DNA, [gene()]), record(mutate(DNA, 5), [gene()]), { comparers: { sequence: () => true } }).identical,
    ).toBe(true);
  });

  test('decides for one qualifier, more loosely or more strictly', () => {
    const product = (a: unknown[], b: unknown[]) => `${a}`.toLowerCase() === `${b}`.toLowerCase();
    const [loose] = reannotated([gene('product=Kinase', 'note=A')], [gene('product=kinase', 'note=a')], {
      comparers: { qualifiers: { product } },
    }).features();
    expect(loose!.qualifiers).toEqual({ lost: [['note', 'A']], gained: [['note', 'a']], common: [['product', 'kinase']] });
    const [strict] = reannotated([gene('product=a', 'product=b')], [gene('product=b', 'product=a')], {
      comparers: { qualifiers: { product } },
    }).features();
    expect(strict).toMatchObject({ status: 'changed', qualifiers: { common: [] } });
  });
});

test('progress reaches the end of every stage', () => {
  const seen: DiffProgress[] = [];
  const diff = diffFiles([record(DNA, [gene()])], [record(DNA, [gene()])], { onProgress: (progress) => seen.push(progress) });
  expect(diff.identical).toBe(true);
  expect(seen.filter(({ done, total }) => done === total).map(({ stage }) => stage)).toEqual([
    'sequence',
    'matching',
    'records',
    'comparing',
  ]);
});

test('the wrong kind of argument is refused with advice', () => {
  expect(() => diffRecords([] as never, [] as never)).toThrow(/diffFiles takes lists/);
  expect(() => diffFiles(record(DNA) as never, record(DNA) as never)).toThrow(/diffRecords takes single/);
});
