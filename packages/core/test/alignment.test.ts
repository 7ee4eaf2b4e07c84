import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AlignedSequence, Alignment, formatLocation, type SeqError, parseRowName } from '../src/index.js';

const at = (row: AlignedSequence, column: number) => {
  const location = row.locationAt(column);
  return location && formatLocation(location);
};
const of = (...rows: string[]) => new Alignment({ rows: rows.map((residues, index) => ({ id: `r${index + 1}`, residues })) });

describe('AlignedSequence', () => {
  const row = new AlignedSequence({ id: 'a', residues: '.AC..DEF.G.', start: 91 });

  test('derives an end or a start, and warns of one that disagrees', () => {
    expect([row.end, row.name, new AlignedSequence({ residues: 'A-C', end: 9 }).start]).toEqual([96, 'a/91-96', 8]);
    const warnings: SeqError[] = [];
    const odd = new AlignedSequence({ residues: 'AC', start: 1, end: 7 }, { onWarning: (warning) => warnings.push(warning) });
    expect([odd.end, warnings.map(({ code }) => code)]).toEqual([7, ['length-mismatch']]);
    expect(() => new AlignedSequence({ residues: 'AC', start: 0 })).toThrow(/start of 1 or more/);
    expect(() => new AlignedSequence({ residues: 'A C' })).toThrow(/column 2/);
    expect([row.with({ start: 1 }).end, row.with({ residues: 'AC' }).end]).toEqual([6, 92]);
  });

  test('maps between residues and columns', () => {
    expect(new AlignedSequence({ residues: 'AC..DEF.GH', start: 91 }).columnOf(94)).toBe(6);
    expect([1, 2, 3, 4, 10, 11].map((column) => at(row, column))).toEqual([undefined, '91', '92', '92^93', '96', '96^97']);
    for (const position of [90, 97, 91.5]) expect(() => row.columnOf(position)).toThrow(/holds no residue/);
    for (const column of [0, 12]) expect(() => row.locationAt(column)).toThrow(/not within/);
  });

  test('counts down on the minus strand, and by threes in a translation', () => {
    const minus = new AlignedSequence({ id: 'm', residues: 'AC-GT-', start: 1, strand: -1 });
    expect([minus.name, minus.columnOf(2), at(minus, 3), at(minus, 6), minus.truncate(2, 4).name]).toEqual([
      'm/4-1',
      4,
      '2^3',
      undefined,
      'm/3-2',
    ]);
    const translated = new AlignedSequence({ id: 't', residues: 'MK-L', start: 10, positionsPerResidue: 3 });
    expect([translated.end, translated.columnOf(17), at(translated, 2), at(translated, 3)]).toEqual([18, 4, '13..15', '15^16']);
  });

  test('counts inner gaps as runs and as characters', () => {
    const gapped = new AlignedSequence({ residues: '--A-.C..G-' });
    expect([
      gapped.countGapRuns(),
      gapped.countGapCharacters(),
      gapped.countGapRuns('-'),
      gapped.countGapCharacters('.'),
    ]).toEqual([2, 4, 1, 3]);
  });

  test('keeps each residue at its position through truncation and reverse complement', () => {
    const rows = fc.record({
      residues: fc.stringMatching(/^[ACGT-]{1,30}$/),
      start: fc.integer({ min: 1, max: 50 }),
      strand: fc.constantFrom(1, -1),
    });
    fc.assert(
      fc.property(rows, fc.nat(), fc.nat(), (fields, a, b) => {
        const whole = new AlignedSequence({ ...fields, alphabet: 'dna' });
        const [from, to] = [(a % whole.length) + 1, (b % whole.length) + 1].sort((x, y) => x - y) as [number, number];
        const part = whole.truncate(from, to);
        expect(part.end - part.start + 1).toBe(part.residueCount);
        for (let position = part.start; position <= part.end; position++) {
          expect(part.columnOf(position)).toBe(whole.columnOf(position) - from + 1);
          expect(part.reverseComplement().columnOf(position)).toBe(part.length + 1 - part.columnOf(position));
        }
        expect(whole.reverseComplement().reverseComplement()).toEqual(whole);
      }),
    );
    expect(() => new AlignedSequence({ residues: 'MKLEF' }).reverseComplement()).toThrow(/protein/);
  });

  test('is a range', () => {
    const other = { start: 95, end: 99, strand: -1 } as const;
    expect([row.overlaps(other), row.overlaps(other, { sameStrand: true }), row.overlaps({ start: 97, end: 99 })]).toEqual([
      true,
      false,
      false,
    ]);
    expect([row.contains(96), row.contains(other), row.contains({ start: 92, end: 93 })]).toEqual([true, false, true]);
    expect([row.intersection(other), row.union({ start: 1, end: 2, strand: 1 })]).toEqual([
      { start: 95, end: 96 },
      { start: 1, end: 96, strand: 1 },
    ]);
  });
});

