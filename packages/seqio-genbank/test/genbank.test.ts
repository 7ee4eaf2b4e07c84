import { readFileSync } from 'node:fs';
import { Feature, formatLocation, parse, type ParseOptions, type SeqError, SeqRecord, stringify } from '@seq/core';
import { genbank, structuredComments } from '@seq/seqio-genbank';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';

const LOCUS = 'LOCUS       demo                      20 bp    DNA     circular SYN 01-FEB-2020\n';
const ORIGIN = 'ORIGIN      \n        1 aaaacccccg ggggtttttt\n//\n';
const TABLE = 'FEATURES             Location/Qualifiers\n';
const Q = ' '.repeat(21);
const C = ' '.repeat(12);
const entry = (header = '', table = '') => LOCUS + header + TABLE + table + ORIGIN;
const gene = (...lines: string[]) => entry('', `     gene            1..9\n${lines.map((line) => `${Q}${line}\n`).join('')}`);

function load(text: string | Uint8Array, options?: ParseOptions<SeqRecord>) {
  const warnings: SeqError[] = [];
  const records = parse(text, { format: genbank, onWarning: (warning) => warnings.push(warning), ...options });
  const record = records[0]!;
  return { records, record, qualifiers: record?.features[0]?.qualifiers, codes: warnings.map(({ code }) => code), warnings };
}
const save = (record: SeqRecord, formatOptions = {}) => stringify(record, { format: genbank, formatOptions });
const expectExact = (text: string) => expect(save(load(text).record)).toBe(text);

const FULL = entry(
  `DEFINITION  A made-up record.
ACCESSION   EX000002 EX000003
VERSION     EX000002.3  GI:12
DBLINK      BioProject: PRJNA0
            Sequence Read Archive: SRR1, SRR2
DBSOURCE    made up;
            class: standard.
KEYWORDS    one; two.
SOURCE      synthetic construct
  ORGANISM  synthetic construct
            other sequences; artificial sequences.
REFERENCE   1  (bases 1 to 5; 9 to 20)
  CONSRTM   Example data
  TITLE     Broken
            early
  JOURNAL   Unpublished
   PUBMED   1
COMMENT     First line.
${C}
              Indented.
`,
  `     CDS             join(1..3,\n${Q}7..12)\n${Q}/label=bare\n${Q}/note="broken\n${Q}early"\n${Q}/pseudo\n`,
);

for (const { name, run } of formatSuite(genbank, { samples: { 'two.gb': FULL + entry() }, mutations: 150 }))
  test(name, run, 60_000);

describe('the LOCUS line', () => {
  const locus = (line: string) => load(`LOCUS       ${line}\n${ORIGIN}`);

  test('a name that touches the length is parted from it', () => {
    expect(locus('NODE_1_cov_5.1220 bp   DNA linear')).toMatchObject({ record: { id: 'NODE_1_cov_5.12' }, codes: ['repaired'] });
  });

  test('fields may be missing, shifted or localised', () => {
    expect(locus('a_very_long_plasmid_name 20 bp circular').record).toMatchObject({
      id: 'a_very_long_plasmid_name',
      circular: true,
    });
    expect(locus('x 20 bp DNA 3-févr.-2019')).toMatchObject({
      record: { annotations: { date: '03-FEB-2019' } },
      codes: ['repaired'],
    });
    expect(locus('x 20 bp DNA 01/02/2019').record.annotations.date).toBeUndefined();
    expect(locus('  20 bp ds-DNA linear').record).toMatchObject({ id: '', length: 20 });
  });

  test('a long name is written whole, unless names are strict', () => {
    const record = new SeqRecord({ id: 'n'.repeat(40), residues: 'acgt' });
    expect(load(save(record))).toMatchObject({ record: { id: record.id }, codes: [] });
    expect(() => save(record, { refuseLongNames: true })).toThrow(/16 characters/);
  });

  test('the molecule type is inferred, can be given, and is apart from the letters', () => {
    expect(save(new SeqRecord({ id: 'x', residues: 'acgu' }))).toMatch(/4 bp {4}RNA /);
    expect(save(new SeqRecord({ id: 'x', residues: 'MKLE' }))).toMatch(/4 aa {12}linear/);
    const { record } = load(save(new SeqRecord({ id: 'x', residues: 'acgt' }), { moleculeType: 'mRNA' }));
    expect(record).toMatchObject({ alphabet: 'dna', annotations: { moleculeType: 'mRNA' } });
  });
});

