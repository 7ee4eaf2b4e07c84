import { Feature, Trace } from '@seq/core';
import {
  concat,
  deleteRange,
  insertAt,
  mutate,
  parseMutation,
  parseRegion,
  replaceRange,
  reverseComplement,
  rotate,
  truncate,
} from '@seq/utils';
import { describe, expect, it } from 'vitest';
import { coded, feature, locations, record, watched } from './support.js';

const circle = (features: (Feature | string)[]) => record(100, features, { circular: true });
const qualifiers = ({ features }, index = 0) => Object.fromEntries(features[index].qualifiers);

describe('cutting through features', () => {
  it.each([
    ['30..40', '10..20'],
    ['10..30', '<1..10'],
    ['complement(50..90)', 'complement(30..>40)'],
    ['1..100', '<1..>40'],
    ['join(1..10,30..40,70..80)', '<10..>20'],
    ['complement(join(1..10,30..40,50..55))', 'complement(join(<10..20,30..35))'],
    ['join(complement(50..70),complement(30..40))', 'join(complement(30..>40),complement(10..20))'],
    ['order(25,30..40)', 'order(5,10..20)'],
    ['join(1..10,X1.1:5..9,30..40)', 'join(X1.1:<5..9,10..20)'],
    ['(25.28)..one-of(30,33)', '(5.8)..one-of(10,13)'],
    ['?..30', '?..10'],
    ['bond(5,30)', 'bond(10)'],
    ['30^31', '10^11'],
    ['10..21', '<1..1'],
    ['20^21', undefined],
    ['1..20', undefined],
  ])('makes %s into %s', (before, after) => {
    expect(locations(truncate(record(100, [before]), 21, 60))[0]).toBe(after);
  });

  it('keeps and marks the source', () => {
    expect(locations(truncate(record(100, [feature('source', '1..100')]), 1, 60))).toEqual(['1..>60']);
    expect(locations(truncate(circle([feature('source', '1..100')]), 91, 10))).toEqual(['<1..>20']);
  });

  it('cuts across the origin', () => {
    expect(
      locations(truncate(circle(['join(95..100,1..5)', 'complement(join(80..100,1..5))', '5..95', '40..50']), 91, 10)),
    ).toEqual(['5..15', 'complement(<1..15)', 'join(15..>20,<1..5)']);
  });

  it('corrects /codon_start and recomputes /translation, on either strand', () => {
    const plus = record('ATGAAATGGCCCTAA', [feature('CDS', '1..15', { codon_start: '1', translation: 'MKWP' })]);
    const [part, warnings] = watched((options) => truncate(plus, 3, 15, options));
    expect(qualifiers(part)).toEqual({ codon_start: '2', translation: 'KWP' });
    expect(warnings).toEqual(['repaired: /translation is recomputed for CDS "<1..13"']);
    expect(qualifiers(truncate(part, 3, 13))).toEqual({ codon_start: '3', translation: 'WP' });
    expect(qualifiers(truncate(reverseComplement(plus), 7, 14))).toEqual({ codon_start: '3', translation: 'KW' });
  });

  it('removes a /translation that the sequence never gave, but only if the CDS is touched', () => {
    const edited = record('ATGAAATGGTAAC', [feature('CDS', '1..12', { exception: 'RNA editing', translation: 'MRW' })]);
    expect(qualifiers(truncate(edited, 1, 12, { strict: true })).translation).toBe('MRW');
    const [part, warnings] = watched((options) => truncate(edited, 4, 12, options));
    expect([qualifiers(part).translation, warnings]).toEqual([undefined, [expect.stringMatching(/^data-loss/)]]);
  });

  it('moves coordinates inside qualifiers, and drops those whose residues are gone', () => {
    const given = {
      transl_except: '(pos:34..36,aa:Sec)',
      anticodon: '(pos:complement(40..42),aa:Phe,seq:aaa)',
      rpt_unit_range: '31..35',
      tag_peptide: '50..55',
      note: '34..36',
    };
    const whole = record(100, [feature('misc_feature', '31..60', given)]);
    expect(qualifiers(truncate(whole, 21, 100))).toEqual({
      ...given,
      transl_except: '(pos:14..16,aa:Sec)',
      anticodon: '(pos:complement(20..22),aa:Phe,seq:aaa)',
      rpt_unit_range: '11..15',
      tag_peptide: '30..35',
    });
    expect(qualifiers(reverseComplement(whole))).toEqual({
      ...given,
      transl_except: '(pos:complement(65..67),aa:Sec)',
      anticodon: '(pos:59..61,aa:Phe,seq:aaa)',
      rpt_unit_range: '66..70',
      tag_peptide: 'complement(46..51)',
    });
    const [part, warnings] = watched((options) => truncate(whole, 41, 100, options));
    expect(Object.keys(qualifiers(part))).toEqual(['tag_peptide', 'note']);
    expect(warnings).toEqual([expect.stringContaining('/anticodon is removed')]);
  });

  it('keeps a feature that it cannot place, and warns', () => {
    const odd = record(100, [new Feature({ type: 'gene', location: { kind: 'unparsed', text: 'complement()' } }), '200..300']);
    const [part, warnings] = watched((options) => truncate(odd, 5, 9, options));
    expect([locations(part), warnings.length]).toEqual([['complement()', '200..300'], 2]);
  });

  it("moves parts that name the record's own accession", () => {
    expect(
      locations(
        truncate(record(100, ['join(AB1.2:30..40,AB1.1:30..40)'], { accession: 'AB1', annotations: { version: 2 } }), 21, 60),
      ),
    ).toEqual(['join(10..20,AB1.1:30..40)']);
  });

  it('drops header fields that describe the old sequence, with one warning', () => {
    const kept = { other: [['NID', 'g1']], crossReferences: [{ database: 'BioSample', id: 'S1' }] };
    const annotations = {
      contig: 'join(A1.1:1..100)',
      region: '1..100',
      other: [['PRIMARY', '1-100'], ...kept.other],
      crossReferences: [{ database: 'MD5', id: 'ab' }, ...kept.crossReferences],
    };
    const [part, warnings] = watched((options) => truncate(record(100, [], { annotations }), 5, 9, options));
    expect([part.annotations, warnings]).toEqual([kept, [expect.stringContaining('CONTIG, REGION, PRIMARY, MD5')]]);
  });

  it("works on the caller's own class", () => {
    class Mine {
      get residues() {
        return 'AACG';
      }
    }
    expect(reverseComplement(new Mine()).residues).toBe('CGTT');
  });
});

