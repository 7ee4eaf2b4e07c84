import { diffFiles, diffRecords, editEffects, htmlReport, jsonReport, mapReport, textReport, tsvReport } from '@seq/diff';
import { parse } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import { genbank } from '@seq/seqio-genbank';
import { gff3 } from '@seq/seqio-gff';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { schema } from '../scripts/schema.js';
import { feature, flip, mutate, random, reannotated, record, splice } from './support.js';

//           M   K   W   L   M   D   E   F   G   H   I   N   P   Q   R   S   T   V   Y   *
const CDS = 'ATG AAA TGG CTG ATG GAT GAA TTT GGC CAT ATT AAC CCG CAG CGT AGC ACC GTG TAT TAA'.replaceAll(' ', '');
const [HEAD, TAIL] = [random(100, 1), `GCAGCATGA${random(91, 2)}`];
const INTRON = `GT${random(56, 3)}AG`;

describe.each([1, -1])('editEffects on strand %i', (strand) => {
  /** The effects of edits that are given along the gene, with the bases that they replace as a count. */
  function effects(gene: string, location: string, ...edits: [at: number, count: number, text: string][]) {
    const residues = HEAD + gene + TAIL;
    const plus = record(residues, [feature('CDS', location, 'gene=abc')]);
    const given = edits.map(([at, count, text]) => {
      const old = gene.slice(at - 1, at - 1 + count);
      return strand > 0
        ? { oldStart: 100 + at, old, new: text }
        : { oldStart: residues.length - 98 - at - count, old: flip(old), new: flip(text) };
    });
    return editEffects(strand > 0 ? plus : plus.reverseComplement(), given);
  }
  const words = (...edits: [number, number, string][]) => effects(CDS, '101..160', ...edits)[0]?.description;

  test.each<[string, ...[number, number, string][]]>([
    ['silent change', [6, 1, 'G']],
    ['amino-acid change (K2R)', [5, 1, 'G']],
    ['amino-acid change (K2G)', [5, 1, 'G'], [4, 1, 'G']],
    ['early stop (E7*; 19 → 6 aa)', [19, 1, 'T']],
    ['lost stop (*20Q; 19 → 22 aa)', [58, 1, 'C']],
    ['lost start (M1T)', [2, 1, 'C']],
    ['lost start', [1, 7, '']],
    ['in-frame indel (F8del; 19 → 18 aa)', [22, 3, '']],
    ['frameshift, early stop (L4fs; 19 → 3 aa)', [10, 1, '']],
    ['amino-acid change (H10I, I11S)', [28, 1, ''], [33, 0, 'C']],
    ['deleted', [1, 60, '']],
  ])('%s', (expected, ...edits) => {
    expect(words(...edits)).toBe(expected);
  });

  test('a broken splice site is told, and another edit in the intron is not', () => {
    const spliced = (...edit: [number, number, string]) => effects(splice(CDS, 31, 0, INTRON), 'join(101..130,191..220)', edit);
    expect(spliced(31, 1, 'A')).toEqual([
      { feature: 0, name: 'abc', edits: [0], damage: ['splice-donor-lost'], description: 'splice donor lost' },
    ]);
    expect(spliced(89, 1, 'C')[0]!.damage).toEqual(['splice-acceptor-lost']);
    expect(spliced(60, 3, '')).toEqual([]);
  });
});

test('editEffects keeps the numbers of its edits, and refuses one that does not fit', () => {
  const plasmid = record(HEAD + CDS, [feature('source', '1..160'), feature('promoter', '11..40'), feature('CDS', '101..160')]);
  const edits = [
    { oldStart: 105, old: 'a', new: 'g' },
    { oldStart: 20, old: HEAD[19]!, new: flip(HEAD[19]!) },
  ];
  expect(editEffects(plasmid, edits).map(({ name, edits }) => [name, edits])).toEqual([
    ['promoter', [1]],
    ['CDS', [0]],
  ]);
  expect(() => editEffects(plasmid, [{ oldStart: 105, old: 'C', new: 'G' }])).toThrow(/at 105 does not fit/);
});

