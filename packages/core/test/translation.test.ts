import { defineGeneticCode, Feature, geneticCode, geneticCodes, SeqRecord, Sequence, translateFeature } from '@seq/core';
import { describe, expect, it } from 'vitest';

const coded = (code: string, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const translate = (residues: string, options = {}) => new Sequence({ residues, alphabet: 'dna' }).translate(options).residues;

function warningsOf(work: (options: object) => unknown): string[] {
  const reasons: string[] = [];
  work({ onWarning: ({ reason }) => reasons.push(reason) });
  return reasons;
}

describe('genetic codes', () => {
  it('are all of those that NCBI has', () => {
    expect(geneticCodes().map(({ id }) => id)).toEqual([
      1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33,
    ]);
    expect(geneticCode(2)).toMatchObject({
      name: 'Vertebrate Mitochondrial',
      starts: ['ATT', 'ATC', 'ATA', 'ATG', 'GTG'],
      stops: ['TAA', 'TAG', 'AGA', 'AGG'],
    });
    expect([1, 2, 3, 6, 33].map((table) => translate('TGAATAAGACTGTAA', { table }))).toEqual([
      '*IRL*',
      'WM*L*',
      'WMRT*',
      '*IRLQ',
      'WISLY',
    ]);
  });

  it.each([0, 7, 17, 34, 1.5, NaN])('do not include %d', (table) => {
    expect(() => translate('ATG', { table })).toThrow(coded('invalid-argument', `found ${table}`));
  });

  it('can be custom', () => {
    const table = defineGeneticCode({ base: 11, codons: { uag: 'O', AAA: '*' }, starts: ['CCC'] });
    expect(translate('CCCTAGAAA', { table, complete: true, strict: true })).toBe('MO');
    expect(table.stops).toEqual(['TAA', 'TGA', 'AAA']);
    expect(() => defineGeneticCode({ codons: { TA: 'O' } })).toThrow(coded('invalid-argument', '"TA"'));
    expect(() => defineGeneticCode({ codons: { TAG: 'Pyl' } })).toThrow(coded('invalid-argument', '"Pyl"'));
  });

  it('may have codons that are a stop only at the end', () => {
    expect(translate('ATGTGATGA', { table: 27 })).toBe('MWW');
    expect(translate('ATGTGATGA', { table: 27, complete: true, strict: true })).toBe('MW');
  });
});

describe('Sequence.translate', () => {
  it('gives a linear protein under the same names, from DNA or RNA in either case', () => {
    const names = { id: 'a', description: 'b', accession: 'c' };
    expect(new SeqRecord({ ...names, residues: 'augGCUuaa', circular: true }).translate()).toEqual(
      new Sequence({ ...names, residues: 'MA*', alphabet: 'protein' }),
    );
  });

  it('takes a frame, an offset, and other marks', () => {
    expect([0, 1, 2].map((frame) => translate('ATGGCCTAAG', { frame }))).toEqual(['MA*', 'WPK', 'GL']);
    expect(translate('ATGGCC', { offset: 0 })).toBe('MA');
    expect(translate('CCCATGGCC', { offset: 3, frame: 1 })).toBe('MA');
    expect(translate('TAANNN', { terminator: 'X', unknown: '?' })).toBe('X?');
  });

  it.each([{ frame: 3 }, { frame: '1' }, { offset: 4 }, { terminator: '**' }, { unknown: '#' }, { start: 'AT' }])(
    'refuses %j',
    (options) => {
      expect(() => translate('ATG', options)).toThrow(coded('invalid-argument', JSON.stringify(Object.values(options)[0])));
    },
  );

  it('resolves an ambiguous codon where all its readings agree', () => {
    expect(translate('GGNTARTRAYTRMGR')).toBe('G**LR');
    expect(translate('RAYSARMTT')).toBe('BZJ');
    expect(translate('NAGNNNTANAXA')).toBe('XXXX');
  });

  it('takes NNN as neither a start nor a stop', () => {
    expect(warningsOf((options) => translate('NNNAAANNN', { complete: true, ...options }))).toEqual([
      'the CDS has no stop codon at its end',
      'the CDS has no start codon',
    ]);
    expect(translate('NNNATGNNNAAATAG', { orf: true })).toBe('MXK*');
  });

  it('gives one gap for three, X for a codon with fewer, and nothing for a fragment', () => {
    expect(translate('ATG---...GG--A-???GG')).toBe('M-.XXX');
    expect([translate(''), translate('A', { frame: 2 })]).toEqual(['', '']);
  });

  it('reads the start of a complete CDS as M, and drops its stop', () => {
    expect(translate('GTGGTGTAA', { table: 11, complete: true, strict: true })).toBe('MV');
    expect(translate('GTGGTGTAA', { table: 11 })).toBe('VV*');
    expect(warningsOf((options) => translate('ATGTAAAAATAA', { complete: true, ...options }))).toEqual([
      'the CDS has a stop at codon 2',
    ]);
    expect(() => translate('ATGAAA', { complete: true, strict: true })).toThrow(coded('invalid-cds'));
  });

  it('finds the first ORF, which needs no stop', () => {
    expect(translate('CCTTGCATGAAATAGCC', { orf: true })).toBe('LHEIA');
    expect(translate('CCTTGCATGAAATAGCC', { orf: true, start: 'aug' })).toBe('MK*');
    expect(translate('CCTTGAAATAG', { orf: true, complete: true, strict: true })).toBe('MK');
    expect(translate('CCCCCC', { orf: true })).toBe('');
  });
});

describe('translateFeature', () => {
  const protein = (residues: string, location: string, qualifiers = {}, options = {}) =>
    translateFeature(
      { id: 'r', residues, alphabet: 'dna' },
      new Feature({ type: 'CDS', location, qualifiers: Object.entries(qualifiers) }),
      options,
    ).residues;

  it('joins parts in biological order, on mixed strands and across the origin', () => {
    expect(protein('AATAACCATGA', 'join(8..11,1..5)')).toBe('MK');
    expect(protein('TTATTGGTCAT', 'complement(join(1..5,8..11))')).toBe('MK');
    expect(protein('CATGGAAATAA', 'join(complement(1..3),6..11)')).toBe('MK');
  });

  it("skips bases at the feature's own 5' end for /codon_start", () => {
    expect(protein('CCAAATGGTAA', '<1..11', { codon_start: '3' })).toBe('KW');
    expect(protein('TTACCATTTG', 'complement(1..>10)', { codon_start: '2' })).toBe('KW');
  });

  it("reads an alternative start as M only if the 5' end is complete", () => {
    expect(protein('GTGAAATAA', '1..9', { transl_table: '11' })).toBe('MK');
    expect(protein('ATTAAAAGA', '1..9', { transl_table: '2' })).toBe('MK');
    expect(protein('GTGAAATAA', '1..9')).toBe('VK');
    expect(protein('GTGAAATAA', '1..9', {}, { table: 11 })).toBe('MK');
    expect(protein('GTGAAATAA', '<1..9', { transl_table: '11' })).toBe('VK');
    expect(protein('TTATTTCAC', 'complement(1..>9)', { transl_table: '11' })).toBe('VK');
    expect(protein('TTATTTCAC', 'complement(<1..9)', { transl_table: '11' })).toBe('MK');
  });

  it('reads two last bases if they settle the amino acid', () => {
    expect([protein('ATGGC', '1..>5'), protein('ATGAA', '1..>5')]).toEqual(['MA', 'M']);
  });

  it('applies /transl_except, across a splice junction and to a short stop', () => {
    const strict = { strict: true };
    expect(protein('ATGTGAAAATAA', '1..12', { transl_except: '(pos:4..6,aa:Sec)' }, strict)).toBe('MUK');
    expect(protein('ATGTCCGAAAATAA', 'join(1..4,7..14)', { transl_except: '(pos:join(4, 7..8),aa:Sec)' }, strict)).toBe('MUK');
    expect(protein('TTTCTACAT', 'complement(1..9)', { transl_except: '(pos:complement(4..6),aa:Pyl)' }, strict)).toBe('MOK');
    expect(protein('ATGAAAT', '1..7', { transl_except: '(pos:7,aa:TERM)' }, strict)).toBe('MK');
    expect(protein('ACGAAATA', '1..8', { transl_except: '(pos:1..3,aa:Met)' }, strict)).toBe('MK');
    expect(protein('ATGTAGAAA', '1..9', { transl_except: '(pos:4..6,aa:OTHER)' }, strict)).toBe('MXK');
    expect(() => protein('ATGAAATAA', '1..9', { transl_except: '(pos:5..7,aa:Sec)' }, strict)).toThrow(
      coded('invalid-cds', 'pos:5..7'),
    );
  });

  it('warns of a stop inside a gene, but not inside a pseudogene', () => {
    expect(warningsOf((options) => protein('ATGTAAAAAT', '1..10', { gene: 'x' }, options))).toEqual([
      'CDS "x": codon 2 is a stop',
    ]);
    expect(protein('ATGTAAAAAT', '1..10', { pseudo: null }, { strict: true })).toBe('M*K');
  });

  it('takes a remote part from the resolver, or fails clearly', () => {
    expect(protein('ATG', 'join(1..3,B1.1:2..7)', {}, { resolve: () => ({ residues: 'CAAATAA' }) })).toBe('MK');
    expect(() => protein('ATG', 'join(1..3,B1.1:2..7)')).toThrow(coded('remote-location', 'B1.1:2..7'));
  });

  it('refuses bad qualifiers and locations', () => {
    expect(() => protein('ATG', '1..3', { codon_start: '4' })).toThrow(coded('invalid-cds', '"4"'));
    expect(() => protein('ATG', '1..3', { transl_table: '99' })).toThrow(coded('invalid-argument', '99'));
    expect(() => protein('ATG', '1..6')).toThrow(coded('out-of-range', '1..6'));
  });
});
