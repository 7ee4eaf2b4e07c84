import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from '@seq/alignio';
import { type Alignment, type OptionValues, Sequence } from '@seq/core';
import { type Checks, dataFile, PYTHON, ROOT, run, scratchFile, script } from '../support.js';

const load = (path: string): Alignment => parse(readFileSync(path))[0]!;
const family = (): Alignment => load(join(ROOT, 'examples', 'family.aln'));
/** A protein and a DNA alignment. EMBOSS would cut an id at "|". */
const inputs = (): Alignment[] => [family(), load(dataFile('align/biopython_primates.phyx'))];

let count = 0;
function saved(alignment: Alignment, format: string, formatOptions: OptionValues = {}): string {
  return scratchFile(`alignment${++count}.${format}`, stringify(alignment, { format, formatOptions }));
}

const plain = (residues: string): string => residues.toUpperCase().replace(/[.~]/g, '-');
const residuesOf = ({ rows }: Alignment): string[] => rows.map(({ residues }) => plain(residues));
const rowsOf = ({ rows }: Alignment): string[][] => rows.map(({ id, residues }) => [id, plain(residues)]);

const BIOPYTHON: [ours: string, theirs: string, options?: OptionValues][] = [
  ['fasta', 'fasta'],
  ['clustalw', 'clustal'],
  ['stockholm', 'stockholm'],
  ['msf', 'msf'],
  ['nexus', 'nexus'],
  ['nexus', 'nexus', { lineWidth: 60 }],
  ['maf', 'maf'],
  ['phylip', 'phylip-relaxed'],
  ['phylip', 'phylip-relaxed', { layout: 'interleaved' }],
  ['phylip', 'phylip', { layout: 'interleaved', strictNames: true }],
  ['phylip', 'phylip-sequential', { layout: 'sequential', strictNames: true }],
  ['xmfa', 'mauve'],
];

export const checks: Checks = {
  'Biopython reads our alignments'() {
    for (const alignment of inputs()) {
      const args = BIOPYTHON.flatMap(([ours, theirs, options]) => [saved(alignment, ours, options), theirs]);
      const found = JSON.parse(run(PYTHON, [script('alignments.py'), ...args])) as [string, string][][];
      BIOPYTHON.forEach(([ours, theirs, options], index) => {
        const names = alignment.rows.map(({ id, start, end }) =>
          ours === 'xmfa' ? `${id}/${start - 1}-${end}` : id.slice(0, options?.strictNames ? 10 : undefined),
        );
        assert.deepEqual(
          found[index]!.map(([, residues]) => plain(residues)),
          residuesOf(alignment),
          theirs,
        );
        assert.deepEqual(
          found[index]!.map(([id]) => id),
          names,
          theirs,
        );
      });
    }
  },

  'hmmbuild reads our alignments'() {
    const alignment = family();
    const names = {
      stockholm: 'stockholm',
      selex: 'selex',
      psi: 'psiblast',
      clustalw: 'clustal',
      fasta: 'afa',
      phylip: 'phylip',
    };
    for (const [ours, theirs] of Object.entries(names)) {
      const [input, output] = [
        saved(alignment, ours, ours === 'phylip' ? { strictNames: true } : {}),
        scratchFile('resaved.sto'),
      ];
      run('hmmbuild', ['--amino', '--informat', theirs, '-O', output, scratchFile('family.hmm'), input]);
      // It moves residues about within an insertion.
      const facts = (one: Alignment): unknown => [one.columnCount, residuesOf(one).map((text) => text.replaceAll('-', ''))];
      assert.deepEqual(facts(load(output)), facts(alignment), ours);
    }
  },

  'ClustalW reads our alignments, and marks the same columns as conserved'() {
    for (const alignment of inputs()) {
      for (const format of ['clustalw', 'msf', 'fasta']) {
        const output = scratchFile('converted.aln');
        run('clustalw', [`-INFILE=${saved(alignment, format)}`, '-CONVERT', `-OUTFILE=${output}`]);
        assert.deepEqual(rowsOf(load(output)), rowsOf(alignment), format);
        const lines = readFileSync(output, 'utf8').split('\n');
        const margin = lines[3]!.lastIndexOf(' ') + 1;
        const marks = lines.filter((line) => line.startsWith(' ')).map((line) => line.slice(margin));
        assert.equal(marks.join(''), alignment.conservationLine());
      }
    }
  },

  'EMBOSS reads our alignments, and sums MSF as we do'() {
    const names = {
      clustalw: 'clustal',
      msf: 'msf',
      mase: 'mase',
      mega: 'mega',
      nexus: 'nexus',
      selex: 'selex',
      stockholm: 'stockholm',
    };
    for (const alignment of inputs()) {
      for (const [ours, theirs] of Object.entries(names)) {
        const text = run('seqret', [`${theirs}::${saved(alignment, ours)}`, '-osformat2', 'msf', '-stdout', '-auto']);
        // Under strict, a checksum that differs from ours is an error.
        assert.deepEqual(rowsOf(parse(text, { strict: true })[0]!), rowsOf(alignment), ours);
      }
    }
  },

  'BioPerl reads the formats that only it knows'() {
    const program = 'print $_->seq, "\\n" for Bio::AlignIO->new(-file => $ARGV[0], -format => $ARGV[1])->next_aln->each_seq';
    for (const format of ['pfam', 'prodom', 'metafasta']) {
      const path = saved(family(), format, format === 'pfam' ? { names: 'full' } : {});
      assert.deepEqual(
        run('perl', ['-MBio::AlignIO', '-e', program, path, format]).trim().split('\n'),
        residuesOf(family()),
        format,
      );
    }
  },

  "we place the rows of EMBOSS's aligners where they lie in their sequences"() {
    const [first, second] = inputs()[1]!.toRecords({ ungap: true });
    const pair = [first!.truncate(1, 400), second!.truncate(120, 330)];
    const paths = pair.map(({ id, residues }) => scratchFile(`${id}.fa`, `>${id}\n${residues}\n`));
    for (const program of ['needle', 'water', 'matcher', 'stretcher']) {
      for (const flags of [[], ['-sreverse1', '-sreverse2']]) {
        const report = run(program, [...paths, ...flags, '-gapopen', '10', '-gapextend', '1', '-stdout', '-auto']);
        const { rows } = parse(report, { strict: true })[0]!;
        assert.equal(rows.length, 2);
        rows.forEach((row, index) => {
          const part = new Sequence(pair[index]!).truncate(row.start, row.end);
          const expected = [pair[index]!.id, (row.strand === 1 ? part : part.reverseComplement()).residues];
          assert.deepEqual([row.id, row.toRecord({ ungap: true }).residues], expected, `${program} ${flags.join(' ')}`);
        });
      }
    }
  },
};
