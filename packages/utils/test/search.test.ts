import { translateFeature } from '@seq/core';
import { extractFeatures, findMotif, findOrfs, recordFilter, reverseComplement, rotate } from '@seq/utils';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coded, feature, locations, record } from './support.js';

const text = (letters: string, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });

describe('findMotif', () => {
  const found = (sequence, motif: string) =>
    findMotif(sequence, motif).map(({ start, end, strand, residues }) => `${start}..${end} ${strand} ${residues}`);

  it('searches both strands, with ambiguity, overlaps and the origin', () => {
    expect(found(record('GGACCTtggtccAAA'), 'GGWCC')).toEqual([
      '1..5 1 GGACC',
      '1..5 -1 GGTCC',
      '8..12 1 ggtcc',
      '8..12 -1 ggacc',
    ]);
    expect(found(record('AAAC'), 'AA')).toEqual(['1..2 1 AA', '2..3 1 AA']);
    expect(found(record('TCGGGGGA', [], { circular: true }), 'GAT')).toEqual(['7..1 1 GAT', '8..2 -1 GAT']);
    expect(found(record('CCAUGCC'), 'atgc')).toEqual(['3..6 1 AUGC']);
  });

  it('does not take N in the sequence for any base', () => {
    expect([found(record('CNNNC'), 'CACA'), found(record('CNNNC'), 'CNNNC')]).toEqual([[], ['1..5 1 CNNNC']]);
  });

  it('searches proteins on their one strand', () => expect(found(record('MNLSEDAT'), 'BXS')).toEqual(['2..4 1 NLS']));

  it('refuses what is no motif', () => {
    expect(() => findMotif(record('ACGT'), 'A.*')).toThrow(coded('invalid-argument'));
    expect(() => findMotif(record('ACGT'), 'PEP')).toThrow(coded('wrong-alphabet'));
  });

  it('agrees with a regular expression, for motifs of any length', () => {
    const property = fc.property(text('AAAAAAAAAG', 0, 200), text('ARNNNNNN', 1, 100), (residues, motif) => {
      const pattern = new RegExp(`(?=${motif.replace(/[RN]/g, '.')})`, 'g');
      expect(findMotif({ residues }, motif, { strand: 1 }).map(({ start }) => start)).toEqual(
        [...residues.matchAll(pattern)].map(({ index }) => index + 1),
      );
    });
    fc.assert(property);
  });
});

describe('findOrfs', () => {
  const orfs = (sequence, options = {}) => locations({ features: findOrfs(sequence, { minLength: 9, ...options }) });

  it('finds the longest ORF at each stop, on both strands', () => {
    const sequence = record('CATGATGAAATAACCTCAGGGCATC');
    expect(orfs(sequence)).toEqual(['2..13', 'complement(16..24)']);
    expect(orfs(sequence, { minLength: 10 })).toEqual(['2..13']);
  });

  it('takes other starts, other codes, and open ends when asked', () => {
    expect([orfs(record('GTGAAATAA')), orfs(record('GTGAAATAA'), { table: 11, alternativeStarts: true })]).toEqual([
      [],
      ['1..9'],
    ]);
    expect(findOrfs(record('ATGTGAAGA'), { table: 2, minLength: 0 })[0].get('transl_table')).toBe('2');
    expect([orfs(record('CATGAAACCCG')), orfs(record('CATGAAACCCG'), { partial: true })]).toEqual([[], ['2..>11']]);
    expect(orfs(record('CGGGTTTCATC'), { partial: true })).toEqual(['complement(<1..10)']);
  });

  it('finds the same proteins on a circle, however it is turned', () => {
    const proteins = (circle) =>
      findOrfs(circle, { minLength: 0 })
        .map((orf) => translateFeature(circle, orf, { strict: true }).residues)
        .sort();
    expect(orfs(record('AATAACCCATGA', [], { circular: true }))).toEqual(['join(9..12,1..5)']);
    const property = fc.property(text('AATTGC', 1, 120), fc.nat(), (residues, turn) => {
      const circle = record(residues, [], { circular: true });
      expect(proteins(reverseComplement(rotate(circle, 1 + (turn % residues.length))))).toEqual(proteins(circle));
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('extractFeatures', () => {
  const genome = record('CCATGAAATAAGGTTACCACATAC', [
    feature('source', '1..24'),
    feature('CDS', '3..11', { gene: 'a b', product: 'first', protein_id: 'P1.1' }),
    feature('CDS', 'complement(14..22)', { gene: 'a b', pseudo: null }),
    feature('tRNA', '1..2'),
  ]);
  const taken = (options: object, from = genome) => extractFeatures(from, options).map(({ id, residues }) => `${id} ${residues}`);

  it('selects by type and qualifier, and gives each a name of its own', () => {
    expect(taken({})).toEqual(['a_b ATGAAATAA', 'a_b_2 ATGTGGTAA', 'r_tRNA_3 CC']);
    expect(taken({ types: ['cds'], translate: true })).toEqual(['P1.1 MK', 'a_b MW']);
    expect(taken({ qualifiers: [['gene', 'x'], ['gene', 'a b'], ['pseudo']] })).toEqual(['a_b ATGTGGTAA']);
    expect(taken({ types: ['CDS'], skipPseudo: true })).toEqual(['a_b ATGAAATAA']);
    expect(extractFeatures(genome)[1].description).toBe(
      '[gene=a b] [pseudo=true] [type=CDS] [record=r] [location=complement(14..22)]',
    );
  });

  it("adds flanks on the feature's strand, as far as the record allows", () => {
    expect(taken({ types: ['CDS'], upstream: 3, downstream: 1 })).toEqual(['a_b CCATGAAATAAG', 'a_b_2 GTATGTGGTAAC']);
    expect(taken({ types: ['CDS'], upstream: 3 }, genome.with({ circular: true }))).toEqual([
      'a_b CCCATGAAATAA',
      'a_b_2 GGTATGTGGTAA',
    ]);
    expect(() => taken({ upstream: 3, translate: true })).toThrow(coded('invalid-argument'));
  });

  it('fails on a remote part, or skips just that feature', () => {
    const errors = [];
    const split = record('ACGT', ['join(1..2,X1.1:1..2)', '3..4']);
    expect(() => taken({}, split)).toThrow(coded('remote-location'));
    expect([taken({ onInvalid: (error) => errors.push(error) }, split), errors.length]).toEqual([['r_gene_2 GT'], 1]);
  });
});

it('filters records by every kind of test that is given', () => {
  const records = [
    { id: 'chr1', description: 'A Kinase', residues: 'GGATCA' },
    { id: 'chr10', accession: 'AB1', annotations: { version: 2 }, residues: 'CCCC' },
  ];
  const kept = (query: object) =>
    records
      .filter(recordFilter(query))
      .map(({ id }) => id)
      .join();
  expect([['chr1'], ['c*r*'], ['*0'], ['AB1.2'], ['chr1*1'], []].map((ids) => kept({ ids }))).toEqual([
    'chr1',
    'chr1,chr10',
    'chr10',
    'chr10',
    '',
    '',
  ]);
  expect([
    kept({ descriptions: ['kinase'] }),
    kept({ motifs: ['GGG'] }),
    kept({ motifs: ['GGG'], strand: 1 }),
    kept({ ids: ['chr1'], motifs: ['GGG'] }),
  ]).toEqual(['chr1', 'chr10', '', '']);
});
