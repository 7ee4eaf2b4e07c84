// tbl2asn is NCBI's own writer, so it shows how any value is broken into lines.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Feature, parse, SeqRecord, stringify } from '@seq/seqio';
import fc from 'fast-check';
import { type Checks, dataFile, PYTHON, run, scratchFile, script } from '../support.js';

/** NCBI's GenBank file with a feature for each value. It tidies notes and products, but leaves `/function` alone. */
function tbl2asn(values: readonly string[]): string {
  const rows = values.map((value, index) => `${index + 1}\t${index + 9}\tmisc_feature\n\t\t\tfunction\t${value}\n`);
  scratchFile('wrap.tbl', `>Feature c\n${rows.join('')}`);
  run('tbl2asn', ['-i', scratchFile('wrap.fsa', `>c\n${'ACGT'.repeat(values.length + 3)}\n`), '-V', 'b']);
  return readFileSync(scratchFile('wrap.gbf'), 'utf8');
}

const valuesIn = (text: string): string[] => parse(text)[0]!.features.flatMap((feature) => feature.get('function') ?? []);
const tableOf = (text: string): string[] => text.slice(text.indexOf('     misc_feature'), text.indexOf('ORIGIN')).split('\n');

function recordOf(values: readonly string[]): SeqRecord {
  const features = values.map(
    (value, index) =>
      new Feature({ type: 'misc_feature', location: `${index + 1}..${index + 9}`, qualifiers: [['function', value]] }),
  );
  return new SeqRecord({ id: 'c', residues: 'acgt'.repeat(values.length + 3), features });
}

function phrases(word: fc.Arbitrary<string>, count: number): string[] {
  const phrase = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => `${words.join(' ')} ligase`);
  return fc.sample(phrase, { seed: 1, numRuns: count });
}

const chemical = fc
  .array(
    fc.constantFrom(
      'UDP',
      'N',
      'alpha',
      'D',
      '2,6',
      '(1,3)',
      'glutamyl',
      'acetylmuramoyl',
      'methyltetrahydropteroyltriglutamate',
    ),
    {
      minLength: 1,
      maxLength: 12,
      size: 'max',
    },
  )
  .map((parts) => parts.join('-'));
const anyWord = fc
  .tuple(
    fc.array(fc.constantFrom('B', 'CD', 'EFGHK', 'MNPQRSTVWXYZ', '2', '-c', ',d'), { maxLength: 25, size: 'max' }),
    fc.constantFrom('', '', '', ',', '-'),
  )
  .map(([parts, end]) => `b${parts.join('')}${end}`);

export const checks: Checks = {
  'chemical names that tbl2asn wrapped are read right, and we wrap them as it does'() {
    const values = phrases(chemical, 2000);
    const text = tbl2asn(values);
    assert.deepEqual(valuesIn(text), values);
    // Now and then tbl2asn overruns its own margin by a character.
    const tables = (file: string): string[] =>
      tableOf(file)
        .join('\n')
        .split(/\n(?= {5}\S)/);
    const ours = tables(stringify(recordOf(values), { format: 'genbank' }));
    tables(text).forEach((lines, index) => /.{80}/.test(lines) || assert.equal(ours[index], lines));
  },

  'any value that tbl2asn wrapped is read as one that it wraps alike, and is rewritten exactly'() {
    const text = tbl2asn(phrases(anyWord, 2000));
    assert.deepEqual(tableOf(tbl2asn(valuesIn(text))), tableOf(text));
    assert.deepEqual(tableOf(stringify(parse(text), { format: 'genbank' })), tableOf(text));
  },

  "E. coli K-12's products have no stray space, and come back from tbl2asn as they are"() {
    const [genome] = parse(gunzipSync(readFileSync(dataFile('pairs/ecoli_NC_000913.new.gb.gz'))));
    const products = genome!.features.flatMap((feature) => feature.get('product') ?? []).filter((name) => name.length > 47);
    for (const part of [
      'pentapeptide-transferase',
      '--2,6-diaminopimelate ligase',
      'PP-Und beta-(1,3)',
      'lipopolysaccharide-1,6-D-gal',
    ])
      assert(
        products.some((name) => name.includes(part)),
        `no product has ${part}`,
      );
    assert.deepEqual(
      products.filter((name) => /^\S*(\w-|\d,) (?!and )/.test(name)),
      [],
    );
    assert.deepEqual(valuesIn(tbl2asn(products)), products);
  },

  'Biopython and BioPerl read a space that we keep at the end of a line, and a line that starts with a slash'() {
    const values = [`${'a'.repeat(40)}- ${'b'.repeat(30)}`, `${'a'.repeat(47)} b`, `${'a'.repeat(45)} /product=x y`];
    for (const format of ['genbank', 'embl'])
      for (const [command, program] of [
        [PYTHON, 'flat-features.py'],
        ['perl', 'flat-features.pl'],
      ] as const) {
        const path = scratchFile(`spaces.${format}`, stringify(recordOf(values), { format }));
        const { features } = JSON.parse(run(command, [script(program), path, format])) as {
          features: { qualifiers: string[][] }[];
        };
        assert.deepEqual(
          features.map(({ qualifiers }) => qualifiers[0]![1]),
          values,
          `${program} on ${format}`,
        );
      }
  },
};
