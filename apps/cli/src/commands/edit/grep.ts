import { readFileSync } from 'node:fs';
import { SeqError, type SeqRecord } from '@seq/core';
import { findMotif, recordFilter, type RecordQuery } from '@seq/utils';
import { Option } from 'commander';
import { openInputs } from '../../input/open.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples, repeated } from '../../options.js';
import { writeText } from '../../output/write.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { type Cell, tabbedTable } from '../../terminal/table.js';
import { editing, mapInput } from '../../stages.js';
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
function idsIn(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw new SeqError('io', `cannot read the list of ids (${(cause as NodeJS.ErrnoException).code})`, { source: path, cause });
  }
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding)
    .decode(bytes)
    .split(/[\r\n]+/)
    .flatMap((line) => /^>?(\S+)/.exec(line.trim())?.[1] ?? []);
}

function queryOf({ id, idFile, description, motif, strand, positions }: Options): RecordQuery {
  const ids = idFile === undefined ? id : [...(id ?? []), ...idsIn(idFile)];
  if (positions && !motif) throw new SeqError('invalid-argument', '--positions needs a --motif');
  if (!ids && !description && !motif)
    throw new SeqError('invalid-argument', 'expected --id, --id-file, --description or --motif');
  return { ids, descriptions: description, motifs: motif, strand: strand && (strand === 'plus' ? 1 : -1) };
}

async function* listPositions(
  job: Job,
  files: string[],
  options: Options,
  query: RecordQuery,
  keep: (record: SeqRecord) => boolean,
): AsyncGenerator<string> {
  const rows: Cell[][] = [['record', 'motif', 'strand', 'start', 'end', 'residues']];
  function addRows(record: SeqRecord): [] {
    for (const motif of keep(record) ? query.motifs! : []) {
      for (const { strand, start, end, residues } of findMotif(withTopology(record, options.circular), motif, query))
        rows.push([record.id, motif, strand > 0 ? '+' : '-', start, end, residues]);
    }
    return [];
  }
  for await (const input of openInputs(job, files, options)) {
    for await (const batch of mapInput(job, options, input, addRows, ['residues', 'annotations'])) {
      void batch;
      yield tabbedTable(rows.splice(0));
    }
  }
  yield tabbedTable(rows);
}

export const addGrep: AddCommand = (program, job) => {
  pipelineCommand(program, 'grep')
    .description('keep records by id, description or motif; exit 1 if none is kept')
    .option('--id <name>', 'a whole id or accession, where * is any text; repeat it for several', repeated)
    .option('--id-file <file>', 'a file with one id on each line')
    .option('--description <text>', 'text in the description, in either case; repeat it for several', repeated)
    .option('--motif <iupac>', 'a motif, on either strand; repeat it for several', repeated)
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
        'seqio grep plasmid.gb --motif GGTCTC --positions',
      ),
    )
    .action(async (files: string[], options: Options) => {
      const query = queryOf(options);
      const matches = recordFilter(query);
      let count = 0;
      function keep(record: SeqRecord): boolean {
        const isKept = matches(withTopology(record, options.circular)) !== Boolean(options.invert);
        if (isKept) count++;
        return isKept;
      }
      if (options.positions) await writeText(job, listPositions(job, files, options, query, keep), options.output);
      else
        await runPipeline(
          job,
          files,
          options,
          editing(job, options, (record) => (keep(record) ? record : []), query.ids ? ['annotations'] : []),
        );
      if (count === 0) job.reportFindings();
    });
};
