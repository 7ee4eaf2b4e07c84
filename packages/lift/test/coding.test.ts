import { translateFeature } from '@seq/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { feature, flip, lift, orf, random, recoded, record, splice, translate } from './support.js';

// A gene of 200 codons at 301..900, with a stop in its frame on each side.
const GENE = orf(200, 1);
const DNA = `${random(288, 2)}TAACCCCCCCCC${GENE}CCCCCCTGA${random(291, 3)}`;
const OLD = record(DNA, [
  feature('gene', '301..900', 'locus_tag=a'),
  feature('CDS', '301..900', 'locus_tag=a', `translation=${translate(GENE)}`),
]);

describe('a CDS of one part', () => {
  test('gets its translation anew', async () => {
    const { lines, features } = await lift(OLD, flip(splice(DNA, 331, 3, 'TGGTGG')));
    expect(lines).toEqual(['placed complement(301..903)', 'placed complement(301..903)']);
    expect(features[1]!.get('translation')).toBe(translate(splice(GENE, 31, 3, 'TGGTGG')));
  });

  test.each([
    ['a lost stop', splice(DNA, 898, 3, 'CAA'), '301..909', 'its stop is 3 codons later'],
    ['a late new stop', splice(DNA, 883, 3, 'TAG'), '301..885', 'its stop is 5 codons earlier'],
    [
      'a lost start, with another after it',
      splice(splice(DNA, 301, 3, 'ACG'), 313, 3, 'ATG'),
      '313..900',
      'its start is 4 codons later',
    ],
    ['a lost start, with another before it', splice(DNA, 295, 9, 'ATGCCCACG'), '295..900', 'its start is 2 codons earlier'],
  ])('is repaired after %s, and its gene follows', async (_, target, location, reason) => {
    const { lines, reasons, features } = await lift(OLD, target);
    expect([lines, reasons[1]]).toEqual([[`repaired ${location}`, `repaired ${location}`], reason]);
    expect(features[1]!.get('translation')).toMatch(/^M[^*]+$/);
  });

  test.each([
    ['a stop', splice(DNA, 601, 3, 'TGA'), '301..900', /a stop at codon 101$/],
    ['a frameshift', splice(DNA, 601, 1), '301..899', /a frameshift at codon 10[0-2]$/],
    ['an insertion', splice(DNA, 601, 0, random(1000, 4)), '301..1900', /1,000 bases are inserted/],
    ['a lost start', splice(DNA, 301, 3, 'ACG'), '301..900', /no start codon/],
  ])('is broken by %s, and says so', async (_, target, location, reason) => {
    const { lines, features } = await lift(OLD, target);
    expect(lines).toEqual([`broken ${location}`, `broken ${location}`]);
    for (const one of features)
      expect([one.has('pseudo'), one.has('translation'), one.get('note')]).toEqual([true, false, expect.stringMatching(reason)]);
  });

  test('does not pass for whole after a large deletion in its frame', async () => {
    const { lines, reasons } = await lift(OLD, splice(DNA, 451, 210));
    expect([lines[1], reasons[1]]).toEqual(['partial 301..690', 'it is 210 bases shorter']);
  });

  test('is repaired, not placed, if a new start lies a little before the lost one', async () => {
    const { lines, reasons } = await lift(OLD, splice(DNA, 294, 10, 'ATGCCCCAT'));
    expect([lines[1], reasons[1]]).toEqual(['repaired 294..899', expect.stringMatching(/^its start/)]);
  });

  test('says that it is not checked where the target has N', async () => {
    const { lines, reasons } = await lift(OLD, splice(DNA, 601, 9, 'n'.repeat(9)));
    expect([lines[1], reasons[1]]).toEqual(['placed 301..900', 'it has 9 unknown bases (N), where it is not checked']);
  });

  test('two frameshifts that cancel do no harm', async () => {
    expect((await lift(OLD, splice(splice(DNA, 601, 1), 606, 0, 'C'))).lines[1]).toBe('placed 301..900');
  });

  test.each([0, 1, 2])('is partial at the end of a contig, in its frame (%i)', async (extra) => {
    const tail = await lift(OLD, DNA.slice(450 - extra));
    expect(tail.lines).toEqual([`partial <1..${450 + extra}`, `partial <1..${450 + extra}`]);
    expect(tail.features[1]!.get('codon_start') ?? '1').toBe(`${extra + 1}`);
    expect(tail.features[1]!.get('translation')).toBe(translate(GENE.slice(150)));
    expect((await lift(OLD, DNA.slice(0, 750 + extra))).lines[1]).toBe(`partial 301..>${750 + extra}`);
  });

  test('is unplaced with its gene if it is gone', async () => {
    expect((await lift(OLD, splice(DNA, 290, 620))).lines).toEqual(['unplaced', 'unplaced']);
  });

  test('is found by its protein where its bases are unlike', async () => {
    const { lines, result } = await lift(OLD, flip(random(500, 5) + recoded(GENE) + random(100, 6)));
    expect(lines).toEqual(['placed complement(101..700)', 'placed complement(101..700)']);
    expect(result.features[1]).toMatchObject({ foundBy: 'protein', coverage: 100, identity: expect.closeTo(81, -1) });
  });

  test('takes its peptides along when it is found so', async () => {
    const old = OLD.with({ features: [...OLD.features, feature('sig_peptide', '301..360'), feature('mat_peptide', '361..897')] });
    const { lines } = await lift(old, random(100, 5) + splice(recoded(GENE), 301, 6) + random(100, 6));
    expect(lines.slice(2)).toEqual(['placed 101..160', 'placed 161..691']);
  });

  test('without a start or a stop is given none', async () => {
    expect((await lift(record(DNA, [feature('CDS', '331..420')]), splice(DNA, 340, 3))).lines).toEqual(['placed 331..417']);
  });

  test('a pseudogene stays one, unless it is whole in the target', async () => {
    const shifted = splice(DNA, 601, 1);
    const old = record(shifted, [
      feature('gene', '301..899', 'pseudo'),
      feature('CDS', '301..899', 'pseudo', 'note=frameshifted; by homology'),
    ]);
    expect((await lift(old, shifted)).features.map((one) => one.has('pseudo'))).toEqual([true, true]);
    const { lines, features } = await lift(old, DNA);
    expect(lines).toEqual(['repaired 301..900', 'repaired 301..900']);
    expect(features.map(({ qualifiers }) => qualifiers)).toEqual([
      [],
      [
        ['note', 'by homology'],
        ['translation', translate(GENE)],
      ],
    ]);
  });
});