describe('two annotated versions', () => {
  const version = (cds: string, head = HEAD, tail = TAIL) =>
    record(head + cds + tail, [feature('CDS', `${head.length + 1}..${head.length + cds.length}`, 'gene=abc')]);
  const change = (newer: ReturnType<typeof version>) => [...diffRecords(version(CDS), newer).features({ includeAll: true })][0]!;

  test('indels that cancel are no frameshift', () => {
    const { protein, damage } = change(version(splice(splice(CDS, 33, 0, 'C'), 28, 1)));
    expect([protein!.effects, protein!.variants, damage]).toEqual([['amino-acid-change'], ['H10I', 'I11S'], undefined]);
  });

  test('a start and a stop are not new because all beside them was replaced', () => {
    const newer = version(
      splice(splice(CDS, 55, 1, 'C'), 5, 1, 'G'),
      HEAD.slice(0, 60) + random(71, 8),
      random(55, 9) + TAIL.slice(30),
    );
    expect(change(newer).protein).toMatchObject({ effects: ['amino-acid-change'], variants: ['K2R', 'Y19H'] });
  });

  test('a CDS that lost its annotation says what broke it', () => {
    const [lost] = diffRecords(version(CDS), record(HEAD + splice(CDS, 19, 1, 'T') + TAIL)).features();
    expect(lost).toMatchObject({ status: 'lost', damage: ['early-stop'] });
  });
});

describe('transcripts', () => {
  const isoforms = (donor: number, residues = HEAD + splice(CDS, 31, 0, INTRON) + TAIL) =>
    record(residues, [
      feature('gene', '91..230', 'ID=g1', 'gene=G1'),
      feature('mRNA', `join(91..${donor},191..230)`, 'ID=t1', 'Parent=g1', 'gene=G1'),
      feature('exon', `91..${donor}`, 'Parent=t1', 'gene=G1'),
      feature('CDS', `join(101..${donor},191..220)`, 'Parent=t1', 'gene=G1'),
      feature('mRNA', '91..230', 'ID=t2', 'Parent=g1', 'gene=G1'),
    ]);

  test('a moved exon is one entry, which names its transcript and its frameshift', () => {
    expect(textReport(diffRecords(isoforms(130), isoforms(126)))).toMatch(
      /Likely broken\n~ mRNA\+exon\+CDS G1, transcript t1 .*\n {4}location: exon 1 end 130 → 126\n {4}protein: frameshift, .*new splicing .*\n$/,
    );
  });

  test('a broken donor is reported on its transcript', () => {
    const diff = diffRecords(isoforms(130), isoforms(130, mutate(isoforms(130).residues, 131)));
    expect([...diff.features()].filter(({ damage }) => damage).map(({ old }) => old)).toEqual([1, 3]);
    expect(textReport(diff)).toMatch(/Proteins {2}1 splice donor lost\n[^]*transcript t1 .*\n.*\n {4}splice donor lost/);
  });

  test('a gene feature over a CDS that was there is no gene gained', () => {
    const cds = feature('CDS', '1..90', 'locus_tag=a');
    const text = textReport(
      reannotated([cds], [feature('gene', '1..90', 'locus_tag=a'), cds, feature('gene', '501..590'), feature('CDS', '501..590')]),
    );
    expect(text).toContain('Genes     1 gained\n');
    expect(text).toContain('1 gene feature added over a CDS or RNA that was there');
    expect(text.match(/^\+.*/gm)).toEqual(['+++ new', '+ gene+CDS  501..590']);
  });
});

