import { diffRecords } from '@seq/diff';
import { describe, expect, test } from 'vitest';
import { DNA, feature, flip, random, reannotated, record, splice, statuses, turn } from './support.js';

const pairs = (diff: ReturnType<typeof diffRecords>) =>
  diff.matched.map((match) => `${match.old}>${match.new} ${match.matchedBy}`);

describe('rules', () => {
  test.each([
    ['identity', '1..90', ['note=a', 'gene=x'], ['gene=x', 'note=a']],
    ['protein_id', '901..990', ['protein_id=P1.1'], ['protein_id=P1.2']],
    ['transcript_id', '901..990', ['transcript_id=M1.1'], ['transcript_id=M1.1']],
    ['locus_tag', '901..990', ['locus_tag=T1'], ['locus_tag=T1']],
    ['old_locus_tag', '901..990', ['locus_tag=T1'], ['locus_tag=RS5', 'old_locus_tag=T0,T1']],
    ['db_xref', '901..990', ['db_xref=GeneID:7'], ['db_xref=GeneID:7']],
    ['gene', '901..990', ['gene=abc'], ['gene=abc']],
    ['label', '901..990', ['label=abc'], ['label=abc']],
    ['place', '1..90', ['gene=abc'], ['gene=xyz']],
    ['protein', '901..990', ['translation=MKV'], ['translation=MKV']],
    ['overlap', '1..120', [], []],
    ['overlap', '70..90', [], []],
  ])('%s matches a CDS now at %s', (rule, location, before, after) => {
    expect(pairs(reannotated([feature('CDS', '1..90', ...before)], [feature('CDS', location, ...after)]))).toEqual([
      `0>0 ${rule}`,
    ]);
  });

  test('features that share nothing, or overlap only a little, are lost and gained', () => {
    const diff = reannotated([feature('gene', '1..90')], [feature('gene', '80..300'), feature('CDS', '1..90')]);
    expect([diff.matched, diff.lost, diff.gained]).toEqual([[], [0], [0, 1]]);
  });

  test('a feature keeps its partner through a change of type or strand', () => {
    const diff = reannotated(
      [feature('misc_RNA', '1..90'), feature('promoter', '101..150')],
      [feature('ncRNA', '1..90'), feature('promoter', 'complement(101..150)')],
    );
    expect(Array.from(diff.features(), ({ changes }) => changes)).toEqual([['type'], ['location']]);
  });

  test('tags that a pipeline renumbered do not pull genes onto their neighbours', () => {
    const genes = (...starts: number[]) =>
      starts.map((start, index) => feature('gene', `${start}..${start + 103}`, `locus_tag=P_${index}`));
    expect(pairs(reannotated(genes(101, 201, 301), genes(1, 101, 201, 301)))).toEqual(['0>1 place', '1>2 place', '2>3 place']);
  });

  test('copies of one protein match by place', () => {
    const copy = (start: number, ...more: string[]) => feature('CDS', `${start}..${start + 89}`, 'protein_id=WP_1.1', ...more);
    const diff = reannotated([copy(1), copy(501)], [copy(501, 'note=x'), copy(2001)]);
    expect([pairs(diff), diff.lost, diff.gained]).toEqual([['1>0 protein_id'], [0], [1]]);
  });

  test('exact duplicates match one for one, and look-alikes by their qualifiers', () => {
    const site = (...notes: string[]) => feature('variation', '5', ...notes.map((note) => `note=${note}`));
    const diff = reannotated([site('a'), site('a'), site('b', 'c'), site('d', 'e')], [site('d', 'f'), site('b', 'g'), site('a')]);
    expect([pairs(diff), diff.lost]).toEqual([['0>2 identity', '2>1 place', '3>0 place'], [1]]);
  });

  test("a domain does not follow its gene's name to another place", () => {
    expect(
      reannotated([feature('misc_feature', '1..90', 'gene=a')], [feature('misc_feature', '501..590', 'gene=a')]).matched,
    ).toEqual([]);
  });

  test('thousands of look-alikes in one pile are all matched', () => {
    const pile = (note: string) =>
      Array.from({ length: 5000 }, (_, index) => feature('exon', '1..90', 'gene=a', `note=${note}${index}`));
    expect(reannotated(pile('x'), pile('y')).matched).toHaveLength(5000);
  });
});

