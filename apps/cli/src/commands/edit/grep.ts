import { SeqError, type SeqRecord } from '@seq/core';
import { filterRecords, iterateMotif, recordFilter, type RecordQuery } from '@seq/utils';
import { Option } from 'commander';
import { asRecords } from '../../input/kinds.js';
import { linesIn } from '../../input/lists.js';
import { openInputs } from '../../input/open.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples, repeated } from '../../options.js';
import { writeText } from '../../output/write.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { Counter, eachInput, resultsOf, watchers } from '../../stages.js';
import { type Cell, tabbedTable } from '../../terminal/table.js';
import { CIRCULAR_FLAG, withTopology } from './flags.js';

interface Options extends PipelineOptions {
  readonly id?: string[];
  readonly idFile?: string;
  readonly description?: string[];
  readonly motif?: string[];
  readonly strand?: 'plus' | 'minus';
  readonly circular?: boolean;
  readonly invert?: boolean;
  readonly positions?: boolean;
}

/** The first word of each line. A list cut from FASTA titles may still have its `>`. */
const idsIn = (path: string): string[] =>
  linesIn(path, 'the list of ids').flatMap((line) => /^>?(\S+)/.exec(line.trim())?.[1] ?? []);

function queryOf({ id, idFile, description, motif, strand, circular, positions }: Options): RecordQuery {
  const ids = idFile === undefined ? id : [...(id ?? []), ...idsIn(idFile)];
  if (positions && !motif) throw new SeqError('invalid-argument', '--positions needs a --motif');
  if (!ids && !description && !motif)
    throw new SeqError('invalid-argument', 'expected --id, --id-file, --description or --motif');
  return { ids, descriptions: description, motifs: motif, circular, strand: strand && (strand === 'plus' ? 1 : -1) };
}

const ROWS_AT_ONCE = 2000;

/** Writes a row for each match, as it is found. Returns how many there were. */
async function writePositions(job: Job, files: string[], options: Options, query: RecordQuery): Promise<number> {
  const { motifs = [], ...others } = query;
  const isWanted = recordFilter(others);
  let count = 0;
  function* rowsOf(record: SeqRecord): Generator<Cell[]> {
    for (const motif of isWanted(record) ? motifs : []) {
      for (const { strand, start, end, residues } of iterateMotif(withTopology(record, query.circular), motif, query))
        yield [record.id, motif, strand > 0 ? '+' : '-', start, end, residues];
    }
  }
  async function* table(): AsyncGenerator<string> {
    const rows: Cell[][] = [['record', 'motif', 'strand', 'start', 'end', 'residues']];
    for await (const input of openInputs(job, files, options)) {
      for await (const batch of asRecords(input, job, options).batches(['residues', 'annotations'])) {
        for (const row of resultsOf(batch.items(), watchers(job, options, input), rowsOf)) {
          count++;
          if (rows.push(row) >= ROWS_AT_ONCE) yield tabbedTable(rows.splice(0));
        }
        if (rows.length > 0) yield tabbedTable(rows.splice(0));
      }
    }
    yield tabbedTable(rows);
  }
  await writeText(job, table(), options.output);
  return count;
}

/** Writes the records that match. Returns how many there were. */
async function writeMatches(job: Job, files: string[], options: Options, query: RecordQuery): Promise<number> {
  const kept = new Counter();
  const stage = eachInput(job, options, (records, watching) =>
    kept.watch(filterRecords(records, { ...query, ...watching, invert: options.invert })),
  );
  await runPipeline(job, files, options, stage);
  return kept.count;
}

export const addGrep: AddCommand = (program, job) => {
  pipelineCommand(program, 'grep')
    .description('keep records by id, description or motif; exit 1 if none is kept')
    .option('--id <name>', 'a whole id or accession, where * is any text; repeat it for several', repeated)
    .option('--id-file <file>', 'a file with one id on each line')
    .option('--description <text>', 'text in the description, in either case; repeat it for several', repeated)
    .option('--motif <iupac>', 'a motif or the name of a restriction enzyme, on either strand; repeat it for several', repeated)
    .addOption(new Option('--strand <name>', 'look for motifs on one strand only').choices(['plus', 'minus']))
    .option(...CIRCULAR_FLAG)
    .option('-v, --invert', 'keep the records that do not match')
    .addOption(
      new Option('--positions', 'list where each motif is, as tab-separated values').conflicts([
        'invert',
        'to',
        'outDir',
        'append',
        'gzip',
      ]),
    )
    .addHelpText(
      'after',
      examples(
        "seqio grep contigs.fa --id 'chr*'",
        'seqio grep proteins.faa --description kinase',
        'seqio grep reads.fq.gz --motif AGATCGGAAGAGC --invert',
        'seqio grep plasmid.gb --motif BsaI --positions',
      ),
    )
    .action(async (files: string[], options: Options) => {
      const query = queryOf(options);
      // A bad motif is no record's fault, so it is refused before any is read.
      recordFilter({ motifs: query.motifs });
      const count = await (options.positions ? writePositions : writeMatches)(job, files, options, query);
      if (count === 0) job.reportFindings();
    });
};
