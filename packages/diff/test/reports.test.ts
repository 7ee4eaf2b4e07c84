import { diffFiles, diffRecords, htmlReport, jsonReport, textReport, tsvReport } from '@seq/diff';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { schema } from '../scripts/schema.js';
import { DNA, feature, flip, mutate, random, reannotated, record, splice, turn } from './support.js';

const older = record(splice(DNA, 101, 12, 'ATGAAATGGTAA'), [
  feature('gene', '101..112', 'gene=abc', 'locus_tag=T1'),
  feature('CDS', '101..112', 'gene=abc', 'locus_tag=T1'),
  feature('gene', '1001..1900', 'locus_tag=T2'),
  feature('tRNA', '2001..2070', 'product=tRNA-Phe'),
  feature('exon', '2501..2600'),
  feature('exon', '1..9'),
]);
const newer = record(
  splice(splice(older.residues, 2201, 0, 'GATTACA'), 105, 1, 'G'),
  [
    feature('gene', '101..112', 'gene=xyz', 'locus_tag=N1'),
    feature('CDS', '101..112', 'gene=xyz', 'locus_tag=N1', 'note=checked'),
    feature('gene', '1001..1400', 'locus_tag=T2'),
    feature('gene', '1451..1900', 'locus_tag=T3'),
    feature('exon', '2508..2607'),
    feature('exon', '1..9'),
  ],
  { description: 'second try' },
);
const diff = diffRecords(older, newer);
const numbered = (count: number, type: string, qualifiers: (index: number) => string[]) =>
  Array.from({ length: count }, (_, index) => feature(type, `${10 * index + 1}..${10 * index + 9}`, ...qualifiers(index)));

