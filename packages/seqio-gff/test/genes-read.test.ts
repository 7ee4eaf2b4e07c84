import { formatLocation, geneModel, type ParseOptions, read, type SeqRecord, stringify, translateFeature } from '@seq/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GFF3_GRAMMAR } from '../src/gff3/grammar.js';
import { readRow } from '../src/gff3/read-row.js';
import { statedTies } from '../src/gff3/outline.js';
import { LineScanner } from '../src/gff3/scanner.js';
import { GTF_GRAMMAR } from '../src/gtf/grammar.js';
import { gff3 } from '../src/index.js';
import { facts, file, readGff, summary } from './support.js';

const coding = (record: SeqRecord) => record.features.filter(({ type }) => type === 'CDS');
const cdsOf = (...lines: string[]) => summary(readGff(file(...lines)).record).filter((line) => line.startsWith('CDS'));
const GENE = ['c|.|gene|1|90|.|+|.|ID=g', 'c|.|mRNA|1|90|.|+|.|ID=t;Parent=g'];

describe('which lines make a CDS', () => {
  test.each(['t,t-Protein', 't,p', 't,', 't,t'])('Parent=%s is one isoform', (parents) => {
    const pieces = [`c|.|CDS|1|9|.|+|0|Parent=${parents}`, `c|.|CDS|21|29|.|+|0|Parent=${parents}`];
    expect(cdsOf(...GENE, 'c|.|protein|1|29|.|+|.|ID=p;Derives_from=t', ...pieces)).toEqual(['CDS join(1..9,21..29)']);
  });

  test('lines directly under a gene are one CDS if their phases chain', () => {
    expect(cdsOf(GENE[0]!, 'c|.|CDS|1|10|.|+|0|ID=a;Parent=g', 'c|.|CDS|21|28|.|+|2|ID=b;Parent=g')).toEqual([
      'CDS join(1..10,21..28)',
    ]);
  });

  test('an ID that is used again draws a warning, and children go with their own parent', () => {
    const twice = [
      'c|.|mRNA|1|9|.|+|.|ID=t',
      'c|.|CDS|1|9|.|+|0|ID=p;Parent=t',
      'c|.|mRNA|21|29|.|+|.|ID=t',
      'c|.|CDS|21|29|.|+|0|ID=p;Parent=t',
    ];
    const { record, warnings } = readGff(file(...twice));
    expect([summary(record), warnings]).toEqual([['mRNA 1..9', 'CDS 1..9', 'mRNA 21..29', 'CDS 21..29'], ['suspicious 4']]);
    expect(stringify([record], { format: gff3 })).toMatch(/\t21\t29\t.*\tID=p-2;Parent=t-2/);
    expect(cdsOf('c|.|CDS|1|9|.|+|0|ID=p', '###', 'c|.|CDS|21|29|.|+|0|ID=p')).toHaveLength(2);
  });

  test('a gene and its mRNA may share an ID', () => {
    const lines = [
      'c|.|gene|1|29|.|+|.|ID=x',
      'c|.|mRNA|1|29|.|+|.|ID=x;Parent=x',
      'c|.|exon|1|9|.|+|.|Parent=x',
      'c|.|exon|21|29|.|+|.|Parent=x',
    ];
    expect(summary(readGff(file(...lines)).record)[1]).toBe('mRNA join(1..9,21..29)');
  });

  test('a phase that disagrees, and a CDS on two sequences, draw warnings', () => {
    expect(readGff(file('c|.|CDS|1|10|.|+|0|ID=p', 'c|.|CDS|21|28|.|+|0|ID=p')).warnings).toEqual(['suspicious 3']);
    expect(readGff(file('c|.|CDS|1|9|.|+|0|ID=p', 'd|.|CDS|1|9|.|+|0|ID=p')).warnings).toEqual(['suspicious 3']);
  });

  test('a trans-spliced transcript keeps its strands', () => {
    const pieces = ['c|.|CDS|61|90|.|-|0|ID=p;Parent=t', 'c|.|CDS|1|30|.|+|0|ID=p;Parent=t'];
    expect(summary(readGff(file('c|.|mRNA|1|90|.|?|.|ID=t', ...pieces)).record)[0]).toBe('mRNA join(complement(61..90),1..30)');
  });
});

