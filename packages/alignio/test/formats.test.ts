import { formatsForPath } from '@seq/core/toolkit';
import { describe, expect, test } from 'vitest';
import { formats } from '../src/index.js';
import { samples } from './samples.js';
import { faultOf, load, of, save, shown } from './support.js';

const sample = (format: string, index = 0) => Object.values(samples[format]!)[index]!;

describe('PHYLIP', () => {
  test('the counts tell strict from relaxed, and interleaved from sequential', () => {
    expect(load(sample('phylip').replace('_', ' ')).rows).toEqual(['Row one ACGTACGT', 'Abcdefghij AC-TACGA']);
    expect(load(sample('phylip', 1)).all.map(shown)).toEqual([
      ['a_long_name_1 ACGTACGT', 'b AC-TACGA'],
      ['c AC', 'd AG'],
    ]);
    expect(load('2 4\nHomo sapiens neander  ACGT\nPan  ACGA\n').rows).toEqual(['Homo sapiens neander ACGT', 'Pan ACGA']);
    expect(load('2 4\na\nACGT\nb\nAC\nGA\n').rows).toEqual(['a ACGT', 'b ACGA']);
    expect(load('2 4\na AC\nb AC\n\na GT\nb GA\n').rows).toEqual(['a ACGT', 'b ACGA']);
    expect(load('2 4\n1 0101\n2 1101\n', { format: 'phylip' }).rows).toEqual(['1 0101', '2 1101']);
  });

  test('names are whole unless asked, and never collide', () => {
    const alignment = of(['B_subtilis_one', 'AC'], ['B_subtilis_two', 'AG'], ['B_subtil_2', 'AT']);
    expect(load(save(alignment, 'phylip').text).first).toEqual(alignment);
    const { text, warnings } = save(alignment, 'phylip', { strictNames: true });
    expect(text).toBe(' 3 2\nB_subtilisAC\nB_subtil_3AG\nB_subtil_2AT\n');
    expect(warnings).toHaveLength(2);
  });

  test('rows that contradict the counts are an error with the line and the name', () => {
    expect(faultOf('3 4\none ACGT\ntwo ACG\nsix ACGT\n')).toEqual({ code: 'length-mismatch', line: 3, record: 'two' });
    expect(faultOf('2 8\none ACGT\ntwo ACGT\n\nACGT\nACG\n')).toEqual({ code: 'length-mismatch', line: 6, record: 'two' });
    expect(faultOf('999999999 4\none ACGT\n')).toEqual({ code: 'truncated', line: 2, record: 'one' });
    expect(faultOf('1 4\none ACGT\ntwo ACGT\n')).toEqual({ code: 'length-mismatch', line: 3, record: 'two' });
  });

  test('a file that fits both layouts is not guessed at', () => {
    expect(faultOf('2 6\na AC\nC GTA\nG TTT\nAAA\n').code).toBe('ambiguous-format');
    expect(load('2 6\na AC\nC GTA\nG TTT\nAAA\n', { formatOptions: { layout: 'sequential' } }).rows).toEqual([
      'a ACCGTA',
      'G TTTAAA',
    ]);
  });

  test('dots that may mean a match are pointed out', () => {
    expect(load('2 4\na ACGT\nb ..A.\n').codes).toEqual(['suspicious']);
    expect(load('2 4\na ACGT\nb ..A.\n', { formatOptions: { dots: 'match' } }).rows).toEqual(['a ACGT', 'b ACAT']);
  });
});

describe('NEXUS', () => {
  const file = (format: string, matrix: string, before = '') =>
    `#NEXUS\nbegin data; dimensions ntax = 2 nchar = 4; format ${format};${before}\nmatrix\n${matrix};\nend;\n`;

  test('quotes outrank comments, a set is one column, and matches are expanded', () => {
    expect(load(sample('nexus')).rows).toEqual(['one [x] ACGTAC?T', 'two ACR-AT?T']);
    expect(load(file('datatype=protein', 'a M(DN)K{LV}\nb MKKL'))).toMatchObject({
      rows: ['a MBKX', 'b MKKL'],
      codes: ['data-loss'],
    });
  });

  test('layout does not matter, and hyphens in names are read bare and written quoted', () => {
    const { first, rows } = load(file('datatype = nucleotide gap=#', "a-1 AC[x]\nG# 'it''s' A C\nG T"));
    expect(rows).toEqual(['a-1 ACG-', "it's ACGT"]);
    expect(save(first, 'nexus').text).toMatch(/datatype=dna .*'a-1' +ACG-\n'it''s' +ACGT/s);
  });

  test('a matrix may be transposed, unlabelled or of discrete states', () => {
    expect(load(file('transpose', 'w 01\nx 11\ny 0?\nz 10', 'taxlabels a b;')).rows).toEqual(['a 0101', 'b 11?0']);
    expect(load(file('nolabels datatype=dna', 'ACGT\nACGA', 'taxlabels a b;')).rows).toEqual(['a ACGT', 'b ACGA']);
    expect(save(of(['a', '01'], ['b', '21']), 'nexus').text).toContain('datatype=standard symbols="012"');
  });

  test('rows that contradict the counts are an error with the line and the name', () => {
    expect(faultOf(file('', 'one ACG\ntwo ACGT'))).toEqual({ code: 'length-mismatch', line: 4, record: 'one' });
    expect(faultOf(file('', 'one ACG\nb ACGT'))).toEqual({ code: 'length-mismatch', line: 4, record: 'one' });
    expect(faultOf(file('', 'one ACGT\ntwo ACGTA'))).toEqual({ code: 'length-mismatch', line: 5, record: 'two' });
    expect(faultOf(file('', 'one ACGT')).code).toBe('length-mismatch');
    expect(faultOf('#NEXUS\nbegin trees; end;\n').code).toBe('missing-data');
    expect(faultOf(`#NEXUS\n${'['.repeat(200)}`).code).toBe('limit-exceeded');
  });
});