describe('the header', () => {
  test('is typed, and comes back line for line', () => {
    expect(load(FULL).record).toMatchObject({
      accession: 'EX000002',
      primaryId: '12',
      annotations: {
        version: 3,
        keywords: ['one', 'two'],
        crossReferences: [{ id: 'PRJNA0' }, { id: 'SRR1' }, { database: 'Sequence Read Archive', id: 'SRR2' }],
        references: [{ title: 'Broken early', crossReferences: [{ database: 'PubMed', id: '1' }] }],
        other: [['DBSOURCE', 'made up;\nclass: standard.']],
      },
    });
    expectExact(FULL);
    expectExact(entry('ACCESSION   \n').replace('   DNA ', 'ss-DNA '));
    expectExact(readFileSync(new URL('../../../examples/plasmid.gb', import.meta.url), 'utf8'));
  });

  test('hints that no longer fit are not followed', () => {
    const { record } = load(FULL);
    const references = [{ number: 1, title: 'Another title' }];
    const features = [record.features[0]!.withQualifier('note', 'another note')];
    const again = load(save(record.with({ annotations: { references }, features })));
    expect(again.record.annotations.references).toEqual(references);
    expect(again.qualifiers).toEqual(features[0]!.qualifiers);
  });

  test('a dot is no identifier, and records that share a name all survive', () => {
    const { records } = load(entry('ACCESSION   .\nVERSION     .\n').repeat(2));
    expect(records.map(({ accession }) => accession)).toEqual(['unknown', 'unknown']);
  });

  test('a wrapped organism stays whole, and one rank is a lineage', () => {
    const { record } = load(entry(`SOURCE      x\n  ORGANISM  a long\n${C}name\n${C}Archaea.\n`));
    expect(record.annotations).toMatchObject({ organism: 'a long name', taxonomy: ['Archaea'] });
  });

  test('structured comments join wrapped values, and a malformed one is only text', () => {
    const lines = ['##A-START##', 'Method :: one', '          two', '##A-END##', '##B-START#', 'Key :: x', '##B-END##'];
    const { record } = load(entry(`COMMENT     ${lines.join(`\n${C}`)}\n`));
    expect(structuredComments(record)).toEqual([{ name: 'A', fields: [['Method', 'one two']] }]);
    expect(record.annotations.comments).toEqual([lines.join('\n')]);
  });

  test('CONTIG is kept with or without residues, and none are invented', () => {
    const contig = `${LOCUS}${TABLE}CONTIG      join(EX000009.1:1..10,gap(10))\n`;
    const { record, codes } = load(`${contig}//\n`);
    expect([record.length, record.residues, codes]).toEqual([20, '', []]);
    expect(() => record.subseq(1, 2)).toThrow(expect.objectContaining({ code: 'no-residues' }));
    expectExact(`${contig}//\n`);
    expectExact(contig + ORIGIN);
  });

  test("a master record's count is no length", () => {
    const text = `${LOCUS.replace('bp', 'rc')}${TABLE}WGS         EXAA01000001-EXAA01000020\n//\n`;
    expect(load(text).record).toMatchObject({ length: 0, annotations: { recordCount: 20 } });
    expectExact(text);
  });
});

