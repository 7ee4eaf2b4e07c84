import { describe, expect, test } from 'vitest';
import { faultOf, load, of, save, shown } from './support.js';

describe("ClonalFrame's XMFA", () => {
  const text = '>0\nACGT\n>1\nACGA\n\n=\n> 0\nGGC\n> 1\nGGT\n=\n';

  test('is known by its block marks, and is not read as aligned FASTA', () => {
    expect(load(text).all.map(shown)).toEqual([
      ['0 ACGT', '1 ACGA'],
      ['0 GGC', '1 GGT'],
    ]);
    expect(faultOf(text, { format: 'fasta' })).toMatchObject({ code: 'syntax', line: 6 });
  });

  test('is known by its suffix when the first block is long, and is not FASTA whose gaps are "="', () => {
    expect(load(text.replaceAll('ACG', 'ACG'.repeat(20_000)), { source: 'x.xmfa' }).all).toHaveLength(2);
    expect(load('>a\nA=G\n=\n>b\nACG\nT\n').rows).toEqual(['a A=G=', 'b ACGT']);
  });
});

describe('BLAST', () => {
  test('a report may start at its first hit', () => {
    const hit = '>one made up\nLength=40\n\n Score = 9.1 bits (4),  Expect = 2\n Identities = 3/4 (75%)\n Strand=Plus/Minus\n\n';
    const { rows, warnings } = load(`${hit}Query  2   ACGT  5\n           || |\nSbjct  30  ACTT  27\n`);
    expect([rows, warnings]).toEqual([['Query/2-5 ACGT', 'one/30-27 ACTT'], []]);
  });

  test.each(['Query_1    1  AC-GT  4', 'QUERY 12 MKVL 1'])('a query-anchored report is refused at "%s"', (line) => {
    const text = `BLASTN 2.12.0+\n\nQuery= q\n\nLength=12\n\nSequences producing significant alignments:\n\n${line}\n`;
    expect(faultOf(text)).toMatchObject({ code: 'unsupported', line: 9 });
  });
});

test('a Clustal line with no name is a consensus, but an indented row is a row', () => {
  expect(load('CLUSTAL W\n\na    ACGT\nb    ACGA\n     ACG*\n\na    TT\nb    TA\n     T\n').rows).toEqual([
    'a ACGTTT',
    'b ACGATA',
  ]);
  expect(load('CLUSTAL W\n\nlong ACGT\n   b ACGA\n').rows).toEqual(['long ACGT', 'b ACGA']);
});

describe("PAML's PHYLIP", () => {
  test.each([
    ['running counts', '2 8\none\nACGT  4\nTTGG  8\ntwo\nACGA  4\nTTGC  8\n'],
    ['names first', '2 8 I\none\ntwo\n\n1\nACGT\nACGA\n5\nTTGG\nTTGC\n'],
    ['quoted names', "2 8\n'one'ACGTTTGG\n'two'ACGATTGC\n"],
    ['marked names', '2 8\n>one\nACGTTTGG\n>\ntwo\nACGATTGC\n'],
  ])('%s', (_, text) => expect(load(text)).toMatchObject({ rows: ['one ACGTTTGG', 'two ACGATTGC'], warnings: [] }));

  test.each(['// end of file\nnotes', '------\nFrom a paper.\n2 1\n(one,two);'])('notes are pointed out: %j', (notes) => {
    const { all, warnings } = load(`2 4\none  ACGT\ntwo  AC-A\n\n${notes}\n`);
    expect([all.map(shown), warnings[0]]).toMatchObject([[['one ACGT', 'two AC-A']], { code: 'data-loss', line: 5 }]);
  });

  test.each(['six  ACGG', 'six  ACGGA', 'six\nACGG', 'AC\nAC'])('more data is not taken for notes: %j', (more) => {
    const rows = more === 'six\nACGG' ? 'one\nACGT\ntwo\nACGA' : 'one  ACGT\ntwo  ACGA';
    expect(faultOf(`2 4\n${rows}\n\n${more}\n`).code).toBe('length-mismatch');
  });

  test('options G and C give character sets, and their dots are matches', () => {
    const setsOf = (top: string) => load(`2 6 ${top}\na  ACGTAC\nb  ..A...\n`).first.characterSets.map(({ columns }) => columns);
    expect(setsOf('G\nG 2  4 2')).toEqual([[[1, 4]], [[5, 6]]]);
    expect(setsOf('G\nG 2  1 1')).toEqual([[[1, 3]], [[4, 6]]]);
    expect(setsOf('G\nG2\n122\n221').join(';')).toBe('1,1,6,6;2,5');
    expect(setsOf('GC')[2]).toEqual([[3, 6, 3]]);
    expect(load('2 6 GC\na  ACGTAC\nb  ..A...\n').rows[1]).toBe('b ACATAC');
    expect(faultOf('2 6 G\nG 2 4 4\na  ACGTAC\nb  ACGTAC\n')).toMatchObject({ code: 'length-mismatch', line: 2 });
  });

  test('site patterns are not taken for columns', () => {
    expect(faultOf('2 2 P\na  AC\nb  AG\n\n10 3\n').code).toBe('unsupported');
  });

  test('a sequential file has a line for each row unless asked, and "I" is an option', () => {
    const long = of(['a', 'ACGT'.repeat(20)], ['b', 'ACGA'.repeat(20)]);
    const lines = (options: Record<string, string | number | boolean>) =>
      save(long, 'phylip', options).text.trimEnd().split('\n');
    expect(lines({ layout: 'sequential' })).toHaveLength(3);
    expect(lines({ layout: 'sequential', lineWidth: 50 })).toHaveLength(5);
    expect([lines({ layout: 'interleaved' })[0], lines({ layout: 'interleaved', paml: true })[0]]).toEqual([' 2 80', ' 2 80 I']);
    expect([lines({ layout: 'interleaved' }).length, lines({ layout: 'interleaved', lineWidth: 0 }).length]).toEqual([6, 3]);
  });
});