describe('what a format cannot hold', () => {
  const features = [feature('promoter', '11..40'), feature('CDS', '101..160', 'gene=abc')];
  const map = record(HEAD + CDS + TAIL, features, { circular: true, annotations: { division: 'SYN' } });
  const formats = { old: genbank, new: fasta };
  const sequenced = diffFiles([map], [record(splice(map.residues, 105, 1, 'G'))], { formats });

  test('is not compared, and is no difference', () => {
    const diff = diffRecords(map, record(map.residues), { formats });
    expect(diff).toMatchObject({ identical: true, lost: [], header: [], notCompared: ['features', 'topology', 'division'] });
    expect(textReport(diff)).toContain('No differences.\nNot compared');
    expect(diffRecords(map, record(map.residues), { formats: { old: genbank, new: genbank } }).lost).toEqual([0, 1]);
  });

  test('a type of feature too', () => {
    const onlyCds = {
      ...genbank,
      name: 'cds-only',
      createWriter: (context: never) => {
        const writer = genbank.createWriter!(context);
        return {
          write: (one: typeof map) => writer.write(one.with({ features: one.features.filter(({ type }) => type === 'CDS') })),
        };
      },
    };
    const diff = diffRecords(map, map.with({ features: features.slice(1) }), { formats: { old: genbank, new: onlyCds } });
    expect([diff.identical, diff.notCompared]).toEqual([true, ['promoter features']]);
  });

  test('against a bare sequence, every report says what the edits do to the old features', () => {
    expect(sequenced.records[0]!.diff.effects).toMatchObject([{ feature: 1, description: 'amino-acid change (K2R)' }]);
    for (const report of [textReport, htmlReport, tsvReport, jsonReport]) expect(report(sequenced)).toContain('K2R');
    expect(textReport(sequenced)).not.toContain('lost');
  });

  test("GFF3's source, type and strand mark are compared", () => {
    const line = (columns: string) => parse(`##gff-version 3\nc\t${columns}\t.\tID=a\n`, { format: gff3 })[0]!;
    const diff = diffRecords(line('x\tlnc_RNA\t1\t90\t.\t.'), line('y\tlnc_RNA\t1\t90\t.\t+'));
    expect(textReport(diff)).toMatch(/GFF source: x → y\n {4}GFF strand: \. → \+\n/);
  });

  test('the schema names every key that chains and effects add', () => {
    const closed = JSON.parse(
      JSON.stringify(schema).replaceAll('"type":"object"', '"type":"object","additionalProperties":false'),
    );
    const isComplete = new Ajv2020({ strict: true }).compile(closed);
    const [rest, gene] = [random(900, 5), HEAD + splice(CDS, 28, 1) + TAIL];
    const whole = record(map.residues + rest, features);
    const split = diffFiles(
      [whole],
      [record(rest, [], { id: 'a' }), record(gene, [feature('CDS', '101..162', 'gene=abc')], { id: 'b' })],
    );
    expect(jsonReport(split)).toMatch(/"elsewhere".*"damage".*"expectedLocation".*"split"/);
    for (const diff of [sequenced, split])
      expect([isComplete(JSON.parse(jsonReport(diff))), isComplete.errors]).toEqual([true, null]);
  });
});

describe('a long report', () => {
  const CELL = 260;
  const cells = Array.from({ length: 150 }, (_, index) => random(100, index) + CDS + random(100, 1000 + index));
  const genes = (tag: string) =>
    cells.map((_, index) => feature('CDS', `${CELL * index + 101}..${CELL * index + 160}`, `locus_tag=${tag}${index}`));
  const older = record(cells.join(''), genes('a'));

  test('fits a few screens, starts with the worst, and says how to see the rest', () => {
    const edited = cells.map((cell, index) => (index === 140 ? splice(cell, 119, 1, 'T') : splice(cell, 105, 1, 'G')));
    const diff = diffRecords(older, record(edited.join(''), genes('a')));
    const [brief, verbose] = [textReport(diff), textReport(diff, { verbose: true })];
    expect(brief.split('\n').length).toBeLessThan(140);
    expect(/^~.*/m.exec(brief)![0]).toContain('a140');
    expect(brief).toMatch(/Changed in sequence or location \(\d+ of 149\)[^]*--verbose lists all/);
    expect(verbose.match(/^~/gm)).toHaveLength(150);
  });

  test('new tags alone colour nothing on the map, which shows edits and an inversion', () => {
    const retagged = mapReport(diffRecords(older, older.with({ features: genes('b') })));
    expect([retagged.includes('150 with only new tags'), retagged.includes('#f0b429')]).toEqual([true, false]);
    const turned = splice(mutate(older.residues, 9), 5201, 2600, flip(older.residues.slice(5200, 7800)));
    expect(mapReport(diffRecords(record(older.residues), record(turned)))).toMatch(/>edits<[^]*aligned to the other strand/);
  });
});