describe('Clustal', () => {
  test.each([
    'MUSCLE (3.8) multiple sequence alignment',
    'CLUSTAL format alignment by MAFFT FFT-NS-2 (v7.505)',
    'Kalign (3.4.0) multiple sequence alignment',
    'Kalign (2.0) alignment in ClustalW format',
    'PROBCONS version 1.12 multiple sequence alignment',
    'CLUSTAL O(1.2.4) multiple sequence alignment',
  ])('is read after "%s", with spaces in names and the conservation line anywhere', (header) => {
    const text = `${header}\n\nHomo sapiens 1  AC-T\nPan             ACGT\n** *\n\nHomo sapiens 1  GG\nPan             GA\n  *\n`;
    expect(load(text)).toMatchObject({ rows: ['Homo sapiens 1 AC-TGG', 'Pan ACGTGA'], codes: [] });
  });

  test('a row that is missing from a block is padded there', () => {
    const { rows, warnings } = load('CLUSTAL W\n\na AC\nb AC\n\na GG\n\na TT\nb TA\n');
    expect([rows, warnings.map(({ record }) => record)]).toEqual([['a ACGGTT', 'b AC--TA'], ['b']]);
    expect(faultOf('CLUSTAL W\n\na AC\n\nb GG\n')).toEqual({ code: 'syntax', line: 5, record: 'b' });
  });
});

describe('Stockholm', () => {
  test('all markup and both gap characters are kept', () => {
    const { first, rows } = load(sample('stockholm'));
    expect(rows).toEqual(['one/18-11 GGC.AAGCC', 'two GGCaA-GCC']);
    expect(first).toMatchObject({
      id: 'hairpin',
      annotations: [
        ['CC', 'Made up.'],
        ['comment', 'a remark'],
        ['SQ', '2'],
      ],
      columnAnnotations: [['SS_cons', '<<<...>>>']],
      rows: [
        { accession: 'X1.1', description: 'first row', start: 11, end: 18, strand: -1, columnAnnotations: [['PP', '998.77899']] },
        { annotations: [['OS', 'Example data']] },
      ],
    });
    expect(save(first.selectRows([1]), 'stockholm').text).toContain('#=GF SQ   1\n');
  });

  test('a long name stays apart from its tag', () => {
    const name = 'n'.repeat(90);
    const { first } = load(`# STOCKHOLM 1.0\n${name} AC\n#=GR ${name} SS ..\n//\n`);
    expect(save(first, 'stockholm').text).toContain(`#=GR ${name} SS ..\n`);
  });

  test('a missing end, or a name that only a later block repeats, is an error', () => {
    expect(faultOf('# STOCKHOLM 1.0\na AC\n')).toEqual({ code: 'truncated', line: 2, record: 'a' });
    expect(faultOf('# STOCKHOLM 1.0\na AC\nb AC\n\na AC\nb AC\na AG\n//\n')).toEqual({ code: 'syntax', line: 7, record: 'a' });
  });
});

test('a range that disagrees with the residues gives a warning and keeps its name', () => {
  const { rows, warnings } = load('>a/5-20\nAC?T\n>b/5-7\nAC/T\n');
  expect(rows).toEqual(['a/5-20 AC?T', 'b/5-7 AC/T']);
  expect(warnings).toMatchObject([{ code: 'length-mismatch', line: 2, record: 'a/5-20' }]);
});

test('short rows are padded with a warning, within the limit on size', () => {
  expect(load('>a\nAC\n>b\nACGT\n')).toMatchObject({ rows: ['a AC--', 'b ACGT'], warnings: [{ line: 2, record: 'a' }] });
  expect(faultOf('>a\nAC\n>b\nACGT\n', { strict: true }).code).toBe('length-mismatch');
  expect(faultOf(`${'>a\nA\n'.repeat(50)}>b\n${'A'.repeat(50)}\n`, { limits: { maxRecordSize: 1000 } }).code).toBe(
    'limit-exceeded',
  );
  expect(load('>a\nAC1T\n').codes).toEqual(['suspicious']);
});

