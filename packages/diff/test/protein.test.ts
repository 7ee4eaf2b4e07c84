import { diffRecords } from '@seq/diff';
import { describe, expect, test } from 'vitest';
import { feature, flip, random, record, splice } from './support.js';

//           M   K   W   L   M   D   E   F   G   H   I   N   P   Q   R   S   T   V   Y   *
const CDS = 'ATG AAA TGG CTG ATG GAT GAA TTT GGC CAT ATT AAC CCG CAG CGT AGC ACC GTG TAT TAA'.replaceAll(' ', '');
const [HEAD, TAIL] = [random(100, 1), `GCAGCATGA${random(91, 2)}`];

describe.each(['plus', 'minus'])('on the %s strand', (strand) => {
  /** A record with this CDS, annotated from and to these offsets from its ends. */
  function version(cds: string, [from, to] = [0, 0], ...qualifiers: string[]) {
    const residues = HEAD + cds + TAIL;
    const [start, end] = [101 + from, 100 + cds.length + to];
    const location =
      strand === 'plus' ? `${start}..${end}` : `complement(${residues.length + 1 - end}..${residues.length + 1 - start})`;
    return record(strand === 'plus' ? residues : flip(residues), [feature('CDS', location, 'locus_tag=a', ...qualifiers)]);
  }
  const protein = (newer: ReturnType<typeof version>, older = version(CDS)) =>
    [...diffRecords(older, newer).features()][0]!.protein;

  test.each<[string, string, [number, number], string[], string[], number]>([
    ['a silent change', splice(CDS, 6, 1, 'G'), [0, 0], ['silent'], [], 19],
    ['a missense change', splice(CDS, 5, 1, 'G'), [0, 0], ['amino-acid-change'], ['K2R'], 19],
    ['a nonsense change', splice(CDS, 19, 1, 'T'), [0, 0], ['new-stop'], ['E7*'], 6],
    ['a nonsense change, annotated', splice(CDS, 43, 3, 'TGA'), [0, -15], ['new-stop'], ['R15*'], 14],
    ['a lost stop', splice(CDS, 58, 1, 'C'), [0, 0], ['new-stop'], ['*20Q'], 20],
    ['a lost stop, annotated', splice(CDS, 58, 1, 'C'), [0, 9], ['new-stop'], [], 22],
    ['a lost start', splice(CDS, 2, 1, 'C'), [0, 0], ['new-start'], ['M1T'], 19],
    ['a deleted codon', splice(CDS, 22, 3), [0, 0], ['in-frame-indel'], ['F8del'], 18],
    ['an inserted codon', splice(CDS, 25, 0, 'TGC'), [0, 0], ['in-frame-indel'], ['F8_G9insC'], 20],
    ['a frameshift', splice(CDS, 28, 1), [0, 0], ['frameshift'], ['H10fs'], 19],
    [
      'a missense change before a frameshift',
      splice(splice(CDS, 46, 1), 5, 1, 'G'),
      [0, 0],
      ['frameshift', 'amino-acid-change'],
      ['K2R', 'S16fs'],
      19,
    ],
    ['a later start', CDS, [12, 0], ['new-start'], [], 15],
  ])('%s', (_, cds, offsets, effects, variants, newLength) => {
    expect(protein(version(cds, offsets))).toEqual({ effects, variants, oldLength: 19, newLength });
  });

  test('a stale /translation does not hide a change', () => {
    const stale = 'translation=MKWLMDEFGHINPQRSTVY';
    expect(protein(version(splice(CDS, 5, 1, 'G'), [0, 0], stale), version(CDS, [0, 0], stale))?.variants).toEqual(['K2R']);
  });

  test('another genetic code changes the protein, and a dropped /translation does not', () => {
    expect(protein(version(CDS, [0, 0], 'transl_table=3'))?.variants).toEqual(['L4T']);
    expect(protein(version(CDS), version(CDS, [0, 0], 'translation=MKWLMDEFGHINPQRSTVY'))).toBeUndefined();
  });

  test('a pseudogene has no protein to change', () => {
    expect(protein(version(splice(CDS, 5, 1, 'G'), [0, 0], 'pseudo'), version(CDS, [0, 0], 'pseudo'))).toBeUndefined();
  });
});

test('an edit to a CDS that cannot be translated here is not called silent', () => {
  const features = [feature('CDS', 'join(1..30,X00001.1:1..30)', 'translation=MKWLMDEFGHINPQRSTVY')];
  const [change] = diffRecords(record(CDS, features), record(splice(CDS, 5, 1, 'G'), features)).features();
  expect([change!.changes, change!.protein]).toEqual([['sequence'], undefined]);
});

test('a moved intron is new splicing', () => {
  const [older, newer] = ['join(1..12,25..60)', 'join(1..18,25..60)'].map((location) => record(CDS, [feature('CDS', location)]));
  expect([...diffRecords(older!, newer!).features()][0]!.protein).toMatchObject({
    effects: ['new-splicing'],
    oldLength: 15,
    newLength: 17,
  });
});