describe('what a file states about a CDS', () => {
  test('Derives_from names the gene in an operon', () => {
    const genes = [
      'c|.|gene|1|9|.|+|.|ID=a;Name=one',
      'c|.|gene|21|29|.|+|.|ID=b;Name=two',
      'c|.|mRNA|1|29|.|+|.|ID=t;Parent=a,b',
    ];
    const { record } = readGff(
      file(...genes, 'c|.|CDS|1|9|.|+|0|Parent=t;Derives_from=a', 'c|.|CDS|21|29|.|+|0|Parent=t;Derives_from=b'),
    );
    expect(coding(record).map((cds) => cds.get('gene'))).toEqual(['one', 'two']);
  });

  test('a stop codon next to it, or after an intron, is part of it', () => {
    expect(cdsOf(...GENE, 'c|.|CDS|1|9|.|+|0|Parent=t', 'c|.|stop_codon|10|12|.|+|0|Parent=t')).toEqual(['CDS 1..12']);
    expect(cdsOf(...GENE, 'c|.|CDS|1|9|.|+|0|Parent=t', 'c|.|stop_codon|7|9|.|+|0|Parent=t')).toEqual(['CDS 1..9']);
    const split = ['c|.|stop_codon|10|10|.|+|0|Parent=t', 'c|.|stop_codon|41|42|.|+|2|Parent=t'];
    expect(cdsOf(...GENE, 'c|.|CDS|1|9|.|+|0|Parent=t', ...split)).toEqual(['CDS join(1..10,41..42)']);
  });

  test('ends that were not found are open', () => {
    expect(cdsOf('c|.|mRNA|1|9|.|-|.|ID=t;tag=basic,cds_start_NF', 'c|.|CDS|1|9|.|-|0|Parent=t')).toEqual([
      'CDS complement(1..>9)',
    ]);
    expect(cdsOf('c|.|CDS|1|9|.|+|0|tag=cds_end_NF')).toEqual(['CDS 1..>9']);
  });

  test('a selenocysteine line recodes its codon', () => {
    const lines = [
      'c|.|mRNA|1|12|.|-|.|ID=t',
      'c|.|stop_codon_redefined_as_selenocysteine|7|9|.|-|.|Parent=t',
      'c|.|CDS|1|12|.|-|0|Parent=t',
    ];
    const { record } = readGff(file(...lines, '>c', 'TTATTTTCACAT'));
    expect(translateFeature(record, coding(record)[0]!).residues).toBe('MUK');
  });

  test('the genetic code of its contig, gene or transcript is used, and an assumed one is not written', () => {
    const model = (code: number) => `# Model Data: version=Prodigal.v2;transl_table=${code};uses_sd=1`;
    const text = file(
      model(15),
      model(4),
      'a|Prodigal|CDS|1|9|.|+|0|.',
      'b|Prodigal|CDS|1|9|.|+|0|.',
      'c|.|gene|1|9|.|+|.|ID=g;transl_table=2',
      GENE[1]!,
      'c|.|CDS|1|9|.|+|0|Parent=t',
    );
    const { records } = readGff(text);
    expect(records.flatMap(coding).map((cds) => [cds.get('transl_table'), cds.assumed])).toEqual([
      ['4', undefined],
      ['11', ['transl_table']],
      ['2', undefined],
    ]);
    expect(stringify([records[1]!], { format: gff3 })).not.toContain('transl_table');
  });
});

test('a tenth column, a start after the end on a circle, and a FASTA id without its version are read with a warning', () => {
  const { records, warnings } = readGff(
    file('c.1|.|region|1|8|.|+|.|Is_circular=true', 'c.1|.|tRNA|7|2|.|+|.|ID=a|AUG', '>c', 'ACGTACGT'),
  );
  expect(records.map((record) => [record.id, record.residues, summary(record)[1]])).toEqual([
    ['c.1', 'ACGTACGT', 'tRNA join(7..8,1..2)'],
  ]);
  expect(warnings).toEqual(['repaired 4', 'repaired 3', 'repaired 3']);
});

test.each(['Target=an%20est 1 9 +;Gap=M4 I1 M4', 'Target=a 1 5 +,b 1 4 -'])('%s survives a rewrite', (pairs) => {
  const text = file(`c|x|EST_match|1|9|.|+|.|${pairs}`);
  expect(stringify(readGff(text).records, { format: gff3 })).toBe(text);
});

describe('long files', () => {
  const geneAt = (seqid: string, n: number) => [
    `${seqid}|x|gene|${n}01|${n}90|.|+|.|ID=${seqid}g${n}`,
    `${seqid}|x|mRNA|${n}01|${n}90|.|+|.|ID=${seqid}t${n};Parent=${seqid}g${n}`,
    `${seqid}|x|CDS|${n}01|${n}30|.|+|0|Parent=${seqid}t${n}`,
    `${seqid}|x|CDS|${n}61|${n}90|.|+|0|Parent=${seqid}t${n}`,
  ];
  const lines = ['a', 'b'].flatMap((seqid) => Array.from({ length: 1200 }, (_, n) => geneAt(seqid, n + 1)).flat());
  const sorted = (text: string) => readGff(text, { strict: true }).records.flatMap(facts).map(String).sort();

  test('give the same features in any order of their lines', () => {
    const expected = sorted(file(...lines));
    expect(expected).toHaveLength(7200);
    expect(sorted(file(...lines.toSpliced(2, 1), lines[2]!))).toEqual(expected);
    expect(sorted(file(...lines.map((_, at) => lines[(at * 7919) % lines.length]!)))).toEqual(expected);
  });

  test('name the line of a fault, and build a sequence only when the one before has been taken', async () => {
    const padded = lines.map((line) => `${line};note=${'x'.repeat(60)}`);
    const reader = read(file(...padded, 'b|x|gene|x|9|.|+|.|.'), { format: gff3 } as ParseOptions<SeqRecord>);
    expect((await reader.read())!.id).toBe('a');
    await expect(reader.read()).rejects.toMatchObject({ line: lines.length + 2 });
  });
});