describe('Alignment', () => {
  test('needs rows of one length, and guesses one alphabet for them', () => {
    expect(() => of('AC', 'A')).toThrow(/"r2": expected 2 columns/);
    expect(of('NN--', 'ACGT', 'MEFL').rows.map(({ alphabet }) => alphabet)).toEqual(['protein', 'protein', 'protein']);
  });

  test('selects rows by number, name or test', () => {
    const three = of('A', 'C', 'G');
    const ids = ({ rows }: Alignment) => rows.map(({ id }) => id);
    expect([ids(three.selectRows([3, 'r1', 'r3/1-1'])), ids(three.selectRows((_, number) => number > 2))]).toEqual([
      ['r3', 'r1'],
      ['r3'],
    ]);
    expect(() => three.selectRows(['x'])).toThrow(/no row is called/);
    expect(() => three.selectRows([4])).toThrow(/not within/);
  });

  test('selects columns, with ranges and structure kept true', () => {
    const rows = [
      { id: 'a', start: 11, residues: 'GGA-ACC' },
      { id: 'b', residues: 'GGAAACC' },
    ];
    const hairpin = new Alignment({ rows, columnAnnotations: [['SS_cons', '<<...>>']] });
    const names = ({ rows: kept }: Alignment) => kept.map(({ displayName }) => displayName);
    expect(hairpin.selectColumns([[2, 7]]).columnAnnotations).toEqual([['SS_cons', '<...>.']]);
    expect(names(hairpin.selectColumns([[2, 7]]))).toEqual(['a/12-16', 'b/2-7']);
    expect(names(hairpin.selectColumns([7, [1, 2]]))).toEqual(['a_11-16', 'b']);
    expect(names(hairpin.removeGapColumns({ maxGapPercent: 0 }))).toEqual(['a/11-16', 'b']);
    expect(of('A-.C', 'A--G', '--AG').removeGapColumns().rows[0]!.residues).toBe('A.C');
    expect(() => hairpin.selectColumns([[2, 8]])).toThrow(/not within/);
  });

  test('gives a consensus', () => {
    const genes = of('AAc-T', 'AGC-G', 'AG--C', 'AGT-A');
    expect([genes.consensus(), genes.consensus({ threshold: 75 }), genes.consensus({ iupac: true })]).toEqual([
      'AGC-A',
      'AGN-N',
      'ARY-N',
    ]);
    expect([genes.consensus({ iupac: true, threshold: 50 }), of('UU', 'UC').consensus({ iupac: true })]).toEqual(['AGC-N', 'UY']);
    expect(of('ME', 'MF').consensus({ threshold: 100 })).toBe('MX');
    expect(() => of('MEF').consensus({ iupac: true })).toThrow(/protein/);
    expect(() => genes.consensus({ threshold: 101 })).toThrow(/0 to 100/);
  });

  test('marks conservation and measures identity', () => {
    expect([of('MICWL', 'mVSD-').conservationLine(), of('ACT', 'AAA').conservationLine()]).toEqual(['*:.  ', '*  ']);
    const three = of('ACGT', 'ACG-', 'TC?A');
    expect(three.percentIdentity()).toBe((100 * 5) / 8);
    expect([...three.identityMatrix()][1]).toEqual([100, 100, 50]);
  });

  test('goes to records, to JSON and to a worker, and back', () => {
    const alignment = Alignment.fromRecords([
      { id: 'a/9-7', description: 'x', residues: 'AC-T' },
      { id: 'b', residues: 'ACGT' },
    ]);
    expect(alignment.rows[0]).toMatchObject({ id: 'a', start: 7, end: 9, strand: -1 });
    expect(alignment.toRecords({ ungap: true })[0]).toMatchObject({ id: 'a/9-7', residues: 'ACT' });
    expect(Alignment.fromRecords(alignment.toRecords())).toEqual(alignment);
    expect(new Alignment(JSON.parse(JSON.stringify(alignment)))).toEqual(alignment);
    expect(new Alignment(structuredClone(alignment))).toEqual(alignment);
  });
});

