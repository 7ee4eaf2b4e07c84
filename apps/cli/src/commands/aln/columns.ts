import { type Alignment, type ColumnRange, SeqError } from '@seq/core';
import { locate, quote, report } from '@seq/core/toolkit';
import { InvalidArgumentError } from 'commander';
import type { Job } from '../../job.js';
import { type AddCommand, examples, repeated } from '../../options.js';
import { pipelineCommand } from '../../pipeline.js';
import { type AlignmentOutputOptions, PartitionFile, runWithNameMap, withNameMap, withPartitions } from './output.js';
import { eachAlignment, percentage, type Stretch, stretches } from './support.js';

interface Options extends AlignmentOutputOptions {
  readonly range?: readonly Stretch[];
  readonly inRow?: string;
  readonly charset?: readonly string[];
  readonly codonPosition?: readonly number[];
  readonly removeGaps?: boolean;
  readonly maxGaps?: number;
}

function codonPositions(text: string, earlier: readonly number[] = []): number[] {
  if (!/^[123](,?[123])*$/.test(text)) throw new InvalidArgumentError('Expected 1, 2 or 3, or several as in 1,2.');
  return [...earlier, ...Array.from(text.replaceAll(',', ''), Number)];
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

/** Codons are counted along these columns from the first, so the exons of a gene make one reading frame. */
function atPositions(ranges: readonly ColumnRange[], positions: readonly number[], columnCount: number): number[] {
  const columns = new Set<number>();
  for (const [start, end, step = 1] of ranges) {
    if (end > columnCount) throw new SeqError('out-of-range', `the columns ${start}..${end} are not within 1..${columnCount}`);
    for (let column = start; column <= end; column += step) columns.add(column);
  }
  return [...columns].sort((a, b) => a - b).filter((_, index) => positions.includes((index % 3) + 1));
}

/** The name of a set, such as a gene among joined ones, that starts in the middle of a codon counted from column 1. */
function setOutOfFrame({ characterSets }: Alignment): string | undefined {
  const isOut = ([start, end, step = 1]: ColumnRange): boolean => step === 1 && end > start + 1 && start % 3 !== 1;
  return characterSets.find(({ columns }) => isOut(columns[0]!))?.name;
}

function chooseColumns(alignment: Alignment, options: Options, warn: (warning: SeqError) => void): Alignment {
  const { range, inRow, charset = [], codonPosition } = options;
  const groups: (readonly ColumnRange[])[] = charset.map((name) => alignment.characterSet(name).columns);
  if (range) groups.push(toColumns(alignment, range, inRow));
  if (!codonPosition) return groups.length > 0 ? alignment.selectColumns(groups.flat()) : alignment;
  const odd = groups.length === 0 && setOutOfFrame(alignment);
  if (odd)
    warn(
      new SeqError(
        'suspicious',
        `codons are counted from column 1, but the set ${quote(odd)} starts within one; --charset counts each set from its own start`,
      ),
    );
  if (groups.length === 0) groups.push([[1, alignment.columnCount]]);
  return alignment.selectColumns(groups.flatMap((group) => atPositions(group, codonPosition, alignment.columnCount)));
}

/** A cut row gains its range in its name. Taxa must keep their names, or the trees of two genes could not be compared. */
function withOldNames(cut: Alignment, whole: Alignment): Alignment {
  const rows = cut.rows.map((row, index) => {
    const { id, displayName, sourceLength, layout } = whole.rows[index]!;
    return displayName === id && sourceLength === undefined ? row.with({ start: 1, layout }) : row;
  });
  return cut.with({ rows });
}

async function cut(job: Job, files: string[], options: Options): Promise<void> {
  const { range, inRow, charset, codonPosition, removeGaps, maxGaps, strict } = options;
  const trims = removeGaps || maxGaps !== undefined;
  if (inRow !== undefined && !range) throw new SeqError('invalid-argument', '--in-row needs --range');
  if (!range && !charset && !codonPosition && !trims)
    throw new SeqError('invalid-argument', 'expected --range, --charset, --codon-position, --remove-gaps or --max-gaps');
  const partitions = new PartitionFile(options.partitions);
  await runWithNameMap(job, files, options, {
    kind: 'alignment',
    transform(input, output) {
      const source = input.path === '-' ? undefined : input.path;
      const warn = (warning: SeqError): void => report(locate(warning, { source }), { strict, onWarning: job.onWarning });
      return eachAlignment(job, options, (alignment) => {
        const chosen = chooseColumns(alignment, options, warn);
        const left = trims ? chosen.removeGapColumns({ maxGapPercent: maxGaps }) : chosen;
        const isOfTaxa = charset || codonPosition || options.partitions !== undefined;
        return partitions.take(isOfTaxa ? withOldNames(left, alignment) : left, output);
      })(input, output);
    },
  });
  await partitions.write(job);
}

export const addColumns: AddCommand = (aln, job) => {
  withNameMap(withPartitions(pipelineCommand(aln, 'columns', { reads: 'alignment' })))
    .description('keep some columns, or remove those with gaps')
    .option('--range <list>', 'the columns to keep, as in 3,10-20,50-', stretches)
    .option('--in-row <name>', "take --range as positions in this row's sequence")
    .option('--charset <name>', 'keep the columns of this character set; may be repeated', repeated)
    .option('--codon-position <list>', 'keep only these positions of each codon, as in 1,2', codonPositions)
    .option('--remove-gaps', 'remove the columns that hold only gaps')
    .option('--max-gaps <percent>', 'also remove those in which more than this share of the rows have a gap', percentage)
    .addHelpText(
      'after',
      examples(
        'seqio aln columns family.aln --range 10-40',
        'seqio aln columns family.aln --range 10-40 --in-row oxB_delta --set names=flat',
        'seqio aln columns family.aln --max-gaps 50 -o trimmed.phy',
        'seqio aln columns genes.nex --charset cox1 --codon-position 1,2',
      ),
    )
    .action((files: string[], options: Options) => cut(job, files, options));
};