describe('codes and exceptions', () => {
  const withTga = splice(DNA, 601, 3, 'TGA');

  test('a selenocysteine follows, also through a repair', async () => {
    const old = record(withTga, [feature('CDS', '301..900', 'transl_except=(pos:601..603,aa:Sec)')]);
    const { lines, features } = await lift(old, flip(splice(withTga, 898, 3, 'CAA')));
    expect([lines[0], features[0]!.get('transl_except')]).toEqual([
      'repaired complement(292..900)',
      '(pos:complement(598..600),aa:Sec)',
    ]);
    expect(features[0]!.get('translation')![100]).toBe('U');
    expect((await lift(old, DNA)).reasons).toEqual(['/transl_except is removed, as its bases changed']);
  });

  test('a stop that the poly(A) tail completes follows', async () => {
    const bases = splice(DNA, 899, 2, 'CC');
    const old = record(bases, [feature('CDS', '301..898', 'transl_except=(pos:898,aa:TERM)')]);
    const { lines, features } = await lift(old, splice(bases, 400, 3));
    expect([lines[0], features[0]!.getAll('transl_except')]).toEqual(['placed 301..895', ['(pos:895,aa:TERM)']]);
  });

  test('a CDS that states no code is read by the given one', async () => {
    const old = record(withTga, [feature('CDS', '301..900')]);
    expect((await lift(old, withTga)).reasons[0]).toMatch(/the old CDS has a stop too, at codon 101 by genetic code 1/);
    const { lines, features } = await lift(old, withTga, { table: 4 });
    expect([lines[0], features[0]!.get('transl_table')]).toEqual(['placed 301..900', '4']);
  });

  test('starts of the bacterial code imply it', async () => {
    const bases = splice(DNA, 301, 1, 'G') + splice(orf(100, 9), 1, 1, 'T');
    const { features } = await lift(record(bases, [feature('CDS', '301..900'), feature('CDS', '1201..1500')]), bases);
    expect(features.map((one) => [one.get('transl_table'), one.get('translation')![0]])).toEqual([
      ['11', 'M'],
      ['11', 'M'],
    ]);
  });

  test('a CDS that lay partly on another record is partial, in its frame', async () => {
    const { lines, features } = await lift(record(DNA, [feature('CDS', 'join(X00001.1:1..100,401..900)')]), DNA);
    expect([lines[0], features[0]!.get('codon_start'), features[0]!.get('translation')]).toEqual([
      'partial <401..900',
      '3',
      translate(GENE.slice(102)),
    ]);
  });

  test('edited codons keep their amino acids', async () => {
    const edited = splice(translate(GENE), 5, 1, 'U');
    const old = record(DNA, [feature('CDS', '301..900', 'exception=RNA editing', `translation=${edited}`)]);
    expect((await lift(old, splice(DNA, 601, 3, 'ATG'))).features[0]!.get('translation')).toBe(splice(edited, 101, 1, 'M'));
  });

  test('a slip of the ribosome stays', async () => {
    const bases = splice(DNA, 601, 0, 'T');
    const old = record(bases, [feature('CDS', 'join(301..600,602..901)', 'ribosomal_slippage')]);
    expect((await lift(old, splice(bases, 899, 3, 'CAA'))).lines).toEqual(['repaired join(301..600,602..910)']);
  });

  test('an unknown code leaves a CDS unchecked, and says so', async () => {
    const { lines, reasons } = await lift(record(DNA, [feature('CDS', '301..900', 'transl_table=99')]), DNA);
    expect([lines[0], reasons[0]]).toEqual(['placed 301..900', expect.stringMatching(/^it is not checked/)]);
  });
});