describe('lifting', () => {
  const lifted = (residues: string, olds: Parameters<typeof feature>[], news: Parameters<typeof feature>[], base = DNA) =>
    diffRecords(
      record(
        base,
        olds.map((args) => feature(...args)),
        { circular: true },
      ),
      record(
        residues,
        news.map((args) => feature(...args)),
        { circular: true },
      ),
    );
  const inserted = splice(DNA, 501, 0, random(10, 9));

  test('an insertion in an intron changes the gene and only shifts the CDS', () => {
    const diff = lifted(
      inserted,
      [
        ['gene', '401..700'],
        ['CDS', 'join(401..450,601..700)'],
      ],
      [
        ['gene', '401..710'],
        ['CDS', 'join(401..450,611..710)'],
      ],
    );
    expect([...diff.features()]).toMatchObject([
      { changes: ['sequence'], edits: [0] },
      { status: 'shifted', edits: [] },
    ]);
  });

  test('source only follows the edits within it', () => {
    expect(statuses(lifted(inserted, [['source', '1..3000']], [['source', '1..3010']]))).toEqual(['shifted']);
    expect([...lifted(inserted, [['source', '1..3000']], []).features()]).toMatchObject([{ status: 'lost', edits: [] }]);
  });

  test('coordinates within qualifiers shift too', () => {
    const tRNA = (at: number): Parameters<typeof feature> => [
      'tRNA',
      `${at}..${at + 70}`,
      `anticodon=(pos:${at + 33}..${at + 35},aa:Phe,seq:gaa)`,
    ];
    expect(statuses(lifted(inserted, [tRNA(1001)], [tRNA(1011)]))).toEqual(['shifted']);
  });

  test('a feature that was left behind by an insertion has changed', () => {
    expect([...lifted(inserted, [['gene', '1001..1200']], [['gene', '1001..1200']]).features()]).toMatchObject([
      { changes: ['location'] },
    ]);
  });

  test('an indel in a repeat at the edge of a feature lies wherever the annotation says', () => {
    const [base, longer] = [splice(DNA, 97, 8, 'CAAAAAAC'), splice(DNA, 97, 8, 'CAAAAAAAAC')];
    const changes = (was: string, is: string) =>
      [...lifted(longer, [['gene', was]], [['gene', is]], base).features({ includeAll: true })][0]!.changes;
    expect([changes('51..100', '51..100'), changes('101..200', '103..202')]).toEqual([[], []]);
    expect([changes('51..100', '51..102'), changes('101..200', '101..202')]).toEqual([['sequence'], ['sequence']]);
  });

  test('a deleted feature is lost, and names the edit', () => {
    expect([...lifted(splice(DNA, 401, 300), [['gene', '451..650']], []).features()]).toMatchObject([
      { status: 'lost', edits: [0] },
    ]);
  });

  test('a feature inside an inversion, or moved with its residues, has only shifted', () => {
    const inverted = splice(DNA, 1001, 500, flip(DNA.slice(1000, 1500)));
    expect(statuses(lifted(inverted, [['gene', '1101..1200']], [['gene', 'complement(1301..1400)']]))).toEqual(['shifted']);
    const moved = lifted(
      splice(splice(DNA, 2501, 0, DNA.slice(400, 700)), 401, 300),
      [['gene', '451..650']],
      [['gene', '2251..2450']],
    );
    expect([pairs(moved), statuses(moved)]).toEqual([['0>0 identity'], ['shifted']]);
  });

  test('a gene whose residues were all replaced has changed in sequence, not in location', () => {
    const diff = lifted(
      splice(DNA, 401, 300, random(200, 8)),
      [['gene', '451..550', 'gene=a']],
      [['gene', '431..530', 'gene=a']],
    );
    expect([...diff.features()]).toMatchObject([{ changes: ['sequence'] }]);
  });

  test('a turn and a flip carry source, sites, fuzzy ends, gaps and origin-spanning features', () => {
    const diff = lifted(
      flip(turn(DNA, 1000)),
      [
        ['source', '1..3000'],
        ['misc_feature', '3000^1'],
        ['gene', '<1101..1200'],
        ['gap', '1301..1400'],
        ['gene', 'join(2901..3000,1..50)'],
        ['rep_origin', '901..1100', 'direction=LEFT'],
      ],
      [
        ['source', '1..3000'],
        ['misc_feature', '1000^1001'],
        ['gene', 'complement(2801..>2900)'],
        ['gap', '2601..2700'],
        ['gene', 'complement(951..1100)'],
        ['rep_origin', 'complement(join(2901..3000,1..100))', 'direction=RIGHT'],
      ],
    );
    expect(statuses(diff)).toEqual(['unchanged', 'shifted', 'shifted', 'shifted', 'shifted', 'shifted']);
  });

  test('two spellings of a location are the same, but order() and a fuzzy end are changes', () => {
    const status = (location: string) =>
      statuses(reannotated([feature('gene', 'complement(join(1..50,61..90))')], [feature('gene', location)]))[0];
    const others = [
      'join(complement(61..90),complement(1..50))',
      'complement(order(1..50,61..90))',
      'complement(join(<1..50,61..90))',
    ];
    expect(others.map(status)).toEqual(['unchanged', 'changed', 'changed']);
  });

  test('remote and out-of-range locations are compared without residues', () => {
    const odd: Parameters<typeof feature>[] = [
      ['CDS', 'join(1..50,X00001.1:5..900)'],
      ['CDS', '?..70'],
    ];
    expect(statuses(lifted(inserted, [...odd, ['CDS', '5001..5090']], [...odd, ['CDS', '5011..5130']]))).toEqual([
      'unchanged',
      'unchanged',
      'changed',
    ]);
  });
});

describe('splits and fusions', () => {
  const gene = (location: string, tag: string) => [
    feature('gene', location, `locus_tag=${tag}`),
    feature('CDS', location, `locus_tag=${tag}`),
  ];
  const [whole, halves] = [gene('101..1000', 'a'), [...gene('101..520', 'a'), ...gene('551..1000', 'b')]];

  test('are named once for a gene and its CDS', () => {
    expect(reannotated(whole, halves).regroupings).toEqual([{ kind: 'split', old: [0], new: [0, 2] }]);
    expect(reannotated(halves, whole).regroupings).toEqual([{ kind: 'fusion', old: [0, 2], new: [0] }]);
    expect(reannotated(whole, halves, { types: ['CDS'] }).regroupings).toEqual([{ kind: 'split', old: [1], new: [1, 3] }]);
  });

  test('include the gene features of isoforms that became one', () => {
    const isoforms = ['join(101..200,301..900)', 'join(101..200,401..900)'].map((location) =>
      feature('gene', location, 'gene=abc'),
    );
    expect(reannotated(isoforms, [feature('gene', '101..900', 'gene=abc')]).regroupings).toEqual([
      { kind: 'fusion', old: [0, 1], new: [0] },
    ]);
  });

  test('do not include a new gene nested in an old one', () => {
    expect(reannotated(whole, [...gene('131..1000', 'a'), ...gene('551..700', 'b')]).regroupings).toEqual([]);
  });
});