test('only a slash and two plain numbers at the end of a name are a range', () => {
  expect(parseRowName('a/b/12-3', 10)).toMatchObject({ id: 'a/b', start: 3, end: 12, strand: -1 });
  expect(parseRowName('a/1-0', 0)).toMatchObject({ id: 'a', start: 1, end: 0, strand: 1 });
  const others = ['', '7', '1-2', '/1-2', 'a/-2', 'a/1-', 'a/0-2', 'a/01-2', 'a/1-02', 'a/1-0', 'a/1-2 ', 'a:1-2', 'a/1_2'];
  for (const id of [...others, `a/1-${'9'.repeat(16)}`]) expect(parseRowName(id, 2)).toEqual({ id, start: 1, end: 2, strand: 1 });
});

describe('character sets and data types', () => {
  const mixed = new Alignment({
    rows: [{ id: 'a', residues: '010ACGTACGTA' }],
    alphabet: 'unknown',
    characterSets: [
      { name: 'shape', columns: [[1, 3]] },
      { name: 'Third', columns: [[6, 12, 3]] },
    ],
    dataTypes: [
      { type: 'standard', start: 1, end: 3 },
      { type: 'dna', start: 4, end: 12 },
    ],
  });

  test('follow when columns are cut', () => {
    const cut = mixed.selectColumns([2, [5, 6], [8, 9], [11, 12]]);
    expect(cut.characterSets.map(({ columns }) => columns)).toEqual([[[1, 1]], [[3, 7, 2]]]);
    expect(cut.dataTypes.map(({ end }) => end)).toEqual([1, 7]);
    const third = mixed.selectColumns(mixed.characterSet('third').columns);
    expect(third).toMatchObject({ alphabet: 'dna', dataTypes: [], characterSets: [{ name: 'Third', columns: [[1, 3]] }] });
    expect(third.rows[0]).toMatchObject({ alphabet: 'dna', residues: 'GCA' });
  });

  test('hold the same residues after any cut', () => {
    const letters = 'ABCDEFGHIJKLMNOPQRSTUVWX';
    const column = fc.integer({ min: 1, max: 24 });
    const range = fc
      .tuple(column, column, fc.integer({ min: 1, max: 4 }))
      .map(([a, b, step]) => [Math.min(a, b), Math.max(a, b), step] as const);
    fc.assert(
      fc.property(fc.array(range, { minLength: 1 }), fc.array(range), (columns, kept) => {
        const whole = new Alignment({ rows: [{ id: 'a', residues: letters }], characterSets: [{ name: 's', columns }] });
        const inSet = (one: Alignment) => one.selectColumns(one.characterSets[0]?.columns ?? []).rows[0]!.residues;
        const cut = whole.selectColumns(kept);
        expect([...inSet(cut)]).toEqual([...inSet(whole)].filter((letter) => cut.rows[0]!.residues.includes(letter)));
      }),
    );
  });

  test('are checked, survive JSON, and do not outlive their columns', () => {
    expect(new Alignment(JSON.parse(JSON.stringify(mixed)))).toEqual(mixed);
    expect(() => mixed.with({ characterSets: [{ name: 'far', columns: [[1, 13]] }] })).toThrow(/not within 1..12/);
    expect(() => mixed.with({ dataTypes: mixed.dataTypes.slice(1) })).toThrow(/cover the columns/);
    expect(() => mixed.characterSet('none')).toThrow(/"shape", "Third"/);
    expect(mixed.with({ rows: [{ id: 'a', residues: 'AC' }] })).toMatchObject({ characterSets: [], dataTypes: [] });
  });

  test('digits reach a record only if asked for', () => {
    expect(() => mixed.toRecords()).toThrow(/as FASTA or in an alignment format/);
    expect(mixed.toRecords({ verbatim: true })[0]!.residues).toBe('010ACGTACGTA');
  });
});

test("a copy's annotations are its own", () => {
  const row = { id: 'a', residues: 'AC', annotations: [['OS', 'x'] as const] };
  const alignment = new Alignment({ rows: [row], annotations: [['CC', 'x']] });
  expect(alignment.with({ id: 'b' }).annotations).not.toBe(alignment.annotations);
  expect(alignment.rows[0]!.with({ id: 'b' }).annotations).not.toBe(alignment.rows[0]!.annotations);
});
