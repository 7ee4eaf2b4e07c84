// The inputs stay clear of the deliberate differences that docs/editing.md lists, and one check pins those down.
import assert from 'node:assert/strict';
import {
  type Alphabet,
  defineGeneticCode,
  Feature,
  formatLocation,
  geneticCodes,
  SeqError,
  SeqRecord,
  type Sequence,
  type TranslateOptions,
} from '@seq/core';
import * as utils from '@seq/utils';
import { type Checks, PYTHON, run, scratchFile, script } from '../support.js';

interface Given {
  residues: string;
  alphabet?: Alphabet;
  locations?: string[];
}

/** A request to the Perl script, and our answer to it. */
type Case = [request: unknown[], ours: unknown];

let state = 20_100_519;
const below = (limit: number): number => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
const pick = <V>(choices: readonly V[]): V => choices[below(choices.length)]!;
const text = (letters: string, length: number): string => Array.from({ length }, () => pick([...letters])).join('');
const times = <V>(count: number, make: () => V): V[] => Array.from({ length: count }, make);

/** The codes that BioPerl 1.7.8 has as NCBI now gives them. */
const TABLES = [1, 2, 4, 5, 6, 9, 10, 11, 12, 13, 14, 16, 21, 22, 23, 24, 25, 26];

const build = ({ residues, alphabet = 'dna', locations = [] }: Given): SeqRecord =>
  new SeqRecord({ id: 'r', residues, alphabet, features: locations.map((location) => new Feature({ type: 'gene', location })) });
const shown = ({ residues, features }: SeqRecord): Given => ({
  residues,
  locations: features.map(({ location }) => formatLocation(location)),
});
const named = (proteins: readonly Sequence[]): string[][] => proteins.map(({ id, residues }) => [id, residues]);

function ask<V>(requests: readonly unknown[][]): V[] {
  const lines = run('perl', [script('edit.pl')], requests.map((request) => `${JSON.stringify(request)}\n`).join(''));
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as V);
}

function compare(cases: readonly Case[]): void {
  const answers = ask(cases.map(([request]) => request));
  cases.forEach(([request, ours], index) => assert.deepEqual({ request, answer: ours }, { request, answer: answers[index] }));
}

function translation(residues: string, options: TranslateOptions): Case {
  const { table, strict, ...same } = options;
  const theirs = {
    ...same,
    throw: strict,
    ...(typeof table === 'object' ? { codontable: table.aminoAcids } : { codontable_id: table }),
  };
  const flags = Object.entries(theirs).flatMap(([name, value]) => (value ? [[`-${name}`, value === true ? 1 : value]] : []));
  const request = ['translate', { residues }, { '-frame': 0, ...Object.fromEntries(flags) }];
  try {
    return [request, build({ residues }).translate(options).residues];
  } catch (error) {
    if (error instanceof SeqError) return [request, 'refused'];
    throw error;
  }
}

function annotated(): Given {
  const range = (from: number): string => `${from + 1 + below(20)}..${from + 22 + below(19)}`;
  const location = (): string => pick([range(below(40)), `complement(${range(below(40))})`, `<${range(below(40))}`]);
  return { residues: text('ACGTacgtRYSWKMBDHVN', 80), locations: times(3, location) };
}

