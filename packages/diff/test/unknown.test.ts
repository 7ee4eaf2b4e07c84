import { diffRecords, textReport } from '@seq/diff';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { describe, expect, test } from 'vitest';
import { feature, random, record, splice } from './support.js';

const [HEAD, TAIL] = [random(500, 1), random(500, 3)];
/** Codons of A, C and G alone hold no stop. */
const CDS = `ATG${random(300, 2, 'ACG')}GCC${random(300, 4, 'ACG')}TAA`;

const version = (cds: string) => record(HEAD + cds + TAIL, [feature('CDS', `501..${500 + cds.length}`, 'locus_tag=a')]);
const masked = (position: number, count: number, length = count, cds = CDS) => splice(cds, position, count, 'N'.repeat(length));

describe.each(['annotated', 'bare'])('unknown bases on a new side that is %s', (side) => {
  function outcome(cds: string, old = CDS) {
    const [older, newer] = [version(old), version(cds)];
    const { protein, damage } =
      side === 'bare'
        ? diffRecords(older, record(newer.residues), { formats: { old: genbank, new: fasta } }).effects[0]!
        : [...diffRecords(older, newer).features()][0]!;
    return { effects: protein?.effects, variants: protein?.variants, damage };
  }

  test.each([
    ['one codon', masked(100, 1)],
    ['a run', masked(100, 90)],
    ['the start', masked(1, 12)],
    ['the stop', masked(CDS.length - 11, 12)],
    ['a long end', masked(CDS.length - 89, 90)],
    ['a gap that is too long by whole codons', masked(100, 60, 90)],
  ])('say nothing of the protein: %s', (_, cds) => {
    expect(outcome(cds)).toEqual({});
    expect(outcome(CDS, cds)).toEqual({});
  });

  test('are no change where they may be either of two amino acids', () =>
    expect(outcome(splice(CDS, 304, 3, 'RAC'), splice(CDS, 304, 3, 'GAC'))).toEqual({}));

  test('do not hide a change elsewhere', () => {
    expect(outcome(masked(100, 90, 90, splice(CDS, 304, 3, 'TGG')))).toEqual({
      effects: ['amino-acid-change'],
      variants: ['A102W'],
    });
    expect(outcome(masked(100, 90, 90, splice(CDS, 304, 1))).damage).toContain('frameshift');
  });

  test('in a gap of a guessed length are no frameshift', () =>
    expect(outcome(masked(100, 131, 100))).toEqual({ damage: ['interrupted'] }));
});

test.each([
  ['NN', undefined],
  ['GN', undefined],
  ['AN', ['splice-donor-lost']],
])('a splice donor that became %s is lost only if it cannot be GT', (donor, damage) => {
  const spliced = (site: string) =>
    record(`${HEAD}${CDS.slice(0, 300)}${site}${random(96, 5)}AG${CDS.slice(300)}${TAIL}`, [
      feature('CDS', `join(501..800,901..${600 + CDS.length})`),
    ]);
  const [change] = diffRecords(spliced('GT'), spliced(donor)).features({ includeAll: true });
  expect(change!.damage).toEqual(damage);
});

test('a long run of N is called one', () =>
  expect(textReport(diffRecords(version(CDS), version(masked(100, 150))))).toContain('150 bp replaced by 150 bp of N'));