describe('a spliced gene', () => {
  const intron = (length: number, seed: number) => `GTAAGT${random(length - 18, seed).replace(/GT|GC|AG/g, 'AT')}TTTTTTTTTCAG`;
  const spliced = (gene: string, first: string, second: string) =>
    gene.slice(0, 151) + first + gene.slice(151, 402) + second + gene.slice(402);
  const bases = DNA.slice(0, 300) + spliced(GENE, intron(100, 7), intron(200, 8)) + DNA.slice(900);
  const old = record(bases, [
    feature('gene', '201..1300', 'ID=g'),
    feature('mRNA', 'join(201..451,552..802,1003..1300)', 'ID=t', 'Parent=g'),
    feature('CDS', 'join(301..451,552..802,1003..1200)', 'Parent=t'),
    feature('exon', '552..802', 'Parent=t'),
    feature('intron', '452..551', 'Parent=t'),
    feature("3'UTR", '1201..1300', 'Parent=t'),
  ]);

  test('follows a moved acceptor and a moved stop with all its parts', async () => {
    const { lines, reasons } = await lift(old, splice(splice(bases, 1198, 3, 'CAA'), 544, 8, 'TTCAGCCC'));
    expect(lines).toEqual([
      'repaired 201..1300',
      'repaired join(201..451,549..802,1003..1300)',
      'repaired join(301..451,549..802,1003..1209)',
      'placed 549..802',
      'placed 452..548',
      'placed 1210..1300',
    ]);
    expect(reasons[2]).toBe('its stop is 3 codons later; a splice site of intron 1 has moved');
  });

  test.each([6, 12, 18])('is repaired, not placed, by a donor %i bases on', async (distance) => {
    const target = splice(splice(bases, 452, 6, 'CCAACC'), 452 + distance, 6, 'GTAAGT');
    for (const strand of [target, flip(target)]) {
      const { result } = await lift(old, strand);
      expect(result.features[2]).toMatchObject({ status: 'repaired', reason: 'a splice site of intron 1 has moved' });
    }
  });

  test('does not pass with a lost donor', async () => {
    const { result } = await lift(old, splice(bases, 452, 6, 'ATAAAT'));
    expect(result.features[2]).toMatchObject({
      status: expect.stringMatching(/broken|repaired/),
      reason: expect.stringMatching(/intron 1/),
    });
  });

  test('is found by its protein, with other introns', async () => {
    const { lines } = await lift(old, random(300, 9) + spliced(recoded(GENE), intron(60, 10), intron(400, 11)) + random(300, 12));
    expect(lines.slice(1, 4)).toEqual([
      'partial join(<301..451,512..762,1163..>1360)',
      'placed join(301..451,512..762,1163..1360)',
      'placed 512..762',
    ]);
  });

  test('is partial if its contig begins in an intron', async () => {
    const { lines, features } = await lift(old, bases.slice(500));
    expect(lines[2]).toBe('partial join(<52..302,503..700)');
    expect(features[2]!.get('translation')).toBe(translate(GENE.slice(153)));
  });

  test('after any few edits, is either marked or translates cleanly from a start to a stop', async () => {
    const edit = fc.tuple(
      fc.integer({ min: 280, max: 1220 }),
      fc.nat(7),
      fc.string({ unit: fc.constantFrom(...'ACGT'), maxLength: 7 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 6 }), fc.boolean(), async (edits, isFlipped) => {
        const target = edits.reduce((text, [at, count, put]) => splice(text, at, count, put), bases);
        const { result, features } = await lift(old, isFlipped ? flip(target) : target);
        const [cds, rna, now] = [features[2]!, features[1]!, result.records[0]!];
        if (cds.has('pseudo')) return;
        expect(now.extract(cds).residues).toMatch(/^ATG(...)+(TAA|TAG|TGA)$/);
        expect(cds.get('translation')).toBe(translateFeature(now, cds, { strict: true }).residues);
        expect(now.extract(rna).residues).toContain(now.extract(cds).residues);
      }),
      { numRuns: 60 },
    );
  });
});

