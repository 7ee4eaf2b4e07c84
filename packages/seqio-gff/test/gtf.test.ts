import { type FeatureFields, geneModel, parse, type SeqError, type SeqRecord, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { bed, gff3, gtf, tbl } from '../src/index.js';
import { ENSEMBL, readGff, recordWith, summary } from './support.js';

const tabbed = (...lines: string[]) => `${lines.join('\n').replaceAll('|', '\t').replaceAll("'", '"')}\n`;
const read = (text: string) => parse(text, { formats: [gff3, gtf, bed], strict: true })[0]!;
const write = (record: SeqRecord) => stringify([record], { format: gtf });
const main = (record: SeqRecord) => summary(record).filter((line) => !/^(exon|misc_feature)/.test(line));

const IDS = "gene_id 'G'; transcript_id 'T';";
const WHOLE = tabbed(
  '#!genome-build made-up',
  "c|x|gene|1|90|.|-|.|gene_id 'G'; gene_name 'abc';",
  `c|x|transcript|1|90|.|-|.|${IDS} gene_name 'abc'; tag 'a'; tag 'b';`,
  `c|x|exon|61|90|.|-|.|${IDS} exon_number '1'; gene_name 'abc';`,
  `c|x|CDS|61|80|0.5|-|0|${IDS} exon_number '1'; gene_name 'abc';`,
  `c|x|CDS|21|30|0.7|-|1|${IDS} exon_number '2'; gene_name 'abc';`,
  `c|x|exon|1|30|.|-|.|${IDS} exon_number '2'; gene_name 'abc';`,
  `c|x|stop_codon|18|20|.|-|0|${IDS}`,
);

for (const { name, run } of formatSuite(gtf, { samples: { WHOLE }, rivals: [gff3, bed, tbl], mutations: 100 }))
  test(name, run, 60_000);

describe('reading', () => {
  test('lines become a gene, a transcript and a CDS with its stop, and are written back as they were', () => {
    const record = read(WHOLE);
    expect(main(record)).toEqual([
      'gene complement(1..90)',
      'mRNA complement(join(1..30,61..90))',
      'CDS complement(join(18..30,61..80))',
    ]);
    expect(geneModel(record).genes).toMatchObject([{ id: 'G', name: 'abc', transcripts: [{ id: 'T' }] }]);
    expect(stringify([record], { format: gtf, strict: true })).toBe(WHOLE);
  });

  test('its GFF3 keeps the score in its column, and gives a CDS no ID that it did not have', () => {
    const text = stringify([read(WHOLE.replace('tag "a"', 'FPKM "1"').replace('transcript\t1\t90\t.', 'transcript\t1\t90\t7'))], {
      format: gff3,
    });
    expect(text).toMatch(/\ttranscript\t1\t90\t7\t.*;fpkm=1;/);
    expect(text).toContain('\tCDS\t18\t30\t0.7\t-\t1\tParent=T;gene_id=G;transcript_id=T;exon_number=2;');
  });

  test('UCSC has no transcript lines, and one name for both', () => {
    const ids = "gene_id 'N'; transcript_id 'N'; ";
    const record = read(tabbed(`c|x|exon|1|30|0.0|+|.|${ids}`, `c|x|CDS|11|28|0.0|+|0|${ids}`, `c|x|exon|61|90|0.0|+|.|${ids}`));
    expect(main(record)).toEqual(['mRNA join(1..30,61..90)', 'CDS 11..28']);
  });

  test("NCBI's bacterial CDS gets no mRNA, and its codon lines are no CDS", () => {
    const ids = "gene_id 'G'; transcript_id 'unassigned_transcript_1'; gbkey 'CDS'; note 'a; b';";
    const record = read(
      tabbed(
        "c|x|gene|1|12|.|+|.|gene_id 'G'; transcript_id ''; gbkey 'Gene';",
        `c|x|CDS|1|9|.|+|0|${ids}`,
        `c|x|stop_codon|10|12|.|+|0|${ids}`,
      ),
    );
    expect([main(record), record.features[1]!.get('Parent'), record.features[1]!.get('note')]).toEqual([
      ['gene 1..12', 'CDS 1..12'],
      'G',
      'a; b',
    ]);
  });

  test('AUGUSTUS names genes and transcripts with a bare word, and BRAKER repeats the transcript', () => {
    const record = read(
      tabbed('c|x|gene|1|9|.|+|.|G', 'c|x|transcript|1|9|.|+|.|T', `c|x|mRNA|1|9|.|+|.|${IDS}`, `c|x|CDS|1|9|.|+|0|${IDS}`),
    );
    expect(summary(record)).toEqual(['gene 1..9', 'mRNA 1..9', 'CDS 1..9']);
    expect(geneModel(record).genes).toMatchObject([{ id: 'G', transcripts: [{ id: 'T' }] }]);
  });

  test('GFF2 groups its lines in other ways, and has other features', () => {
    const record = read(
      tabbed(
        '##gff-version 2',
        "c|x|exon|1|9|.|+|.|Transcript 'T'",
        "c|x|exon|21|29|.|+|.|Transcript 'T'",
        "c|x|similarity|1|9|3|.|.|Target 'e' 1 9 ; E 0.1 # why",
      ),
    );
    expect(main(record)).toEqual(['misc_RNA join(1..9,21..29)']);
    expect(record.features.at(-1)).toMatchObject({
      strandMark: '.',
      qualifiers: [
        ['so_type', 'similarity'],
        ['score', '3'],
        ['Target', 'e 1 9'],
        ['E', '0.1'],
      ],
    });
  });
});

describe('writing', () => {
  const cds = (location: string, ...qualifiers: [string, string][]): FeatureFields => ({ type: 'CDS', location, qualifiers });

  test('a bare CDS gets a transcript, and its stop codon lines of its own', () => {
    const record = recordWith([cds('join(1..7,11..12)', ['note', 'a "b"; c'])], { residues: 'ATGAAATCCCAA' });
    const ids = "gene_id 'c.g1'; transcript_id 'c.g1.t1';";
    expect(write(record)).toBe(
      tabbed(
        `c|seqio|transcript|1|12|.|+|.|${ids}`,
        `c|seqio|exon|1|7|.|+|.|${ids}`,
        `c|seqio|exon|11|12|.|+|.|${ids}`,
        `c|seqio|CDS|1|6|.|+|0|${ids} note 'a %22b%22%3B c';`,
        `c|seqio|start_codon|1|3|.|+|0|${ids}`,
        `c|seqio|stop_codon|7|7|.|+|0|${ids}`,
        `c|seqio|stop_codon|11|12|.|+|2|${ids}`,
      ),
    );
    expect(
      read(write(record))
        .features.find(({ type }) => type === 'CDS')!
        .get('note'),
    ).toBe('a "b"; c');
    expect(write(record.with({ residues: 'CCCAAACCCCCC' }))).not.toContain('_codon');
  });

  test.each([
    '<1..>30',
    'complement(join(<1..10,21..40))',
    'join(91..100,1..20)',
    'join(complement(61..90),1..30)',
    'join(1..30,27..58)',
  ])('the CDS %s comes back', (location) => {
    const { features } = parse(write(recordWith([cds(location)], { residues: '', length: 100 })), { format: gtf })[0]!;
    expect(features.find(({ type }) => type === 'CDS')!.toJSON().location).toBe(location);
  });

  test('the genes of GFF3 come back, and what is left out is named', () => {
    const { record } = readGff(ENSEMBL);
    const warnings: SeqError[] = [];
    const text = stringify([record], { format: gtf, onWarning: (warning) => warnings.push(warning) });
    expect(main(read(text))).toEqual(main(record).slice(1));
    expect(warnings.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/other than genes/),
      expect.stringMatching(/ID and Parent/),
    ]);
  });
});

