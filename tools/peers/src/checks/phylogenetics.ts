import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { concatAlignments, parse, stringify } from '@seq/alignio';
import { Alignment, type OptionValues, Sequence } from '@seq/core';
import { type Checks, run, scratchFile, seqio } from '../support.js';

/** Names that one program or another refuses or changes. The first two are the same once their marks are replaced. */
const NAMES = ['chr1:100-107', 'chr1;100-107', 'E.coli(K12)', "O'Neil's_[strain],2", 'Müller+HLA-A*01', '42'];
const SAFE = ['chr1_100_107', 'chr1_100_107_2', 'E.coli_K12_', 'O_Neil_s__strain__2', 'Muller_HLA_A_01', 't42'];

const CODONS = [...'ACG'].flatMap((first) => [...'ACGT'].flatMap((second) => [...'ACGT'].map((third) => first + second + third)));

/** Related rows: each is the same run of units, with a tenth of them changed. */
function made(id: string, units: readonly string[], count: number, names: readonly string[] = NAMES): Alignment {
  let state = count;
  const next = (): number => (state = (state * 48_271) % 2_147_483_647);
  const pick = (): string => units[next() % units.length]!;
  const root = Array.from({ length: count }, pick);
  const rows = names.map((name) => ({ id: name, residues: root.map((unit) => (next() % 10 === 0 ? pick() : unit)).join('') }));
  return new Alignment({ id, rows });
}

const gene = made('gene', CODONS, 60);
const sparse = made('sparse', CODONS, 41, NAMES.slice(1));
const protein = made('protein', [...'ACDEFGHIKLMNPQRSTVWY'], 70);
const shape = made('shape', [...'01'], 40);

let count = 0;
function saved(alignment: Alignment, format: string, options: OptionValues = {}): string {
  return scratchFile(
    `taxa${++count}.${format}`,
    stringify(alignment, { format, formatOptions: { safeNames: true, ...options } }),
  );
}

/** The command's joined alignment and its partitions. */
function joined(parts: readonly Alignment[], partitionSuffix: string): [alignment: string, partitions: string] {
  const inputs = parts.map((part) => scratchFile(`${part.id}.sto`, stringify(part, { format: 'stockholm' })));
  const [output, partitions] = [scratchFile(`joined${++count}.phy`), scratchFile(`parts${count}${partitionSuffix}`)];
  seqio('aln', 'concat', ...inputs, '-o', output, '--partitions', partitions, '--set', 'safeNames=true', '--strict');
  return [output, partitions];
}

const textOf = (path: string): string => readFileSync(path, 'utf8');
const numbersIn = (text: string, pattern: RegExp): number[] =>
  [...text.matchAll(pattern)].flatMap((match) => match.slice(1).map(Number));