describe('flipping and rotating', () => {
  it.each([
    ['<1..10', 'complement(91..>100)'],
    ['join(95..100,1..5)', 'complement(join(96..100,1..6))'],
    ['join(complement(1..5),11..20)', 'join(96..100,complement(81..90))'],
    ['join(1..5,X1.1:1..9)', 'join(complement(96..100),X1.1:1..9)'],
    ['complement(<23)', '>78'],
    ['(1.3)..one-of(8,9)', 'complement(one-of(92,93)..(98.100))'],
    ['100^1', 'complement(100^1)'],
  ])('flips %s to %s and back', (before, after) => {
    const flipped = reverseComplement(circle([before]));
    expect([locations(flipped), locations(reverseComplement(flipped))]).toEqual([[after], [before]]);
  });

  it('keeps the parts of an unstranded feature in order across the origin, and turns /direction', () => {
    const flipped = reverseComplement(
      circle([feature('assembly_gap', 'join(91..100,1..5)'), feature('rep_origin', '1..5', { direction: 'RIGHT' })]),
    );
    expect([locations(flipped)[0], qualifiers(flipped, 1)]).toEqual(['join(96..100,1..10)', { direction: 'LEFT' }]);
  });

  it('loses no full-length feature, and keeps the source whole', () => {
    const whole = circle([feature('source', '1..100'), '1..100', 'complement(1..100)', '40^41', '100^1']);
    expect(locations(rotate(whole, 41))).toEqual([
      '1..100',
      'join(61..100,1..60)',
      'complement(join(61..100,1..60))',
      '100^1',
      '60^61',
    ]);
    expect(locations(reverseComplement(whole))[0]).toBe('1..100');
    const excerpt = record(100, [feature('source', 'complement(1..100)'), '100^1']);
    expect(reverseComplement(reverseComplement(excerpt))).toEqual(excerpt);
  });

  it('splits a part inside a join without nesting', () => {
    expect(locations(rotate(circle(['join(complement(30..50),60..70)']), 41))).toEqual([
      'join(complement(1..10),complement(90..100),20..30)',
    ]);
  });

  it('rotates to a gene or a motif, and can orient it', () => {
    const plasmid = record('CCCCTTTCATGGGGGAATTC', [feature('CDS', 'complement(5..10)', { gene: 'rep' })], { circular: true });
    expect(locations(rotate(plasmid, { gene: 'rep' }))).toEqual(['complement(1..6)']);
    expect(locations(rotate(plasmid, { gene: 'rep' }, { orient: true }))).toEqual(['1..6']);
    expect(rotate(plasmid, { motif: 'GAATTC' }, { strict: true }).subseq(1, 8)).toBe('GAATTCCC');
    expect(rotate(plasmid, { motif: 'ATGAAA' }, { orient: true }).subseq(1, 6)).toBe('ATGAAA');
    expect(() => rotate(plasmid, { motif: 'CC' }, { strict: true })).toThrow(coded('suspicious', 'places'));
    expect(() => rotate(plasmid, { gene: 'bla' })).toThrow(coded('not-found', '"bla"'));
  });

  it('refuses a line, a bad position, and a record without residues', () => {
    expect(() => rotate(record(100), 5)).toThrow(coded('invalid-argument', 'linear'));
    expect(() => rotate(circle([]), 101)).toThrow(coded('out-of-range', '101'));
    expect(() => rotate({ residues: '', length: 9, circular: true }, 5)).toThrow(coded('no-residues'));
  });
});

