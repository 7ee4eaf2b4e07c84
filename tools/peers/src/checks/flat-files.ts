import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Feature, parse, SeqRecord, stringify } from '@seq/seqio';
import { type Checks, dataFile, PYTHON, ROOT, run, scratchFile, script } from '../support.js';

interface Reading {
  residues: string;
  features: { type: string; parts: number[][]; qualifiers: (readonly [string, string | null])[] }[];
}

const load = (...paths: string[]): SeqRecord[] => paths.flatMap((path) => parse(readFileSync(path)));

/** A record as no database would write it. */
const odd = (residues: string): SeqRecord =>
  new SeqRecord({
    id: 'an odd|name; that is far longer than sixteen characters',
    description: 'two\nlines',
    residues,
    features: [
      new Feature({ type: 'a free text key', location: '2..5', qualifiers: [['note', 'say "hi" /x '.repeat(12)]] }),
      new Feature({ type: 'pseudogenic_transcript', location: '1..4', qualifiers: [['name', 'x'.repeat(150)]] }),
    ],
  });

const nucleotides = (): SeqRecord[] => [
  ...load(
    join(ROOT, 'examples', 'plasmid.gb'),
    ...['genbank/biopython_NC_000932.gb', 'embl/biopython_AE017046.embl'].map(dataFile),
    ...['snapgene_origin_spanning.gb', 'benchling_spaced_feature_keys.gb', 'ape_pIND.ape'].map((name) =>
      dataFile(`editors/${name}`),
    ),
  ),
  odd('acgtacgtacgt'),
];

const proteins = (): SeqRecord[] => [
  ...load(
    join(ROOT, 'examples', 'protein.swiss'),
    ...['swiss/biopython_P62258.txt', 'swiss/biopython_Q13639.txt', 'genbank/bioperl_P39765.gb'].map(dataFile),
  ),
  odd('MKLEQFPWMKLE'),
];

/** What all readers can agree on: they differ in the order of parts, qualifiers and a site's ends, and in spaces and quotes. */
function facts({ residues, features }: Reading, withQualifiers: boolean): unknown {
  return {
    residues: residues.toUpperCase(),
    features: features.map(({ type, parts, qualifiers }) => [
      type,
      parts.map(([start, end, strand]) => [Math.min(start!, end!), Math.max(start!, end!), strand].join()).sort(),
      withQualifiers && qualifiers.map(([name, value]) => `${name}=${value ?? ''}`.replace(/[\s"]/g, '')).sort(),
    ]),
  };
}

/** Our own reading of a file, with each key as the file spells it. */
function ours(text: string): Reading[] {
  return parse(text.replaceAll('/feature_key=', '/feature_kez=')).map(({ residues, features }) => ({
    residues,
    features: features.map(({ type, parts, qualifiers }) => ({
      type,
      parts: parts.map(({ start, end, strand }) => [start, end, strand]),
      qualifiers: qualifiers.map(([name, value]) => [name.replace('feature_kez', 'feature_key'), value]),
    })),
  }));
}

function compare(records: SeqRecord[], format: string, command: string, program: string): void {
  const text = stringify(records, { format });
  const lines = run(command, [script(program), scratchFile(`flat.${format}`, text), format])
    .trim()
    .split('\n');
  const expected = ours(text);
  // Both peers rename and merge the qualifiers of Swiss-Prot, which also splits features that have several parts.
  const isWhole = format !== 'swiss';
  assert.equal(lines.length, records.length);
  lines.forEach((line, index) => {
    if (isWhole) assert.equal(expected[index]!.features.length, records[index]!.features.length);
    assert.deepEqual(facts(JSON.parse(line) as Reading, isWhole), facts(expected[index]!, isWhole));
  });
}

export const checks: Checks = Object.fromEntries(
  [
    ['Biopython', PYTHON, 'flat-features.py'],
    ['BioPerl', 'perl', 'flat-features.pl'],
  ].flatMap(([peer, command, program]) =>
    ['genbank', 'embl', 'swiss'].map((format) => [
      `${peer} gets the same features from our ${format}`,
      () => compare(format === 'swiss' ? proteins() : [...nucleotides(), ...proteins()], format, command!, program!),
    ]),
  ),
);
