import { type SequenceStats, summarize } from '@seq/utils';
import { asRecords } from '../input/kinds.js';
import { type Input, inputPaths, openInput } from '../input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from '../input/options.js';
import { type AddCommand, examples } from '../options.js';
import { OUTPUT_FLAG } from '../output/options.js';
import { writeText } from '../output/write.js';
import { alignedTable, type Cell, tabbedTable } from '../terminal/table.js';

interface StatsOptions extends InputOptions {
  readonly all?: boolean;
  readonly tabular?: boolean;
  readonly output?: string;
}

type Column = readonly [heading: string, cell: (stats: SequenceStats, input: Input) => Cell];

const TYPE_NAMES = { dna: 'DNA', rna: 'RNA', protein: 'Protein', unknown: '' };
const rounded = (value: number, digits: number): Cell => ({ figure: value.toFixed(digits) });
const percent = (part: number = 0, whole: number = 0): Cell => rounded(whole ? (100 * part) / whole : 0, 2);

const BASIC_COLUMNS: readonly Column[] = [
  ['file', (_, { path }) => path],
  ['format', (_, { format }) => format?.name.toUpperCase() ?? ''],
  ['type', ({ alphabet }) => TYPE_NAMES[alphabet]],
  ['num_seqs', ({ count }) => count],
  ['sum_len', ({ totalLength }) => totalLength],
  ['min_len', ({ minLength }) => minLength],
  ['avg_len', ({ meanLength }) => rounded(meanLength, 1)],
  ['max_len', ({ maxLength }) => maxLength],
];

const MORE_COLUMNS: readonly Column[] = [
  ...[0, 1, 2].map((index): Column => [`Q${index + 1}`, ({ quartiles }) => rounded(quartiles[index]!, 1)]),
  ['sum_gap', ({ residues }) => residues?.gaps ?? 0],
  ['N50', ({ n50 }) => n50],
  ['Q20(%)', ({ residues }) => percent(residues?.q20, residues?.scores)],
  ['Q30(%)', ({ residues }) => percent(residues?.q30, residues?.scores)],
  ['GC(%)', ({ residues, alphabet }) => percent(alphabet === 'protein' ? 0 : residues?.gc, residues?.total)],
  ['L50', ({ l50 }) => l50],
];

export const addStats: AddCommand = (program, job) => {
  withInputOptions(program.command('stats').argument(...FILES_ARGUMENT))
    .description('count records and residues in each file')
    .option('-a, --all', 'add quartiles, gaps, N50, Q20, Q30, GC and L50')
    .option('-T, --tabular', 'print tab-separated values')
    .option(...OUTPUT_FLAG)
    .addHelpText('after', examples('seqio stats *.fasta', 'seqio stats -a -T reads.fq.gz'))
    .action(async (files: string[], options: StatsOptions) => {
      const columns = options.all ? [...BASIC_COLUMNS, ...MORE_COLUMNS] : BASIC_COLUMNS;
      const rows: Cell[][] = [columns.map(([heading]) => heading)];
      for (const path of inputPaths(files)) {
        const input = await openInput(job, path, options);
        const stats = await summarize(asRecords(input, job), { countResidues: options.all ?? false });
        rows.push(columns.map(([, cell]) => cell(stats, input)));
      }
      await writeText(job, (options.tabular ? tabbedTable : alignedTable)(rows), options.output);
    });
};