test('a MAF row on the minus strand counts from the far end of its source', () => {
  const { first } = load(sample('maf'));
  expect(first.rows.map(({ start, end, strand }) => [start, end, strand])).toEqual([
    [11, 17, 1],
    [83, 90, -1],
  ]);
  expect(save(first.selectColumns([[3, 8]]), 'maf').text).toContain(
    's two.chr2 12 6 - 100 GATACC\nq two.chr2            999876\n',
  );
  expect(faultOf('##maf\na\ns x 8 4 - 10 ACGT\n')).toEqual({ code: 'out-of-range', line: 3, record: 'x' });
});

test.each(['mega', 'selex', 'msf'])('two %s files joined are two alignments', (format) => {
  expect(load(sample(format).repeat(2)).all).toEqual([load(sample(format)).first, load(sample(format)).first]);
});

test('prose is not taken for rows without a header, and ragged rows need a suffix', () => {
  for (const text of ['hello there\n', 'some notes on this\nand more\n']) expect(faultOf(text).code).toBe('unknown-format');
  const ragged = `one ${'ACGT'.repeat(6)}\ntwo ACGT\n`;
  expect([faultOf(ragged).code, load(ragged, { source: 'a.pfam' }).codes]).toEqual(['ambiguous-format', ['length-mismatch']]);
});

describe('MSF', () => {
  test('the header gives the width and true checksums', () => {
    // A 65·1, C 67·2, . 46·3, T 84·4; and the same with G, 71·3.
    expect(save(of(['a', 'AC-T'], ['b', 'acgt']), 'msf').text).toMatch(
      /MSF: 4 +Type: N +Check: 1421 \.\..*Check: {2}673.*Check: {2}748/s,
    );
  });

  test('the rows outrank a header that disagrees', () => {
    const text = ' MSF: 2 Type: N Check: 0 ..\n Name: a Len: 4 Check: 1\n Name: b Len: 2 Check: 0\n//\na AC.T\nb AC\n';
    expect(load(text)).toMatchObject({
      rows: ['a AC-T', 'b AC--'],
      codes: ['length-mismatch', 'checksum-mismatch', 'length-mismatch'],
    });
  });
});

test('EMBOSS rows take whole names from the header, count down, and may be all gaps in a block', () => {
  expect(load(sample('emboss')).rows).toEqual([
    'a_name_of_many_letters/40-29 ACGTTTTTGGCC',
    'a_name_of_many_digits/3-10 ACGT----GGCC',
  ]);
  expect(load(sample('emboss', 1)).rows).toEqual(['first_row/1027-1040 ACGTACGTACGTAC', 'b/21-10 ACGT--GTACGTAC']);
  expect(faultOf(sample('emboss').split('a_name_of_man     32')[0]!).code).toBe('truncated');
});

test('BLAST rows keep their positions, on the minus strand and in translation', () => {
  const { first, rows } = load(sample('bl2seq'));
  expect(rows).toEqual(['gene/30-16 MKV-LI', 'enzyme/7-12 MRVALI']);
  expect(first.rows[0]).toMatchObject({ description: 'made up', positionsPerResidue: 3, sourceLength: 90 });
  expect(load(sample('bl2seq', 1)).rows).toEqual(['one ACGT----', 'two/20-13 ACGTGGCC']);
});

test('every MEME site is a row, even where cut names make two alike', () => {
  expect(load(sample('meme')).rows).toEqual(['one/11-16 ACGTAC', 'two/6-1 ACGTAA', 'two/6-1 ACGTAG']);
});

test.each([
  ['selex', ['one/5-12 GGC-AAGCC', 'two -GCAAAGC-']],
  ['mega', ['one ACGTGG', 'two AC-AGC']],
  ['mase', ['row one MKV-LIWE', 'two MRVALI-E']],
  ['psi', ['one MKV-LIWEQQPLDE', 'three MRVALI-EQQPLD-']],
  ['prodom', ['ONE/3-9 MKV-LIWE', 'TWO MRVALI-E']],
  ['xmfa', ['one/5-11 ACG-TACG', 'two/8-1 ACGATACC']],
  ['msf', ['one -KV-LIWEQQPL', 'two MRVALI-EQQPL']],
])('%s gives its rows', (format, rows) => expect(load(sample(format)).rows).toEqual(rows));

test('metafasta annotations may hold any character', () => {
  expect(load(sample('metafasta')).first.rows[0]!.columnAnnotations).toEqual([['charge', '& > +  -']]);
});

test('an EMBOSS report cannot name a sequence after its rows have begun', () => {
  const text = '# Aligned_sequences: 2\n# Align_format: markx0\n# 1: a\n# 2: b\n     a ACGT\n     b ACGT\n# 3: c\n';
  expect(faultOf(text, { format: 'emboss' })).toEqual({ code: 'syntax', line: 7, record: 'c' });
});

test('the suffix .pileup names MSF', () => {
  expect(formatsForPath('family.PileUp', formats).map(({ name }) => name)).toEqual(['msf']);
});
