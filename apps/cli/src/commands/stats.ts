import { type Alignment, type BatchSource, type RecordFields, SeqError } from '@seq/core';
import { type SequenceStats, summarize } from '@seq/utils';
import { type Input, inputPaths, openInput } from '../input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from '../input/options.js';
import type { Job } from '../job.js';
import { type AddCommand, examples } from '../options.js';
import { OUTPUT_FLAG } from '../output/options.js';
import { writeText } from '../output/write.js';
import { adviceFor } from '../terminal/advice.js';
import { alignedTable, type Cell, tabbedTable } from '../terminal/table.js';

interface StatsOptions extends InputOptions {
  readonly all?: boolean;
  readonly tabular?: boolean;
  readonly output?: string;
}

/** Sums over a file's alignments. */
type AlignmentTotals = Record<'count' | 'columns' | 'residues' | 'identity' | 'comparedColumns', number>;

type FileStats = SequenceStats & { readonly aligned?: AlignmentTotals };
type Column = readonly [heading: string, cell: (stats: FileStats, input: Input) => Cell];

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

/** These are added when any file holds alignments, and are blank for the others. */
const ALIGNMENT_COLUMNS: readonly Column[] = [
  ['num_alns', ({ aligned }) => aligned?.count ?? ''],
  ['num_cols', ({ aligned }) => aligned?.columns ?? ''],
  ['gaps(%)', ({ aligned, totalLength }) => (aligned ? percent(totalLength - aligned.residues, totalLength) : '')],
  ['identity(%)', ({ aligned }) => (aligned ? percent(aligned.identity, aligned.comparedColumns) : '')],
];

/** An alignment's rows count as sequences, with their gaps. The identity of many is the mean, weighted by columns. */
async function statsOf(input: Input, countResidues: boolean): Promise<FileStats> {
  if (input.format?.kind !== 'alignment') return summarize(input as BatchSource<RecordFields>, { countResidues });
  const aligned = { count: 0, columns: 0, residues: 0, identity: 0, comparedColumns: 0 };
  function tally(alignment: Alignment): RecordFields[] {
    const { rows, columnCount } = alignment;
    aligned.count++;
    aligned.columns += columnCount;
    for (const row of rows) aligned.residues += row.residueCount;
    if (rows.length > 1) {
      aligned.identity += (alignment.percentIdentity() / 100) * columnCount;
      aligned.comparedColumns += columnCount;
    }
    return rows.map(({ residues, alphabet }) => ({ residues, alphabet }));
  }
  async function* batches(): AsyncGenerator<{ items(): RecordFields[] }> {
    for await (const batch of (input as BatchSource<Alignment>).batches()) {
      const rows = batch.items().flatMap(tally);
      yield { items: () => rows };
    }
  }
  return { ...(await summarize({ batches }, { countResidues })), aligned };
}

/** The figures of each file that can be read. A fault in one is reported, and does not cost the others their rows. */
async function statsOfEach(job: Job, paths: readonly string[], options: StatsOptions): Promise<[FileStats, Input][]> {
  const found: [FileStats, Input][] = [];
  for (const [index, path] of paths.entries()) {
    try {
      const input = await openInput(job, path, options);
      found.push([await statsOf(input, options.all ?? false), input]);
    } catch (error) {
      const isHopeless = found.length === 0 && index === paths.length - 1;
      if (!(error instanceof SeqError) || isHopeless || error.code === 'aborted' || error.code === 'invalid-argument')
        throw error;
      job.say(`${error.message}${adviceFor(error)} [${error.code}]`);
      process.exitCode = 2;
    }
  }
  return found;
}

export const addStats: AddCommand = (program, job) => {
  withInputOptions(program.command('stats').argument(...FILES_ARGUMENT))
    .description('count records and residues in each file, and describe alignments')
    .option('-a, --all', 'add quartiles, gaps, N50, Q20, Q30, GC and L50')
    .option('-T, --tabular', 'print tab-separated values')
    .option(...OUTPUT_FLAG)
    .addHelpText('after', examples('seqio stats *.fasta', 'seqio stats -a -T reads.fq.gz', 'seqio stats family.aln'))
    .action(async (files: string[], options: StatsOptions) => {
      const found = await statsOfEach(job, inputPaths(files), options);
      const hasAlignments = found.some(([{ aligned }]) => aligned);
      const columns = [...BASIC_COLUMNS, ...(options.all ? MORE_COLUMNS : []), ...(hasAlignments ? ALIGNMENT_COLUMNS : [])];
      const rows = [columns.map(([heading]) => heading), ...found.map((file) => columns.map(([, cell]) => cell(...file)))];
      await writeText(job, (options.tabular ? tabbedTable : alignedTable)(rows), options.output);
    });
};