test("the second transcript of an operon does not carry the first gene's name", () => {
  const record = read(
    tabbed(
      'c|.|gene|1|9|.|+|.|ID=g1;Name=resA',
      'c|.|gene|13|21|.|+|.|ID=g2;Name=resB',
      'c|.|mRNA|1|21|.|+|.|ID=t;Parent=g1,g2',
      'c|.|CDS|1|9|.|+|0|ID=c1;Parent=t;Derives_from=g1',
      'c|.|CDS|13|21|.|+|0|ID=c2;Parent=t;Derives_from=g2',
    ),
  );
  const second = write(record).match(/gene_id "g2".*/g)!;
  expect([second.length > 2, second.filter((line) => line.includes('resA'))]).toEqual([true, []]);
});

describe('genes that share a transcript_id', () => {
  const ids = (gene: string) => `gene_id '${gene}'; transcript_id 'unknown_transcript_1';`;
  const lines = [
    `c|x|CDS|1|9|.|+|0|${ids('A')}`,
    `c|x|CDS|81|89|.|+|0|${ids('A')}`,
    `c|x|stop_codon|90|92|.|+|0|${ids('A')}`,
    `c|x|CDS|31|39|.|+|0|${ids('B')}`,
    `c|x|stop_codon|40|42|.|+|0|${ids('B')}`,
  ];

  test.each([
    ['as written', lines],
    ['one inside the other', [0, 3, 4, 1, 2].map((at) => lines[at]!)],
  ])('each have their own transcript, %s', (_, order) => {
    const { record, warnings } = readGff(tabbed(...order), { format: gtf });
    expect(main(record)).toEqual(['mRNA join(1..9,81..92)', 'CDS join(1..9,81..92)', 'CDS 31..42']);
    expect(geneModel(record).genes.map(({ id, transcripts }) => `${id} ${transcripts.length}`)).toEqual(['A 1', 'B 1']);
    expect(warnings).toHaveLength(1);
  });

  test("a part inside a transcript's line stays with it, whatever its gene_id", () => {
    const pair = [`c|x|transcript|1|9|.|+|.|${ids('A')}`, `c|x|CDS|1|9|.|+|0|${ids('B')}`];
    for (const order of [pair, pair.toReversed()])
      expect(geneModel(read(tabbed(...order))).genes).toMatchObject([{ transcripts: [{ cds: { type: 'CDS' } }] }]);
  });
});

test('the codon lines of a CDS that has no RNA are written once, with its ids', () => {
  const lines = [`c|x|CDS|1|9|.|+|0|${IDS}`, `c|x|start_codon|1|3|.|+|0|${IDS}`, `c|x|stop_codon|10|12|.|+|0|${IDS}`];
  expect(write(read(tabbed(...lines)))).toBe(tabbed(`c|x|transcript|1|12|.|+|.|${IDS}`, `c|x|exon|1|12|.|+|.|${IDS}`, ...lines));
});

test("JGI's exons and CDS are one transcript by their name", () => {
  const text = tabbed("c|JGI|exon|1|30|.|+|.|name 'n'; transcriptId 7", "c|JGI|CDS|4|12|.|+|0|name 'n'; proteinId 8");
  expect(geneModel(read(text)).genes).toMatchObject([{ transcripts: [{ feature: { end: 30 }, cds: { end: 12 } }] }]);
});
