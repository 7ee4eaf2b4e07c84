import { type Alignment, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { eachAlignment, percentage, type Stretch, stretches } from './support.js';

interface Options extends PipelineOptions {
  readonly range?: readonly Stretch[];
  readonly inRow?: string;
  readonly removeGaps?: boolean;
  readonly maxGaps?: number;
}

function toColumns(alignment: Alignment, range: readonly Stretch[], inRow?: string): Stretch[] {
  if (inRow === undefined)
    return range.map(([start, end]) => [start, end === Infinity ? Math.max(start, alignment.columnCount) : end]);
  const [row, other] = alignment.selectRows([inRow]).rows;
  if (other) throw new SeqError('invalid-argument', `several rows are called ${quote(inRow)}; give one as ${row!.name}`);
  return range.map(([start, end]) => {
    const [a, b] = [row!.columnOf(start), row!.columnOf(end === Infinity ? row!.end : end)];
    return [Math.min(a, b), Math.max(a, b)];
  });
}

export const addColumns: AddCommand = (aln, job) => {
  pipelineCommand(aln, 'columns', { reads: 'alignment' })
    .description('keep some columns, or remove those with gaps')
    .option('--range <list>', 'the columns to keep, as in 3,10-20,50-', stretches)
    .option('--in-row <name>', "take --range as positions in this row's sequence")
    .option('--remove-gaps', 'remove the columns that hold only gaps')
    .option('--max-gaps <percent>', 'also remove those in which more than this share of the rows have a gap', percentage)
    .addHelpText(
      'after',
      examples(
        'seqio aln columns family.aln --range 10-40',
        'seqio aln columns family.aln --range 10-40 --in-row oxB_delta --set names=flat',
        'seqio aln columns family.aln --max-gaps 50 -o trimmed.phy',
      ),
    )
    .action((files: string[], options: Options) => {
      const { range, inRow, removeGaps, maxGaps } = options;
      const trims = removeGaps || maxGaps !== undefined;
      if (!range && (!trims || inRow !== undefined))
        throw new SeqError(
          'invalid-argument',
          inRow ? '--in-row needs --range' : 'expected --range, --remove-gaps or --max-gaps',
        );
      const transform = eachAlignment(job, options, (alignment) => {
        const chosen = range ? alignment.selectColumns(toColumns(alignment, range, inRow)) : alignment;
        return trims ? chosen.removeGapColumns({ maxGapPercent: maxGaps }) : chosen;
      });
      return runPipeline(job, files, options, { kind: 'alignment', transform });
    });
};
