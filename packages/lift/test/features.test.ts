import { liftAnnotation, liftReport, liftSummary } from '@seq/lift';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { feature, flip, lift, orf, random, record, splice, turn } from './support.js';

const DNA = random(1000, 1) + orf(100, 2) + random(1700, 3);
const one = async (location: string, target: string | string[], type = 'misc_feature') =>
  (await lift(record(DNA, [feature(type, location)]), target)).lines[0];

describe('locations', () => {
  test.each([
    ['100', 'complement(2901)'],
    ['100^101', 'complement(2900^2901)'],
    ['<100..200', 'complement(2801..>2901)'],
    ['order(100..200,300..400)', 'complement(order(2601..2701,2801..2901))'],
    ['join(complement(2000..2100),100..200)', 'join(901..1001,complement(2801..2901))'],
  ])('%s keeps its kind on the other strand', async (location, expected) => {
    expect(await one(location, flip(DNA))).toBe(`placed ${expected}`);
  });

  test('what is missing is marked, and too little is not placed', async () => {
    expect(await one('401..800', splice(DNA, 301, 200))).toMatch(/^partial <(299|30\d)\.\.600$/);
    expect(await one('401..800', splice(DNA, 301, 450))).toBe('unplaced');
    expect(await one('401..800', [DNA.slice(0, 700), DNA.slice(700)])).toBe('partial 401..>700');
    expect(await one('401..420', splice(DNA, 411, 0, random(500, 9)))).toBe('partial 401..920');
    expect(await one('join(X00001.1:1..50,401..800)', DNA)).toBe('partial <401..800');
    expect(await one('5000..5100', DNA)).toBe('unplaced');
  });

  test('a feature goes on past a block that moved into it', async () => {
    const moved = DNA.slice(0, 500) + DNA.slice(2000, 2500) + DNA.slice(500, 2000) + DNA.slice(2500);
    expect(await one('101..900', moved)).toBe('partial 101..1400');
  });

  test('a gap of the old assembly does not outlive its closing', async () => {
    const old = record(splice(DNA, 501, 100, 'N'.repeat(100)), [feature('assembly_gap', '501..600')]);
    expect([(await lift(old, DNA)).lines, (await lift(old, flip(old.residues))).lines]).toEqual([
      ['unplaced'],
      ['placed 2401..2500'],
    ]);
  });

  test('coordinates within qualifiers follow', async () => {
    const old = record(DNA, [
      feature('tRNA', '101..175', 'anticodon=(pos:134..136,aa:Phe,seq:gaa)'),
      feature('repeat_region', '201..300', 'rpt_unit_range=201..210'),
      feature('rep_origin', '401..500', 'direction=RIGHT', 'citation=[1]'),
    ]);
    const { features, reasons } = await lift(old, flip(DNA));
    expect(features.map(({ qualifiers }) => qualifiers)).toEqual([
      [['anticodon', '(pos:complement(2865..2867),aa:Phe,seq:gaa)']],
      [['rpt_unit_range', '2791..2800']],
      [['direction', 'LEFT']],
    ]);
    expect(reasons[2]).toMatch(/citation is removed/);
  });
});

describe('circles', () => {
  const features = [
    feature('CDS', '1001..1300'),
    feature('misc_feature', 'join(2901..3000,1..100)'),
    feature('misc_feature', 'complement(join(2801..2900,51..100))'),
  ];
  const old = record(DNA, features, { circular: true });

  test('a bare plasmid is closed, and a CDS crosses its origin', async () => {
    const { lines, result } = await lift(old, turn(DNA, 1100));
    expect(lines).toEqual([
      'placed join(2901..3000,1..200)',
      'placed 1801..2000',
      'placed complement(join(1701..1800,1951..2000))',
    ]);
    expect([result.records[0]!.circular, liftSummary(result).at(-1)]).toEqual([
      true,
      expect.stringMatching(/^new1 is made circular/),
    ]);
  });

  test('a record that says that it is linear stays so', async () => {
    const target = record(turn(DNA, 1100), [], { annotations: { moleculeType: 'DNA' } });
    expect((await lift(old, [target])).lines[0]).toBe('partial <1..200');
    expect((await lift(old, [target], { circular: true })).lines[0]).toBe('placed join(2901..3000,1..200)');
  });

  test('each feature keeps its bases, wherever the origin is and on either strand', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(2999), fc.boolean(), async (by, isFlipped) => {
        const { result } = await lift(old, (isFlipped ? flip : String)(turn(DNA, by)));
        expect(result.features.map((lifted) => [lifted.status, lifted.new?.record.extract(lifted.new.feature).residues])).toEqual(
          features.map((each) => ['placed', old.extract(each).residues]),
        );
      }),
      {
        numRuns: 40,
        examples: [
          [0, false],
          [1, true],
          [1001, false],
          [1299, true],
          [2999, false],
        ],
      },
    );
  });
});