const stockholm = (...blocks: string[]) => load(`# STOCKHOLM 1.0\n${blocks.join('\n\n')}\n//\n`);

describe('a repeated Stockholm name', () => {
  test('is another row, in every block, with its own markup', () => {
    const block = (text: string) => `a A${text}\n#=GR a SS 11\nb C${text}\na G${text}\n#=GR a SS 22`;
    const { first, rows, warnings } = stockholm(block('C'), block('T'));
    expect([rows, warnings]).toMatchObject([['a ACAT', 'b CCCT', 'a GCGT'], [{ code: 'suspicious', line: 5, record: 'a' }]]);
    expect(first.rows.map(({ columnAnnotations }) => columnAnnotations[0]?.[1])).toEqual(['1111', undefined, '2222']);
  });

  test('is the next block if every name repeats', () => {
    const { first, rows, codes } = stockholm(
      'a AC\n#=GR a SS 11\nb AG\n#=GC RF xx\na TT\n#=GR a SS 22\nb TA\n#=GC RF yy',
      'a C\n#=GR a SS 3\nb C\n#=GC RF z',
    );
    expect([rows, codes]).toEqual([['a ACTTC', 'b AGTAC'], []]);
    expect([first.columnAnnotations[0]![1], first.rows[0]!.columnAnnotations[0]![1]]).toEqual(['xxyyz', '11223']);
  });
});

describe('annotation stays on its columns when some blocks have none', () => {
  test('in Stockholm, above or below the rows', () => {
    const { first } = stockholm('a AC\nb AC', '#=GC RF xx\na GG\nb GG\n#=GR b SS HH', 'a TT\nb TT', 'a A\nb A\n#=GC RF y');
    expect([first.columnAnnotations, first.rows[1]!.columnAnnotations]).toEqual([[['RF', '..xx..y']], [['SS', '..HH...']]]);
  });

  test('in Stockholm, where it is given whole after the last block', () => {
    const { first, codes } = stockholm('a AC', 'a GG', '#=GC RF wxyz');
    expect([first.columnAnnotations, codes]).toEqual([[['RF', 'wxyz']], []]);
  });

  test('in SELEX', () => {
    const { first } = load('#=ID x\na    AC\n\n#=RF xx\na    GG\n#=SS HH\n\na    TT\n');
    expect([first.columnAnnotations, first.rows[0]!.columnAnnotations]).toEqual([[['RF', '..xx..']], [['SS', '..HH..']]]);
  });

  test('in MEGA, which writes labels under each block', () => {
    const { first, codes } = load('#mega\n!Title t;\n#a AC\n#b AC\n\n#a GGG\n#b GGG\n!Label xy;\n\n#a TT\n#b TT\n');
    expect([first.columnAnnotations, codes]).toEqual([[['Label', '__xy___']], []]);
    const { text } = save(first, 'mega', { lineWidth: 4 });
    expect(text).toContain('#b ACGG\n!Label __xy;\n\n#a GTT');
    expect(load(text).first).toEqual(first);
    expect(load('#mega\n!Title t;\n#a AC\n\n#a GG\n!Label wxyz;\n').first.columnAnnotations).toEqual([['Label', 'wxyz']]);
  });

  test('and so do rows that each lack a different block', () => {
    const blocks = ['a AA\nb AA', 'b CC', 'a GG', 'a TT\nb TT'];
    const expected = { rows: ['a AA--GGTT', 'b AACC--TT'], codes: ['length-mismatch'] };
    expect(stockholm(...blocks)).toMatchObject(expected);
    expect(load(`CLUSTAL W\n\n${blocks.join('\n\n')}\n`)).toMatchObject(expected);
  });
});