const leavesOf = (tree: string): string[] => Array.from(tree.matchAll(/[(,]([^(),:;]+)/g), (match) => match[1]!).sort();

/** Rows that are read out of step have the right counts, but other patterns. */
function countPatterns({ rows, columnCount }: Alignment): number {
  return new Set(Array.from({ length: columnCount }, (_, at) => rows.map(({ residues }) => residues[at]).join(''))).size;
}

function iqtree(path: string, ...args: string[]): string {
  const log = run('iqtree2', ['-s', path, ...args, '-n', '0', '-nt', '1', '-seed', '1', '-pre', path, '-redo']);
  assert.deepEqual(leavesOf(textOf(`${path}.treefile`)), SAFE.toSorted());
  return log;
}

function raxml(path: string, ...args: string[]): string {
  const name = `run${++count}`;
  const log = run('raxmlHPC', ['-y', '-p', '1', '-m', 'GTRGAMMA', '-s', path, '-n', name, ...args]);
  assert.deepEqual(leavesOf(textOf(scratchFile(`RAxML_parsimonyTree.${name}`))), SAFE.toSorted());
  return log;
}

/** MrBayes ends well even when it refuses a file. */
function mrbayes(path: string, commands: string = ''): string {
  const log = run('mb', [], `execute ${path}\ntaxastat\n${commands}\nquit\n`);
  assert.doesNotMatch(log, /error/i);
  return log;
}

/** Each row must hold the residues of its sequence that its range says. */
function assertRowsOf({ rows }: Alignment, sequences: readonly Sequence[]): void {
  for (const row of rows) {
    const part = sequences.find(({ id }) => id === row.id)!.truncate(row.start, row.end);
    assert.equal(
      row.toRecord({ ungap: true }).residues.toUpperCase(),
      (row.strand === 1 ? part : part.reverseComplement()).residues,
    );
  }
}

const unaligned = made('plain', CODONS, 70, ['one', 'two', 'three']).rows.map(
  ({ id, residues }, index) => new Sequence({ id, residues: residues.slice(0, 90) + residues.slice(90 + 6 * index) }),
);
const fastaOf = (name: string, sequences: readonly Sequence[]): string =>
  scratchFile(name, sequences.map(({ id, residues }) => `>${id}\n${residues}\n`).join(''));

export const checks: Checks = {
  'IQ-TREE finds our taxa, sites and patterns in every layout'() {
    const layouts: [string, OptionValues?][] = [
      ['phylip', { layout: 'sequential' }],
      ['phylip', { layout: 'interleaved' }],
      ['nexus'],
      ['fasta'],
    ];
    for (const [format, options] of layouts) {
      const log = iqtree(saved(gene, format, options), '-m', 'JC');
      const found = numbersIn(log, /has (\d+) sequences with (\d+) columns, (\d+) distinct patterns/g);
      assert.deepEqual(found, [NAMES.length, gene.columnCount, countPatterns(gene)], format);
    }
  },

  // It gives one file one type of data, so a mixed matrix is left to RAxML and MrBayes.
  'IQ-TREE reads both kinds of partition file'() {
    const parts = [gene, sparse];
    for (const suffix of ['.txt', '.nex']) {
      const [path, partitions] = joined(parts, suffix);
      const found = numbersIn(iqtree(path, '-q', partitions, '-m', 'JC'), /^\d+\t\w*\t(\d+)\t(\d+)\t/gm);
      assert.deepEqual(
        found,
        parts.flatMap(({ rows, columnCount }) => [rows.length, columnCount]),
        suffix,
      );
    }
  },

  'RAxML finds our taxa and patterns, and refuses the names that we warn of'() {
    for (const layout of ['sequential', 'interleaved'])
      assert.deepEqual(numbersIn(raxml(saved(gene, 'phylip', { layout })), /has (\d+) distinct alignment patterns/g), [
        countPatterns(gene),
      ]);
    assert.throws(() => stringify(gene.with({ id: '' }), { format: 'phylip', strict: true }), /safeNames/);
    assert.throws(() => raxml(saved(gene, 'phylip', { safeNames: false })), /exit 255/);
  },

  'RAxML reads our partitions'() {
    const parts = [gene, sparse, protein, shape];
    const [path, partitions] = joined(parts, '.txt');
    const log = raxml(path, '-q', partitions);
    assert.deepEqual(numbersIn(log, /^Alignment Patterns: (\d+)/gm), parts.map(countPatterns));
    assert.deepEqual(log.match(/(?<=^DataType: )\w+/gm), ['DNA', 'DNA', 'AA', 'BINARY']);
  },

  'MrBayes finds our taxa, sites, types and character sets'() {
    const mixed = concatAlignments([gene, protein, sparse, shape]);
    for (const [alignment, options] of [
      [gene, {}],
      [mixed, { setsBlock: 'mrbayes', lineWidth: 60 }],
    ] as const) {
      const log = mrbayes(
        saved(alignment, 'nexus', options),
        alignment === mixed ? 'partition own = 3: gene sparse, protein, shape\nset partition = own' : '',
      );
      assert.deepEqual(numbersIn(log, /matrix with (\d+) taxa and (\d+) characters/g), [NAMES.length, alignment.columnCount]);
      assert.deepEqual(log.match(/(?<=^[ >-]+\d+ \()[^)]+(?=\) +-- Included)/gm), SAFE);
      if (alignment !== mixed) continue;
      assert.deepEqual(log.match(/(?<=partition \d is )\w+/g), ['Dna', 'Protein', 'Dna', 'Standard']);
      // It takes a partition only if the sets hold each column once.
      assert.match(log, /Setting own as the partition/);
    }
  },

  'codeml finds our taxa and codons, sequential or interleaved'() {
    for (const options of [{}, { layout: 'interleaved', paml: true }] as OptionValues[]) {
      const settings = {
        seqfile: saved(gene, 'phylip', options),
        outfile: 'codeml.out',
        seqtype: 1,
        runmode: -2,
        CodonFreq: 0,
        model: 0,
        NSsites: 0,
      };
      const control = scratchFile(
        'codeml.ctl',
        Object.entries(settings)
          .map(([name, value]) => `${name} = ${value}\n`)
          .join(''),
      );
      run('codeml', [control], '');
      const report = textOf(scratchFile('codeml.out'));
      assert.deepEqual(numbersIn(report, /ns = +(\d+) +ls = +(\d+)/g), [NAMES.length, gene.columnCount / 3]);
      assert.deepEqual(report.match(/(?<=^#\d+: )\S+/gm), SAFE);
    }
  },

  "hmmbuild finds our taxa and columns, and A2M's match columns"() {
    const lower = gene.with({
      rows: gene.rows.map(({ id, residues }) => ({ id, residues: `--${residues.slice(2).toLowerCase()}` })),
    });
    const inserted = gene.with({
      rows: gene.rows.map(({ id, residues }, at) => ({ id, residues: (at ? 'acg' : '---') + residues })),
    });
    const cases: [Alignment, string, OptionValues, matches: number][] = [
      [lower, 'a2m', {}, lower.columnCount],
      [inserted, 'a2m', { matchColumns: 'first' }, gene.columnCount],
    ];
    for (const [alignment, format, options, matches] of cases) {
      const resaved = scratchFile('taxa.sto');
      const log = run('hmmbuild', [
        '--dna',
        '--hand',
        '--informat',
        format,
        '-O',
        resaved,
        scratchFile('taxa.hmm'),
        saved(alignment, format, options),
      ]);
      assert.deepEqual(numbersIn(log, /^1 +\S+ +(\d+) +(\d+) +(\d+)/gm), [NAMES.length, alignment.columnCount, matches]);
      assert.deepEqual(
        parse(textOf(resaved))[0]!.rows.map(({ id }) => id),
        SAFE,
      );
    }
  },

  'we read what MAFFT and MUSCLE write'() {
    const [input, muscle] = [fastaOf('unaligned.fa', unaligned), scratchFile('muscle.afa')];
    run('muscle', ['-align', input, '-output', muscle, '-threads', '1']);
    const outputs = [[], ['--clustalout'], ['--phylipout']].map((flags) => run('mafft', ['--quiet', ...flags, input]));
    for (const text of [...outputs, textOf(muscle)]) {
      const [alignment] = parse(text, { strict: true });
      assert.deepEqual(alignment!.rows.map(({ end }) => end).sort(), unaligned.map(({ length }) => length).sort());
      assertRowsOf(alignment!, unaligned);
    }
  },

  'we read what blastn writes, with or without its banner, or say why not'() {
    const sequences = [unaligned[0]!, unaligned[1]!, unaligned[2]!.reverseComplement()];
    const files = ['-query', fastaOf('query.fa', sequences.slice(0, 1)), '-subject', fastaOf('subjects.fa', sequences.slice(1))];
    const blastn = (layout: string): string => run('blastn', [...files, '-task', 'blastn', '-evalue', '1e-9', '-outfmt', layout]);
    const report = blastn('0');
    const hits = parse(report, { strict: true });
    const places = hits.map(
      ({ rows: [query, subject], columnCount }) => `${query!.start}\t${query!.end}\t${subject!.id}\t${columnCount}\n`,
    );
    assert.equal(places.join(''), blastn('6 qstart qend sseqid length'));
    for (const hit of hits) assertRowsOf(hit, sequences);
    const subjectsOf = (all: Alignment[]): unknown => all.map(({ rows }) => rows[1]);
    assert.deepEqual(subjectsOf(parse(report.slice(report.indexOf('\n>') + 1))), subjectsOf(hits));
    for (const layout of ['1', '2', '3', '4']) assert.throws(() => parse(blastn(layout)), /query-anchored/);
  },
};