describe('identifiers', () => {
  const identifiers = [
    'protein_id=NP_000001.1',
    'Name=NP_000001.1',
    'db_xref=GeneID:7',
    'db_xref=InterPro:IPR000001',
    'transcript_id=g1.t1',
  ];
  const old = record(DNA, [
    feature('source', '1..3000', 'organism=Old organism', 'mol_type=genomic DNA'),
    feature('gene', '1001..1300', 'locus_tag=OLD_1'),
    feature('CDS', '1001..1300', 'locus_tag=OLD_1', ...identifiers),
  ]);

  test('those of the old record only say where a feature came from', async () => {
    const { features } = await lift(old, `${DNA}ACGT`);
    expect(features[0]!.toJSON()).toEqual({ type: 'source', location: '1..3004', qualifiers: [['mol_type', 'genomic DNA']] });
    expect(features[2]!.qualifiers.slice(0, -1).map((pair) => pair.join('='))).toEqual([
      'locus_tag=OLD_1',
      'db_xref=InterPro:IPR000001',
      'transcript_id=g1.t1',
      'inference=similar to AA sequence:RefSeq:NP_000001.1',
      'note=lifted from GeneID:7',
    ]);
  });

  test('they can be kept, and locus tags made anew', async () => {
    const { features } = await lift(old, DNA, { keepIds: true, locusTagPrefix: 'NEW' });
    expect(features.slice(1).map((each) => ['locus_tag', 'old_locus_tag', 'protein_id'].map((name) => each.get(name)))).toEqual([
      ['NEW_00005', 'OLD_1', undefined],
      ['NEW_00005', 'OLD_1', 'NP_000001.1'],
    ]);
  });
});

describe('the result', () => {
  const old = record(DNA, [feature('CDS', '1001..1300', 'gene==cmd()'), feature('misc_feature', '2001..2500', 'label=a\tb')]);

  test('has the targets in order, with their residues and features untouched', async () => {
    const own = feature('misc_feature', '1..5');
    const targets = [
      record('acgu', [], { id: 'tiny' }),
      record('', [], { id: 'empty' }),
      record(DNA.toLowerCase(), [own], { id: 'main' }),
    ];
    const { records } = (await lift(old, targets)).result;
    expect(records.map(({ id, residues }) => [id, residues])).toEqual(targets.map(({ id, residues }) => [id, residues]));
    expect(records[2]!.features.map(({ type }) => type)).toEqual(['misc_feature', 'CDS', 'misc_feature']);
  });

  test('has a row for every feature, in which text stays text', async () => {
    const { result } = await lift(old, DNA.slice(0, 1500));
    const [head, ...rows] = [...liftReport(result)].map((line) => line.slice(0, -1).split('\t'));
    expect(rows.map((row) => row.length)).toEqual([head!.length, head!.length]);
    expect(rows[0]).toEqual(['CDS', "'=cmd()", 'placed', 'old', '1001..1300', 'new1', '1001..1300', 'dna', '100.0', '100.0', '']);
    expect(rows[1]!.at(-1)).toBe('it is not found in the target');
    expect(liftSummary(result)).toEqual(['2 features: 1 placed, 1 unplaced', '1 CDS: 1 placed']);
  });

  test('progress rises to its total, and a signal stops the work', async () => {
    const shares: number[] = [];
    await lift(old, DNA, { onProgress: ({ done, total }) => shares.push(done / total) });
    expect([shares.at(-1), shares]).toEqual([1, shares.toSorted((x, y) => x - y)]);
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => done > 600 && controller.abort();
    await expect(lift(old, DNA, { onProgress, signal: controller.signal })).rejects.toMatchObject({ code: 'aborted' });
  });

  test.each([
    ['missing-data', record(DNA), { residues: DNA }, {}],
    ['no-residues', old.with({ residues: '', length: 3000 }), { residues: DNA }, {}],
    ['wrong-alphabet', old, { residues: 'MKVLEEFQ' }, {}],
    ['invalid-argument', old, { residues: DNA }, { locusTagPrefix: 'a b' }],
  ])('bad input gives %s', async (code, annotated, target, options) => {
    await expect(liftAnnotation([annotated], [target], options)).rejects.toMatchObject({ code });
  });
});