describe('inserting, deleting and replacing', () => {
  const genes = record(100, [feature('source', '1..100'), '10..20', '21..30', 'complement(25..50)', '60..70']);

  it('grows the features around an insertion, and no others', () => {
    expect(locations(insertAt(genes, 21, 'AAA'))).toEqual(['1..103', '10..20', '24..33', 'complement(28..53)', '63..73']);
    expect(locations(insertAt(genes, 30, 'AAA'))).toEqual(['1..103', '10..20', '21..33', 'complement(25..53)', '63..73']);
    expect(locations(insertAt(genes, 101, 'AAA'))[0]).toBe('1..103');
    expect(() => insertAt(genes, 102, 'A')).toThrow(coded('out-of-range', '1..101'));
  });

  it('clips, shrinks or drops the features that a deletion meets', () => {
    expect(locations(deleteRange(genes, 18, 30))).toEqual(['1..87', '10..>17', 'complement(<18..37)', '47..57']);
    expect(locations(deleteRange(genes, 62, 64))[4]).toBe('60..67');
    expect(deleteRange(genes, 1, 100)).toMatchObject({ length: 0, features: [] });
    expect(locations(deleteRange(genes.with({ circular: true }), 91, 14)).slice(0, 2)).toEqual(['1..76', '<1..6']);
    expect(() => deleteRange(genes, 30, 18)).toThrow(coded('out-of-range', 'not circular'));
  });

  it('leaves features in place for a replacement of the same length', () => {
    expect(locations(replaceRange(genes, 19, 22, 'TTTT'))).toEqual(locations(genes));
    expect(locations(replaceRange(genes, 19, 22, 'TTT')).slice(1, 3)).toEqual(['10..>18', '<22..29']);
    const small = record('AACCGGTT', [], { circular: true });
    expect([replaceRange(small, 7, 1, 'CGT').residues, replaceRange(small, 7, 1, 'A').residues]).toEqual(['TACCGGCG', 'ACCGGA']);
  });

  it("brings an inserted record's features, references and scores", () => {
    const insert = record('GG', [feature('tag', '1..2', { citation: '[1]' })], {
      quality: [7, 8],
      annotations: { references: [{ number: 1, ranges: [[1, 2]] }] },
    });
    const host = record('AAAA', ['1..2', '3..4'], {
      quality: [1, 2, 3, 4],
      annotations: { references: [{ number: 1, ranges: [[1, 4]] }] },
    });
    const joined = insertAt(host, 3, insert);
    expect([locations(joined), [...joined.quality], qualifiers(joined, 1)]).toEqual([
      ['1..2', '3..4', '5..6'],
      [1, 2, 7, 8, 3, 4],
      { citation: '[2]' },
    ]);
    expect(joined.annotations.references).toEqual([
      { number: 1, ranges: [[1, 6]] },
      { number: 2, ranges: [[3, 4]] },
    ]);
  });

  it('refuses a protein in DNA', () => {
    expect(() => insertAt(genes, 1, 'MEEP')).toThrow(coded('wrong-alphabet', '"E"'));
    expect(() => insertAt(genes, 1, { residues: 'MKKRDEL' })).toThrow(coded('wrong-alphabet'));
    expect(() => insertAt(genes, 1, 'A C')).toThrow(coded('invalid-residue'));
  });
});

