import type { Alignment } from '@seq/core';
import { itemsOf } from '../../batches.js';
import { asAlignments } from '../../input/kinds.js';
import { openInputs } from '../../input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from '../../input/options.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples } from '../../options.js';
import { OUTPUT_FLAG } from '../../output/options.js';
import { writeText } from '../../output/write.js';
import { alignedTable, type Cell, tabbedTable } from '../../terminal/table.js';

interface Options extends InputOptions {
  readonly matrix?: boolean;
  readonly tabular?: boolean;
  readonly output?: string;
}

const figure = (percent: number): Cell => ({ figure: percent.toFixed(2) });

function* matrixOf(alignment: Alignment): Generator<Cell[]> {
  const names = alignment.rows.map((row) => row.displayName);
  yield ['row', ...names];
  let index = 0;
  for (const percents of alignment.identityMatrix()) yield [names[index++]!, ...percents.map(figure)];
}

async function* tableRows(job: Job, files: string[], options: Options): AsyncGenerator<Cell[] | 'next table'> {
  let count = 0;
  for await (const input of openInputs(job, files, options)) {
    let number = 0;
    for await (const alignment of itemsOf(asAlignments(input, job, options))) {
      const { id, rows, columnCount } = alignment;
      if (options.matrix && count++ > 0) yield 'next table';
      if (!options.matrix && count++ === 0) yield ['file', 'alignment', 'rows', 'columns', 'identity(%)'];
      number++;
      if (options.matrix) yield* matrixOf(alignment);
      else
        yield [
          input.path,
          id || String(number),
          rows.length,
          columnCount,
          rows.length > 1 ? figure(alignment.percentIdentity()) : '',
        ];
    }
  }
}

/** Tab-separated rows go out as they come; aligned ones must wait for the rest of their table. */
async function* report(job: Job, files: string[], options: Options): AsyncGenerator<string> {
  const waiting: Cell[][] = [];
  for await (const row of tableRows(job, files, options)) {
    if (row === 'next table') yield `${alignedTable(waiting.splice(0))}\n`;
    else if (options.tabular) yield tabbedTable([row]);
    else waiting.push(row);
  }
  yield alignedTable(waiting);
}

export const addIdentity: AddCommand = (aln, job) => {
  withInputOptions(aln.command('identity').argument(...FILES_ARGUMENT), 'alignment')
    .description('print the percent identity, over the pairs of residues that share a column')
    .option('--matrix', 'print it for every two rows')
    .option('-T, --tabular', 'print tab-separated values')
    .option(...OUTPUT_FLAG)
    .addHelpText('after', examples('seqio aln identity family.aln', 'seqio aln identity family.aln --matrix -T'))
    .action((files: string[], options: Options) => writeText(job, report(job, files, options), options.output));
};