describe('record boundaries', () => {
  test('a banner is skipped, and a record pasted into a comment is text', () => {
    const banner = 'GBSYN1.SEQ          Genetic Sequence Data Bank\n\n';
    const pasted = entry(`COMMENT     ${entry().trimEnd().replaceAll('\n', `\n${C}`)}\n`);
    const { records, codes } = load(banner + pasted.trimEnd() + entry(), { format: undefined, formats: [genbank] });
    expect([records.map(({ length }) => length), codes]).toEqual([[20, 20], []]);
  });

  test('a record that is cut short is an error with its place', () => {
    const text = gene('/note="cut"');
    for (const end of [text.indexOf('cut'), text.indexOf('gggg')])
      expect(() => load(text.slice(0, end))).toThrow(
        expect.objectContaining({ code: 'truncated', record: 'demo', line: expect.any(Number) }),
      );
    const partial = load(text.slice(0, text.indexOf('gggg')), { formatOptions: { allowTruncated: true } });
    expect([partial.record.length, partial.codes]).toEqual([10, ['truncated', 'length-mismatch']]);
  });

  test('bad records can be skipped', () => {
    const errors: SeqError[] = [];
    const text =
      entry().replace('aaaa', 'aa!a') + entry().replace('tttt\n//\n', '\n') + entry().replace('LOCUS', 'L0CUS') + entry();
    expect(load(text, { onInvalid: (error) => errors.push(error) }).records).toHaveLength(1);
    expect(errors[0]).toMatchObject({ code: 'invalid-residue', line: 4 });
    expect(errors.length).toBeGreaterThan(1);
  });

  test('limits are enforced', () => {
    expect(() => load(FULL, { limits: { maxRecordSize: 200 } })).toThrow(/maxRecordSize/);
    expect(() => load(FULL, { limits: { maxLineLength: 50 } })).toThrow(/maxLineLength/);
  });

  test('a reader that wants only residues still gets the names', () => {
    const { record } = load(FULL, { parts: ['residues'] });
    expect(record).toMatchObject({ description: 'A made-up record.', accession: 'EX000002', features: [], circular: true });
    expect(record.annotations).toEqual({});
  });
});