describe('mutate', () => {
  const apply = (target, ...changes: string[]) => watched((options) => mutate(target, changes.map(parseMutation), options));
  const gene = record('ATGAAATGATGGTAA', [feature('CDS', '1..15', { transl_except: '(pos:7..9,aa:Sec)', translation: 'MKUW' })]);

  it('applies each mutation to the result of those before', () => {
    const [read] = apply(
      record('ACGTACGT', [], { quality: [1, 2, 3, 4, 5, 6, 7, 8] }),
      '1_2del',
      'G1C',
      '2_3insGG',
      '8delinsAAA',
      '3G>T',
    );
    expect([read.residues, [...read.quality]]).toEqual(['CTTGACGAAA', [3, 4, 0, 0, 5, 6, 7, 0, 0, 0]]);
  });

  it('keeps, recomputes or removes a /translation', () => {
    const outcome = (change: string) => {
      const [changed, warnings] = apply(gene, change);
      return [qualifiers(changed), warnings.map((warning) => warning.split(':')[0])];
    };
    expect(outcome('A6G')).toEqual([qualifiers(gene), []]);
    expect(outcome('A4G')).toEqual([{ ...qualifiers(gene), translation: 'MEUW' }, ['repaired']]);
    expect(outcome('3_4insCCC')).toEqual([{ transl_except: '(pos:10..12,aa:Sec)', translation: 'MPKUW' }, ['repaired']]);
    expect(outcome('A4T')).toEqual([{ transl_except: '(pos:7..9,aa:Sec)' }, ['data-loss']]);
    expect(outcome('A9T')).toEqual([{ translation: 'MKCW' }, ['data-loss', 'repaired']]);
  });

  it('keeps a trace through a substitution, and says when it cannot', () => {
    const read = record('AC', [], { trace: new Trace({ A: [9, 0], C: [0, 9], G: [0, 0], T: [0, 0], peaks: [0, 1] }) });
    expect(apply(read, 'A1G')[0].trace).toBe(read.trace);
    const [shorter, warnings] = apply(read, '1del');
    expect([shorter.trace, warnings.length]).toEqual([undefined, 1]);
  });

  it('checks the position and the old residues', () => {
    expect(() => apply(gene, '15_16del')).toThrow(coded('out-of-range', '15..16 is not within 1..15'));
    expect(() => apply(gene, 'C1G')).toThrow(coded('invalid-argument', 'expected "C" at position 1, found "A"'));
    expect(() => mutate(gene, { position: 1, length: -1 })).toThrow(coded('invalid-argument', '-1'));
  });

  it.each(['', '12', '5insA', '5_9insA', '9_5del', '5delins', 'A5del', '5dup'])('refuses the notation %j', (text) => {
    expect(() => parseMutation(text)).toThrow(coded('invalid-argument'));
  });
});

describe('concat', () => {
  const first = record(10, ['1..10'], {
    id: 'a',
    circular: true,
    annotations: { organism: 'one', keywords: ['x'], references: [{ number: 1, ranges: [[1, 10]] }] },
  });
  const second = record(
    9,
    [feature('source', '1..9'), feature('CDS', '1..9', { citation: '[1]', transl_except: '(pos:4..6,aa:Sec)' })],
    {
      annotations: { organism: 'two', keywords: ['x', 'y'], comments: ['c'], references: [{ number: 1, ranges: [[1, 9]] }] },
    },
  );

  it('joins residues, features and annotations under the first name', () => {
    const joined = concat([first, second]);
    expect(joined).toMatchObject({ id: 'a', circular: false, residues: first.residues + second.residues });
    expect([locations(joined), qualifiers(joined, 2)]).toEqual([
      ['1..10', '11..19', '11..19'],
      { citation: '[2]', transl_except: '(pos:14..16,aa:Sec)' },
    ]);
    expect(joined.annotations).toEqual({
      organism: 'one',
      keywords: ['x', 'y'],
      comments: ['c'],
      references: [
        { number: 1, ranges: [[1, 10]] },
        { number: 2, ranges: [[11, 19]] },
      ],
    });
  });

  it('joins qualities if all have them', () => {
    const read = record('AC', [], { quality: [1, 2] });
    expect([...concat([read, read]).quality]).toEqual([1, 2, 1, 2]);
    expect(() => concat([read, first], { strict: true })).toThrow(coded('data-loss'));
  });

  it('refuses nothing, and protein with DNA', () => {
    expect(() => concat([])).toThrow(coded('invalid-argument'));
    expect(() => concat([first, { residues: 'MEEL' }])).toThrow(coded('wrong-alphabet', 'protein to dna'));
  });
});

it('reads regions', () => {
  expect(['100-200', 'HLA:01:1,000..2,000', '5-', 'a:7'].map(parseRegion)).toEqual([
    { start: 100, end: 200 },
    { id: 'HLA:01', start: 1000, end: 2000 },
    { start: 5 },
    { id: 'a', start: 7, end: 7 },
  ]);
  for (const text of ['chr1', ':1-2', '-5', '1-2-3']) expect(() => parseRegion(text)).toThrow(coded('invalid-argument', text));
});