test.each([
  [
    'GFF3',
    GFF3_GRAMMAR,
    ['ID=a', 'ID=ab', 'ID=a,b', 'ID= a', 'ID=', 'ID=%41', ' Note=a b', 'Note=é', 'pseudo', '', 'x="a"', 'x=a\tb'],
  ],
  [
    'GTF',
    GTF_GRAMMAR,
    [
      'id "a"',
      ' id "a"',
      ' id "ab"',
      ' id ""',
      ' id "a;b"',
      ' id "%3B"',
      ' id 1',
      ' id 1 2',
      ' id a#b',
      ' id #b',
      ' id "a\\"',
      ' id "a" x',
      'g1',
      '',
    ],
  ],
])('the scanner reads %s as the general reader does', (_, grammar, pairs) => {
  const line = fc
    .tuple(fc.constantFrom('.', '1e3', ' 5'), fc.array(fc.constantFrom(...pairs), { maxLength: 3 }))
    .map(([score, list]) => `c\tx\texon\t1\t9\t${score}\t+\t.\t${list.join(';')}`);
  let scannedCount = 0;
  const outcome = (rows: () => { attributes: readonly { rule: { name: string }; value: string }[] }[]) => {
    try {
      return rows().map(({ attributes }) => attributes.map(({ rule, value }) => [rule.name, value]));
    } catch (error) {
      return String(error);
    }
  };
  fc.assert(
    fc.property(fc.array(line, { minLength: 2, maxLength: 5 }), (texts) => {
      const bytes = new TextEncoder().encode(`${texts.join('\n')}\n`);
      const table = new LineScanner(grammar, statedTies).scan(bytes, bytes.length);
      const general = (at: number) => readRow(texts[at]!, at + 1, grammar, () => {});
      scannedCount += table.outlines.filter(Boolean).length;
      const scanned = outcome(() => texts.map((_, at) => table.rowOf(at, at + 1) ?? general(at)));
      expect(scanned).toEqual(outcome(() => texts.map((_, at) => general(at))));
    }),
    { numRuns: 1000 },
  );
  expect(scannedCount).toBeGreaterThan(500);
});

describe('an ID that is used again', () => {
  const gene = (source: string, start: number, end: number) => [
    `c|${source}|gene|${start}|${end}|.|+|.|ID=g`,
    `c|${source}|mRNA|${start}|${end}|.|+|.|ID=t;Parent=g`,
    `c|${source}|CDS|${start}|${start + 8}|.|+|0|ID=p;Parent=t`,
    `c|${source}|CDS|${end - 8}|${end}|.|+|0|ID=p;Parent=t`,
  ];
  const lines = [...gene('x', 1, 60), ...gene('y', 1, 90), ...gene('x', 101, 160)];
  const start = (line: string) => Number(line.split('|')[3]);

  test.each([
    ['as written', lines],
    ['reversed', lines.toReversed()],
    ['by position', lines.toSorted((a, b) => start(a) - start(b))],
    ['by position, children first', lines.toReversed().sort((a, b) => start(a) - start(b))],
  ])('leaves each CDS its own lines, %s', (_, order) => {
    const { record, warnings } = readGff(file(...order));
    const model = geneModel(record);
    const found = coding(record).map((cds) => `${formatLocation(cds.location)} ${model.parentsOf(cds)[0]!.end}`);
    expect(found.sort()).toEqual(['join(1..9,52..60) 60', 'join(1..9,82..90) 90', 'join(101..109,152..160) 160']);
    expect(warnings).toHaveLength(1);
  });

  test('on gene lines that follow each other draws a warning, unless they are marked as parts', () => {
    const read = (more: string) => readGff(file(`c|.|gene|1|9|.|+|.|ID=g${more}`, `c|.|gene|21|29|.|+|.|ID=g${more}`));
    expect([summary(read('').record), read('').warnings]).toEqual([['gene join(1..9,21..29)'], ['suspicious 3']]);
    expect(read(';exception=trans-splicing').warnings).toEqual([]);
  });
});

test.each([
  [0, []],
  [1, ['suspicious 2']],
])('the phase %i beside codon_start=1 draws the warnings %j', (phase, expected) => {
  const { record, warnings } = readGff(file(`c|.|CDS|1|9|.|+|${phase}|codon_start=1`));
  expect([record.features[0]!.getAll('codon_start'), warnings]).toEqual([['1'], expected]);
});