describe('paralogues', () => {
  const [left, right, twin] = [orf(150, 11), orf(150, 12), orf(150, 13)];
  const spacer = (seed: number) => random(50, seed);
  const cds = (index: number, name: string) => feature('CDS', `${500 * index + 51}..${500 * index + 500}`, `gene=${name}`);
  const genome = (genes: string[], seed: number) => genes.map((gene, index) => spacer(seed + index) + gene).join('');
  const old = record(genome([left, twin], 20) + random(20_000, 1) + genome([right, twin], 30), [
    ...[cds(0, 'left'), cds(1, 'first'), cds(42, 'right'), cds(43, 'second')],
  ]);

  test.each([
    ['bases', (gene: string) => gene],
    ['proteins', recoded],
  ])('go to their neighbours, by their %s', async (_, change) => {
    const { result } = await lift(old, [genome([right, twin].map(change), 40), genome([left, twin].map(change), 50)]);
    expect(result.records.map(({ features }) => features.map((one) => one.get('gene')))).toEqual([
      ['right', 'second'],
      ['left', 'first'],
    ]);
  });

  test('do not share one place', async () => {
    const { lines, reasons } = await lift(old, old.residues.slice(20_000));
    expect([lines[1], lines[3], reasons[1]]).toEqual(['unplaced', 'placed 1551..2000', expect.stringMatching(/fewer copies/)]);
  });
});