export const checks: Checks = {
  'every ambiguous codon translates as in BioPerl'() {
    const letters = [...'ACGTRYSWKMBDHVN'];
    const residues = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c))).join('');
    compare(
      [1, 2, 14, 22]
        .map((table) => translation(residues, { table }))
        .map(([request, ours]) => [request, String(ours).replaceAll('J', 'X')]),
    );
  },

  'frame, offset, table, terminator and unknown agree with BioPerl'() {
    const codons = (): string =>
      times(10, () => pick([text('ACGTUacgt', 3), text('ACGT', 3), text('ACGTN', 3), '---'])).join('') + text('ACGT', below(3));
    const custom = defineGeneticCode({ codons: { TAG: 'O', AAA: 'U', CCC: '*' } });
    const options = (): TranslateOptions => ({
      frame: below(3),
      offset: 1 + below(3),
      table: pick([...TABLES, custom, custom]),
      terminator: pick([...'*.']),
      unknown: pick([...'X?']),
    });
    compare(times(400, () => translation(codons(), options())));
  },

  'complete and throw agree with BioPerl'() {
    const cds = (): string => pick(['ATG', 'GTG', 'TTG', 'ATT', 'CCC']) + text('ACGT', 12) + pick(['TAA', 'TAG', 'TGA', 'AGA']);
    const cases = times(400, () => translation(cds(), { complete: true, strict: below(2) === 0, table: pick(TABLES) }));
    assert(cases.some(([, ours]) => ours === 'refused'));
    compare(cases);
  },

  'orf and start agree with BioPerl'() {
    const options = (): TranslateOptions => ({
      orf: true,
      start: pick([undefined, 'atg', 'GTG']),
      table: pick(TABLES),
      frame: below(3),
      offset: 1 + below(3),
    });
    compare(times(400, () => translation(`${text('ACGT', 90)}CCCCCC`, options())));
  },

  'the deliberate differences in translation are as the docs say'() {
    const cases = [
      translation('MTT', {}),
      translation('NNNAAATAA', { complete: true }),
      translation('ATGGC', { complete: true }),
      translation('CCATG', { orf: true }),
      translation('GTGTAA', { complete: true, table: 3 }),
      translation('CTG', { table: 29 }),
    ];
    assert.deepEqual(
      cases.map(([, ours]) => ours),
      ['J', 'XK', 'M', 'M', 'M', 'L'],
    );
    assert.deepEqual(ask(cases.map(([request]) => request)), ['X', 'MK', 'MA', '', 'V', 'A']);
  },

  'three and six frames, and three-letter codes, agree with BioPerl'() {
    compare(
      times(40, (): Case[] => {
        const [dna, table] = [{ residues: text('ACGT', 20 + below(9)) }, pick(TABLES)];
        const protein: Given = { residues: text('ABCDEFGHIJKLMNOPQRSTUVWXYZacd*-', 30), alphabet: 'protein' };
        const [separator, terminator, unknown] = [pick(['', '-', ', ']), pick([...'*.']), pick([...'X?'])];
        const codes = `${utils.toThreeLetter(protein).toLowerCase()}Foo`;
        return [
          [['three', dna, table], named(utils.translateThreeFrames(build(dna), { table }))],
          [['six', dna, table], named(utils.translateSixFrames(build(dna), { table }))],
          [['seq3', protein, separator], utils.toThreeLetter(protein, { separator })],
          [['seq3in', codes, terminator, unknown], utils.fromThreeLetter(codes, { terminator, unknown })],
        ];
      }).flat(),
    );
    const all = utils.aminoAcids();
    const codes = Object.fromEntries(
      all.flatMap(({ letter, code }) => [
        [letter, code],
        [code, letter],
      ]),
    );
    compare([[['valid_aa'], { letters: all.map(({ letter }) => letter), codes }]]);
  },

  'mutate, cat, trunc_with_features and revcom_with_features agree with BioPerl'() {
    compare(
      times(100, (): Case[] => {
        const [first, second, start, end] = [annotated(), annotated(), 1 + below(30), 50 + below(31)];
        // BioPerl forgets a `<` when it joins or clips, and lists flipped features in reverse.
        const exact = (given: Given): Given => ({ ...given, locations: given.locations!.map((one) => one.replace('<', '')) });
        const mutations = times(5, () => ({ position: 1 + below(60), length: below(4), residues: text('ACGT', below(4)) }));
        return [
          [['mutate', first, ...mutations], utils.mutate(build(first), mutations).residues],
          [['cat', first, exact(second)], shown(utils.concat([build(first), build(exact(second))]))],
          [['trunc', exact(first), start, end], shown(utils.truncate(build(exact(first)), start, end))],
          [['revcom', first], shown(utils.reverseComplement(build({ ...first, locations: first.locations!.toReversed() })))],
        ];
      }).flat(),
    );
  },

  'evolve reaches the same similarity as BioPerl, under the same id'() {
    const cases = times(10, () => [{ residues: text('acgt', 150 + below(50)) }, 50 + below(50)] as const);
    const answers = ask<string[]>(cases.map((given) => ['evolve', ...given]));
    cases.forEach(([given, similarity], seed) => {
      const summary = ([id, residues]: string[]): unknown[] => [
        id,
        [...residues!].filter((base, at) => base === given.residues[at]).length,
      ];
      assert.deepEqual(summary(named([utils.evolve(build(given), { similarity, seed }).record])[0]!), summary(answers[seed]!));
    });
  },

  'genetic codes and molecular weights agree with Biopython'() {
    const letters = { dna: 'ACGT', rna: 'ACGU', protein: 'ACDEFGHIKLMNOPQRSTUVWY' };
    const cases = times(60, () => {
      const alphabet = pick(['dna', 'rna', 'protein'] as const);
      return [text(letters[alphabet], 20 + below(50)), alphabet, alphabet === 'dna' && below(2) === 0, below(2) === 0] as const;
    });
    const { codes, weights } = JSON.parse(run(PYTHON, [script('edit.py')], JSON.stringify(cases))) as {
      codes: object;
      weights: number[];
    };
    const ours = geneticCodes().map(({ id, aminoAcids, starts, stops }) => [id, { aminoAcids, starts, stops }]);
    assert.deepEqual(Object.fromEntries(ours), codes);
    cases.forEach(([residues, alphabet, doubleStranded, circular], index) => {
      const weight = utils.molecularWeight({ residues, alphabet, circular }, { doubleStranded });
      assert(Math.abs(weight / weights[index]! - 1) < 1e-5, `${residues} weighs ${weight}, not ${weights[index]}`);
    });
  },

  "ORFs agree with EMBOSS getorf's"() {
    const residues = text('ACGT', 20_000);
    const found = run('getorf', [
      '-auto',
      '-stdout',
      '-find',
      '1',
      '-minsize',
      '90',
      scratchFile('orfs.fa', `>r\n${residues}\n`),
    ]);
    const theirs = found
      .split('>')
      .slice(1)
      .map((entry) => entry.slice(entry.indexOf('\n')).replace(/\s/g, ''));
    const features = utils.findOrfs({ residues }, { minLength: 90, partial: true });
    const ours = utils.extractFeatures({ residues, features }, { translate: true }).map((orf) => orf.residues);
    // getorf does not count the stop towards the length.
    assert(theirs.length > 20);
    assert.deepEqual(ours.filter(({ length }) => length >= 30).sort(), theirs.sort());
  },
};