describe('features', () => {
  const at = (location: string) => load(entry('', `     CDS             ${location}\n`));
  const residuesAt = (location: string) => at(location).record.extract(at(location).record.features[0]!).residues;

  test('parts are joined in written order, across the origin and on either strand', () => {
    expect(residuesAt('join(19..20,1..2)')).toBe('ttaa');
    expect(residuesAt('19..2')).toBe('ttaa');
    expect(residuesAt('3..2')).toHaveLength(20);
    expect(residuesAt('join(1,5..6)')).toBe('acc');
    expect(residuesAt('complement(join(1..2,5..6))')).toBe('ggtt');
    expect(residuesAt('join(complement(5..6),1..2)')).toBe('ggaa');
    expect(() => residuesAt('join(1..2,EX000009.1:1..2)')).toThrow(expect.objectContaining({ code: 'remote-location' }));
  });

  test('a location broken within a number is joined, with a warning', () => {
    const { record, codes } = at(`join(1..3,5..1\n${Q}2)`);
    expect([formatLocation(record.features[0]!.location), codes]).toEqual(['join(1..3,5..12)', ['repaired']]);
  });

  test('an unreadable location keeps its feature and its text', () => {
    expect(at('complement()').warnings).toMatchObject([{ code: 'invalid-location', line: 3 }]);
    expect(save(at('complement()').record)).toContain('CDS             complement()');
  });

  test('keys may hold spaces, overrun their column or touch the location', () => {
    const table = `     exon 1                  1..4\n${Q}        /label="a"\n     a rather long free key 5..6\n     sixteen_letters17..9\n`;
    const { record } = load(entry('', table));
    const facts = ({ features }: SeqRecord) =>
      features.map((f) => [f.type, formatLocation(f.location), f.qualifiers.length].join());
    expect(facts(record)).toEqual(['exon 1,1..4,1', 'a rather long free key,5..6,0', 'sixteen_letters1,7..9,0']);
    expect(save(record)).toContain('     exon_1          1..4');
    expect(facts(load(save(record)).record)).toEqual(facts(record));
  });

  test('prose is joined with spaces, and unbroken values without', () => {
    const long = 'x'.repeat(54);
    const lines = ['/note="two', 'words"', '/translation="MK', 'LE"', '/anticodon=(pos:1..3,', 'aa:Met)', `/a="${long}`, 'y"'];
    expect(load(gene(...lines)).qualifiers!.map(([, value]) => value)).toEqual([
      'two words',
      'MKLE',
      '(pos:1..3,aa:Met)',
      `${long}y`,
    ]);
    expectExact(gene(...lines));
  });

  test('doubled quotes are one, and a slash within quotes starts nothing', () => {
    const text = gene('/note="say ""hi""', '/gene=not"', '/format=arrow', 'width 5');
    expect(load(text).qualifiers).toEqual([
      ['note', 'say "hi" /gene=not'],
      ['format', 'arrow width 5'],
    ]);
    expect(save(load(text).record)).toContain(`/note="say ""hi""\n${Q}/gene=not"\n${Q}/format="arrow width 5"`);
  });

  test('flags, empty values, zero and repeats all differ', () => {
    const text = gene('/pseudo', '/note=""', '/number=0', '/note="b"');
    expect(load(text).qualifiers).toEqual([
      ['pseudo', null],
      ['note', ''],
      ['number', '0'],
      ['note', 'b'],
    ]);
    expectExact(text);
  });

  test('text beyond ASCII and stray returns are kept', () => {
    expect(load(gene('/label="Tag™ a\rb"')).qualifiers).toEqual([['label', 'Tag™ a\rb']]);
    expect(load(Buffer.from(gene('/label="é"'), 'latin1')).qualifiers).toEqual([['label', 'é']]);
  });

  test('line breaks and very long names are written so that they read back', () => {
    const name = 'n'.repeat(90);
    const features = [new Feature({ type: 'gene', location: '1..2', qualifiers: [[name, 'a\r\nb c']] })];
    expect(load(save(new SeqRecord({ id: 'x', residues: 'ac', features }))).qualifiers).toEqual([[name, 'a b c']]);
  });

  test('a long table reads the same wherever it is cut into passages', () => {
    const table = Array.from(
      { length: 3000 },
      (_, n) => `     gene            join(1..2,\n${Q}5..6)\n${Q}/pseudo\n${Q}/note="${n}\n${Q}b"\n`,
    );
    for (const shift of [0, 20, 45, 70, 100]) {
      const { record, codes } = load(entry('', `     ${'k'.repeat(shift + 1)}  1..2\n${table.join('')}`));
      const found = record.features.slice(1).map((f) => `${formatLocation(f.location)} ${f.get('pseudo')} ${f.get('note')}`);
      expect([found, codes]).toEqual([table.map((_, n) => `join(1..2,5..6) null ${n} b`), []]);
    }
  });

  test('a join of 10,000 parts and qualifiers of 1 MB come back', () => {
    const location = `join(${Array.from({ length: 10_000 }, (_, index) => `${index + 1}..${index + 2}`).join()})`;
    const qualifiers = [
      ['note', 'ab c'.repeat(250_000)],
      ['id', 'x'.repeat(1e6)],
    ] as const;
    const record = new SeqRecord({ id: 'x', residues: 'ac', features: [new Feature({ type: 'gene', location, qualifiers })] });
    expect(JSON.stringify(load(save(record)).record.features) === JSON.stringify(record.features)).toBe(true);
  }, 60_000);
});

describe('damaged text', () => {
  test('a wide gap after the location does not move it into the key', () => {
    const { record, codes } = load(entry('', '     gene            1..9     /gene="a"\n'));
    expect(record.features.map(({ type, location }) => [type, formatLocation(location)])).toEqual([
      ['gene', '1..9     /gene="a"'],
    ]);
    expect(codes).toEqual(['invalid-location']);
  });

  test('an unindented line joins the field before it with a warning, except in a comment', () => {
    const { record, warnings } = load(entry('DEFINITION  one\ntwo\nCOMMENT     three\nfour\n'));
    expect([record.description, record.annotations.comments]).toEqual(['one two', ['three\nfour']]);
    expect(warnings).toMatchObject([{ code: 'suspicious', line: 3 }]);
  });

  test('lines in another code page are reported, and Latin-1 is not', () => {
    const withText = (text: string) =>
      Buffer.from(entry(`DEFINITION  ${text}\n`, `     gene            1..9\n${Q}/note="${text}"\n`), 'latin1');
    expect(load(withText('\xcf\xf3\xf2\xe5')).warnings).toMatchObject([
      { code: 'suspicious', line: 2 },
      { code: 'suspicious', line: 5 },
    ]);
    expect(load(withText('caf\xe9'))).toMatchObject({ qualifiers: [['note', 'café']], codes: [] });
  });
});