describe('text', () => {
  test('opens with a summary, then says what changed and how', () => {
    expect(textReport(diff, { oldName: 'a.gb', newName: 'b.gb' })).toMatchInlineSnapshot(`
      "--- a.gb
      +++ b.gb
      Record    demo
      Sequence  changed: 1 substitution, 1 insertion (3,000 → 3,007 bp)
      Aligned   100% of the old and 100% of the new, at 99.7% identity
      Features  3 changed, 1 lost, 1 gained, 1 shifted, 1 unchanged
      Genes     1 lost, 1 renamed, 1 with new bounds, 1 split
      Proteins  1 amino-acid change
      Header    definition

      Sequence edits (at old positions)
        105        A → G  in abc
        2200^2201  7 bp inserted: GATTACA

      Split or fused
        T2 split into T2 + T3

      Changed in sequence or location
      ~ gene+CDS xyz (N1)  101..112  matched by place
          sequence at 105: A → G
          protein: amino-acid change (K2R)
          /gene: abc → xyz
          /locus_tag: T1 → N1
          /note added: checked (CDS)
      ~ gene T2  1001..1400
          location: 1001..1900 → 1001..1400

      Lost
      - tRNA tRNA-Phe  2001..2070

      Gained
      + gene T3  1451..1900

      Header
        definition added: second try
      "
    `);
  });

  test('says at once if only the annotation, or only the origin and strand, changed', () => {
    expect(textReport(reannotated([], [feature('gene', '1..9')]))).toContain('identical (3,000 bp); only the annotation changed');
    const turned = diffRecords(record(DNA, [], { circular: true }), record(flip(turn(DNA, 1000)), [], { circular: true }));
    expect(textReport(turned)).toContain('the same molecule: reverse-complemented, origin moved (old position 1 is now 1000)');
    expect(textReport(diffRecords(older, older))).toBe('--- old\n+++ new\nNo differences.\n');
  });

  test('sums up a change made across the board, which verbose lists', () => {
    const olds = [
      ...numbered(200, 'CDS', (index) => [`db_xref=GI:${index}`, `gene=g${index}`]),
      ...numbered(30, 'repeat_region', () => []),
    ];
    const swept = reannotated(
      olds,
      numbered(200, 'CDS', (index) => [index === 7 ? 'gene=new' : `gene=g${index}`]),
    );
    const [brief, verbose] = [textReport(swept), textReport(swept, { verbose: true })];
    expect(brief).toContain('  repeat_region features lost: all 30\n  /db_xref GI removed from 200 CDS\n');
    expect(brief.match(/^[~-] .*/gm)).toEqual(['~ CDS new  71..79  matched by place']);
    expect([verbose.match(/removed: GI:/g)?.length, verbose.match(/^- repeat_region/gm)?.length]).toEqual([200, 30]);
  });

  test('lists renamed genes, unless most were renamed', () => {
    const renamed = (count: number) =>
      textReport(
        reannotated(
          numbered(290, 'gene', (i) => [`gene=a${i}`]),
          numbered(290, 'gene', (i) => [`gene=${i < count ? 'b' : 'a'}${i}`]),
        ),
      );
    expect([40, 120, 280].map((count) => /^Renamed.*/m.exec(renamed(count))?.[0])).toEqual([
      'Renamed',
      'Renamed (55 of 120)',
      undefined,
    ]);
  });

  test('shows the part of a long value that differs', () => {
    const note = (word: string) => [feature('gene', '1..9', `note=${'same words '.repeat(30)}${word}${' and so on'.repeat(30)}`)];
    expect(textReport(reannotated(note('old'), note('new')))).toMatch(
      /\/note: …[a-z ]{5,25} old [a-z ]{5,25}… → …[a-z ]{5,25} new /,
    );
  });

  test('sums up files of many records first', () => {
    const contigs = (...ids: number[]) => ids.map((id) => record(random(300, id), [], { id: `c${id}` }));
    const [first, ...rest] = contigs(1, 2, 4);
    const text = textReport(diffFiles(contigs(1, 2, 3), [first!.with({ residues: mutate(first!.residues, 9) }), ...rest]));
    expect(text).toContain(
      'Records   1 changed, 1 lost, 1 gained, 1 unchanged\nSequence  changed in 1 record, identical in 1 record\n',
    );
    expect(text).toContain('  c1  1 edit\n  Lost record c3  300 bp\n  Gained record c4  300 bp\n');
  });

  test('colour adds nothing but colour', () => {
    const coloured = textReport(diff, { color: true });
    expect(coloured).toContain('\x1b[32mxyz\x1b[0m');
    expect(coloured.replaceAll('\x1b', '§').replace(/§\[\d+m/g, '')).toBe(textReport(diff));
  });
});

describe('JSON', () => {
  const isValid = new Ajv2020({ strict: true }).compile(schema);
  /** The published schema allows keys to be added. This copy shows that it names all of today's. */
  const closed = JSON.parse(JSON.stringify(schema).replaceAll('"type":"object"', '"type":"object","additionalProperties":false'));
  const isComplete = new Ajv2020({ strict: true }).compile(closed);

  test('fits its schema, for changed, unchanged, lost and gained records', () => {
    const lone = (id: string, seed: number) =>
      record(random(200, seed), [feature('gene', '1..9', 'pseudo')], { id, accession: id, annotations: { version: 1 } });
    const files = diffFiles([older, lone('X', 1), lone('Y', 2)], [newer, lone('X', 1), lone('Z', 3)], { includeAll: true });
    const json = JSON.parse(jsonReport(files, { oldName: 'a', newName: 'b' }));
    expect([isValid(json), isComplete(json), isComplete.errors]).toEqual([true, true, null]);
    expect(json.records.map(({ status }: { status: string }) => status)).toEqual(['changed', 'unchanged', 'lost', 'gained']);
    expect(json.records[0].features[1]).toMatchObject({ old: 1, new: 1, status: 'changed', protein: { variants: ['K2R'] } });
  });

  test('the schema refuses another version or an unknown status', () => {
    const text = jsonReport(diff);
    const variants = [text, text.replace('"formatVersion":1', '"formatVersion":2'), text.replace('"shifted"', '"moved"')];
    expect(variants.map((variant) => isValid(JSON.parse(variant)))).toEqual([true, false, false]);
  });
});

describe('TSV', () => {
  test('has a row for each change, and maps old tags to new', () => {
    const [heading, ...lines] = tsvReport(diff)
      .slice(0, -1)
      .split('\n')
      .map((line) => line.split('\t'));
    expect(new Set(lines.map(({ length }) => length))).toEqual(new Set([heading!.length]));
    const rows = lines.map((cells) => Object.fromEntries(heading!.map((name, index) => [name, cells[index]])));
    expect(
      rows.filter(({ type }) => type === 'CDS').map((row) => `${row.old_locus_tag} ${row.new_locus_tag} ${row.change}`),
    ).toEqual(['sequence', 'protein', '/gene', '/locus_tag', '/note'].map((change) => `T1 N1 ${change}`));
    expect(rows.filter(({ subject }) => subject !== 'feature').map(({ change }) => change)).toEqual([
      'substitution',
      'insertion',
      'definition',
      'split',
    ]);
  });
});

describe("a file's text stays text", () => {
  const hostile = '=1+1\t"</script><img src=x onerror=alert(1)>\x1b[2J\x9b\n@x';
  const version = (text: string) =>
    record(DNA, [feature(hostile, '1..9', `gene=${text}`, `${hostile.slice(1)}=${text}`)], { id: text, description: text });
  const risky = diffRecords(version(`-${hostile}`), version(hostile));
  const names = { oldName: hostile, newName: hostile };

  test('in a terminal', () => {
    for (const report of [textReport(risky, names), jsonReport(risky, names)])
      expect(report.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  test('in a spreadsheet', () => {
    const rows = tsvReport(risky)
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t'));
    expect(rows.map(({ length }) => length)).toEqual(Array(5).fill(15));
    expect(rows.flat().filter((cell) => /^[=+\-@"]/.test(cell))).toEqual([]);
  });

  test('in a page', () => {
    const page = htmlReport(risky, names);
    expect(page).not.toContain('<img');
    expect(page.match(/<\/script>/g)).toHaveLength(1);
  });
});

test('the page holds the map, the filters and every change, and fetches nothing', () => {
  const page = htmlReport(diff);
  expect(page.match(/data-status="\w+"/g)).toEqual(
    ['changed', 'changed', 'lost', 'gained', 'shifted'].map((status) => `data-status="${status}"`),
  );
  for (const part of ['<svg', 'type="search"', 'K2R']) expect(page).toContain(part);
  expect(page).not.toMatch(/\b(src|href)=|url\(|@import/);
});

test('the summary counts a gene as no longer pseudo, unless that qualifier is ignored', () => {
  const olds = [feature('gene', '1..90', 'gene=a', 'pseudo', 'note=x')];
  const news = [feature('gene', '1..90', 'gene=a', 'note=y')];
  expect(textReport(reannotated(olds, news))).toContain('1 no longer pseudo');
  expect(textReport(reannotated(olds, news, { ignoreQualifiers: ['pseudo'] }))).not.toContain('pseudo');
});

test('a feature with dozens of changed qualifiers has each reported under its own name', () => {
  const sided = (value: string) => [
    feature('gene', '1..90', 'gene=a', ...Array.from({ length: 40 }, (_, index) => `q${index}=${value}${index}`), `${value}=1`),
  ];
  const text = textReport(reannotated(sided('was'), sided('now')));
  expect(text.match(/\/q(\d+): was\1 → now\1\n/g)).toHaveLength(40);
  expect(text).toContain('/was removed: 1');
  expect(text).toContain('/now added: 1');
});
