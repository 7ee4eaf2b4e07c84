import { parse, type SeqError, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { gff3, tbl } from '../src/index.js';
import { BAKTA, ENSEMBL, facts, file, NCBI, PROKKA, readGff, summary } from './support.js';

const samples = { PROKKA, BAKTA, NCBI, ENSEMBL };
for (const { name, run } of formatSuite(gff3, { samples, rivals: [tbl], mutations: 150 })) test(name, run, 60_000);

describe('dialects', () => {
  test('Prokka: sequences, qualifier names and the bacterial code', () => {
    const { records, record, warnings } = readGff(PROKKA);
    expect(records.map(({ id, description, length }) => [id, description, length])).toEqual([
      ['c1', 'first', 24],
      ['c2', '', 4],
    ]);
    expect(summary(record)).toEqual(['CDS 1..12', 'sig_peptide 1..6', 'tRNA complement(14..22)']);
    expect(record.features[0]!.qualifiers.map((pair) => pair.join('='))).toEqual([
      'ID=X_1',
      'EC_number=2.1.1.-',
      'Name=abc',
      'db_xref=COG:COG1',
      'inference=one',
      'inference=two',
      'locus_tag=X_1',
      'product=2,3-ase',
      'transl_table=11',
    ]);
    expect(warnings).toEqual([]);
    expect(readGff(PROKKA, { formatOptions: { table: 4 } }).record.features[0]!.get('transl_table')).toBe('4');
  });

  test('Bakta: a circle, a CDS over its origin, and types that INSDC lacks', () => {
    const { record, warnings } = readGff(BAKTA);
    expect([record.circular, record.length, record.annotations.comments, warnings]).toEqual([
      true,
      100,
      ['Annotated with Bakta'],
      [],
    ]);
    expect(summary(record)).toEqual([
      'source 1..100',
      'CDS complement(join(91..100,1..11))',
      'regulatory 20..30',
      'rep_origin 40..50',
      'repeat_region 60..80',
      'misc_feature 60..65',
    ]);
    const [, cds, regulatory, , , repeat] = record.features;
    expect([cds!.getAll('transl_except'), cds!.get('pseudo')]).toEqual([['(pos:94..96,aa:Sec)'], null]);
    expect([regulatory!.get('score'), repeat!.get('so_type')]).toEqual(['1.2e-10', 'crispr-repeat']);
  });

  test('NCBI: gbkey, open ends, phase and trans-splicing', () => {
    const { record, warnings } = readGff(NCBI);
    expect(summary(record)).toEqual([
      'source 1..1000',
      'gene complement(10..>300)',
      'mRNA complement(join(10..100,200..>300))',
      'exon complement(200..>300)',
      'exon complement(10..100)',
      'CDS complement(join(51..100,200..>300))',
      'gene 400..500',
      'ncRNA 510..520',
      'CDS join(900..929,600..629)',
      'misc_feature join(700..709,720..729)',
    ]);
    const qualifiers = record.features.map((feature) => Object.fromEntries(feature.qualifiers));
    expect(qualifiers[0]).toMatchObject({
      db_xref: 'taxon:1',
      collection_date: '2020',
      host: 'none',
      organelle: 'plastid:chloroplast',
    });
    expect(qualifiers[5]).toEqual({ ID: 'cds-a', Parent: 'rna-a', note: 'a, b', codon_start: '2', gene: 'a' });
    expect([qualifiers[6]!.pseudo, qualifiers[7]!.ncRNA_class, qualifiers[8]!.trans_splicing, warnings]).toEqual([
      null,
      'lncRNA',
      null,
      [],
    ]);
  });

  test('Ensembl: lines in rising order on the minus strand, and names from the gene', () => {
    const { record } = readGff(ENSEMBL);
    expect(summary(record).filter((line) => !line.startsWith('exon'))).toEqual([
      'source 1..1000',
      'gene complement(10..300)',
      'mRNA complement(join(10..100,200..300))',
      "3'UTR complement(10..50)",
      'CDS complement(join(51..100,200..299))',
      'gene 400..450',
      'ncRNA 400..450',
    ]);
    expect(Object.fromEntries(record.features[5]!.qualifiers)).toEqual({
      ID: 'CDS:P1',
      Parent: 'transcript:T1',
      protein_id: 'P1',
      gene: 'ABC',
      locus_tag: 'G1',
    });
  });

  test.each(Object.entries(samples))('%s keeps its sources, types, scores and parents when rewritten', (_, text) => {
    const columns = (gff: string) =>
      gff
        .split('\n')
        .filter((line) => line.includes('\t'))
        .map((line) => [line.split('\t').slice(0, 7), line.match(/\b(ID|Parent|Target)=[^;]*/g)].join())
        .sort();
    const written = stringify(parse(text, { format: gff3 }), { format: gff3, strict: true });
    // NCBI's trans-spliced CDS has no parent, and so gets a placeholder.
    expect(columns(written.replace(/^.*\tID=mRNA-XX_1\.1;derived=true\n|;Parent=mRNA-XX_1\.1/gm, ''))).toEqual(columns(text));
  });
});

describe('features of several lines', () => {
  const gene = ['c|.|gene|1|90|.|+|.|ID=g', 'c|.|transcript|1|90|.|+|.|ID=t;Parent=g'];
  const read = (...lines: string[]) => summary(readGff(file(...lines)).record);

  test.each([
    ['', ''],
    ['ID=a;', 'ID=b;'],
  ])('CDS lines under one transcript are one CDS (%s%s)', (a, b) => {
    expect(read(`c|.|CDS|60|79|.|+|2|${b}Parent=t`, ...gene, `c|.|CDS|11|20|.|+|0|${a}Parent=t`)).toEqual([
      'CDS join(11..20,60..79)',
      'gene 1..90',
      'mRNA join(1..20,60..90)',
    ]);
  });

  test('the IDs and names of the pieces are kept, each on its own line', () => {
    const { record } = readGff(
      file(...gene, 'c|.|CDS|1|9|.|+|0|ID=a;Parent=t;Name=x', 'c|.|CDS|21|29|.|+|0|ID=b;Parent=t;Name=y'),
    );
    const cds = record.features[2]!;
    expect(['ID', 'part_id', 'part_name'].map((name) => cds.getAll(name))).toEqual([['a'], ['a', 'b'], ['x', 'y']]);
    const text = stringify([record], { format: gff3 });
    expect(text).toContain('\t21\t29\t.\t+\t0\tID=a;part_id=b;Parent=t;Name=x;part_name=y');
    expect(readGff(text).record.features[2]!.qualifiers).toEqual(cds.qualifiers);
  });

  test('an RNA takes only the lines of an exon that name it', () => {
    const rnas = ['c|.|mRNA|1|9|.|+|.|ID=t', 'c|.|mRNA|21|29|.|+|.|ID=u'];
    const exon = ['c|.|exon|1|9|.|+|.|ID=e;part=1;Parent=t', 'c|.|exon|21|29|.|+|.|ID=e;part=2;Parent=u'];
    expect(read(...rnas, ...exon)).toEqual(['mRNA 1..9', 'mRNA 21..29', 'exon join(1..9,21..29)']);
  });

  test('CDS lines with their own IDs directly under a gene, or that overlap, stay apart', () => {
    expect(read(gene[0]!, 'c|.|CDS|1|9|.|+|0|ID=a;Parent=g', 'c|.|CDS|21|29|.|+|0|ID=b;Parent=g')).toHaveLength(3);
    expect(read(...gene, 'c|.|CDS|1|30|.|+|0|ID=a;Parent=t', 'c|.|CDS|10|30|.|+|0|ID=b;Parent=t').slice(2)).toEqual([
      'CDS 1..30',
      'CDS 10..30',
    ]);
  });

  test('a piece that two transcripts share is in the CDS of each', () => {
    const lines = read(
      ...gene,
      'c|.|mRNA|1|90|.|+|.|ID=u;Parent=g',
      'c|.|CDS|1|9|.|+|0|Parent=t,u',
      'c|.|CDS|21|29|.|+|0|Parent=t',
      'c|.|CDS|41|49|.|+|0|Parent=u',
    );
    expect(lines.slice(3)).toEqual(['CDS join(1..9,21..29)', 'CDS join(1..9,41..49)']);
  });

  test('an ID that is used again under another parent makes another feature', () => {
    const lines = read(
      ...gene,
      'c|.|mRNA|1|90|.|+|.|ID=u;Parent=g',
      'c|.|CDS|1|9|.|+|0|ID=cds;Parent=t',
      'c|.|CDS|41|49|.|+|0|ID=cds;Parent=u',
    );
    expect(lines.slice(3)).toEqual(['CDS 1..9', 'CDS 41..49']);
  });

  test('two lines that meet at the origin run through it, in either order', () => {
    const lines = ['c|.|CDS|1|8|.|+|2|ID=a', 'c|.|CDS|91|100|.|+|0|ID=a'];
    for (const order of [lines, lines.toReversed()])
      expect(read('c|.|region|1|100|.|+|.|Is_circular=true', ...order)[1]).toBe('CDS join(91..100,1..8)');
  });

  test("a first phase above 0, and Prodigal's marks, make an end partial", () => {
    expect(read('c|.|CDS|1|10|.|-|1|.', 'c|Prodigal|CDS|1|9|.|+|0|partial=01')).toEqual(['CDS complement(1..>10)', 'CDS 1..>9']);
  });

  test('parents that form a loop end the search for a gene', () => {
    expect(read('c|.|mRNA|1|9|.|+|.|ID=a;Parent=b', 'c|.|mRNA|1|9|.|+|.|ID=b;Parent=a')).toEqual(['mRNA 1..9', 'mRNA 1..9']);
  });
});

describe('untidy files', () => {
  test('escapes, a bare %, a stray semicolon and a quoted cell', () => {
    const { record, warnings } = readGff(
      file('a%20b|.|gene|1|9|.|.|.|"locus_tag=x; Note=95% caf%C3%A9; so on;product=1,2-ase;"||'),
    );
    expect([record.id, warnings]).toEqual(['a b', ['repaired 2']]);
    expect(facts(record)).toEqual([
      [
        'gene',
        '1..9',
        [
          ['locus_tag', 'x'],
          ['note', '95% café; so on'],
          ['product', '1,2-ase'],
        ],
      ],
    ]);
  });

  test('files put end to end, interleaved sequences, and FASTA in another order', () => {
    expect(readGff(PROKKA + PROKKA).records.map(({ id }) => id)).toEqual(['c1', 'c2', 'c1', 'c2']);
    const { records } = readGff(
      file('a|.|gene|1|2|.|+|.|.', 'b|.|gene|1|1|.|+|.|.', 'a|.|gene|3|4|.|+|.|.', '>b', 'T', '>a', 'ACGT'),
    );
    expect(records.map((record) => [record.residues, summary(record)])).toEqual([
      ['ACGT', ['gene 1..2', 'gene 3..4']],
      ['T', ['gene 1']],
    ]);
  });

  test('what is doubtful is kept, with a warning', () => {
    const text = file('c|.|CDS|1|9|.|+|.|Parent=gone', 'd|.|gene|1|9|.|+|.|.', '##FASTA', '>c', 'ACGT');
    expect(readGff(text).warnings).toEqual(['repaired 2', 'out-of-range 2', 'suspicious 2', 'missing-data 3']);
  });

  test('the length and topology are known when features are not wanted', () => {
    expect(readGff(BAKTA, { parts: ['residues'] }).record).toMatchObject({ length: 100, circular: true, features: [] });
  });
});

describe('bad input', () => {
  test.each([
    ['c . gene 1 9 . + . ID=a', 'syntax', /9 columns with tabs/],
    ['c|.|gene|1|9', 'syntax', /found 5/],
    ['c|.|gene|0|9|.|+|.|.', 'syntax', /column 4/],
    ['c|.|gene|9|1|.|+|.|.', 'syntax', /not before the start/],
    ['c|.|gene|1|1e3|.|+|.|.', 'syntax', /column 5/],
    ['c|.|gene|1|9|.|x|.|.', 'syntax', /strand/],
    ['c|.|CDS|1|9|.|+|3|.', 'syntax', /phase/],
    ['c|.|gene|1|9|.|+|.|gene_id "a"; x "b";', 'unsupported', /GTF/],
    ['##gff-version 2', 'unsupported', /version 3/],
  ])('%s', (line, code, reason) => {
    expect(() => readGff(file(line))).toThrow(expect.objectContaining({ code, line: 2, reason: expect.stringMatching(reason) }));
  });

  test('a FASTA section that is cut short, or holds a feature', () => {
    expect(() => readGff(PROKKA.slice(0, PROKKA.indexOf('ACGTACGT')))).toThrow(
      expect.objectContaining({ code: 'length-mismatch', line: 8, record: 'c1' }),
    );
    expect(() => readGff(`${PROKKA}c2\t.\tgene\t1\t2\t.\t+\t.\t.\n`)).toThrow(/line 13.*before ##FASTA/);
  });

  test('skipping drops only the record with the bad line', () => {
    const errors: SeqError[] = [];
    const { records } = readGff(file('a|.|gene|x|9|.|+|.|.', 'b|.|gene|1|9|.|+|.|.'), {
      onInvalid: (error) => errors.push(error),
    });
    expect([records.map(({ id }) => id), errors.map(({ record }) => record)]).toEqual([['b'], ['a']]);
  });
});
