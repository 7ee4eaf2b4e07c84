import { type AlignedSequence, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { type AddCommand, examples, repeated } from '../../options.js';
import { pipelineCommand } from '../../pipeline.js';
import { type AlignmentOutputOptions, runWithNameMap, withNameMap } from './output.js';
import { eachAlignment, type Stretch, stretches } from './support.js';

interface Options extends AlignmentOutputOptions {
  readonly id?: readonly string[];
  readonly prefix?: readonly string[];
  readonly range?: readonly Stretch[];
  readonly invert?: boolean;
  readonly removeGaps?: boolean;
}

type Test = (row: AlignedSequence, number: number) => boolean;

/** Each way in which the flags choose a row, under the words that describe it. */
function testsOf({ id = [], prefix = [], range = [] }: Options): [string, Test][] {
  return [
    ...id.map((name): [string, Test] => [`is called ${quote(name)}`, (row) => row.id === name || row.name === name]),
    ...prefix.map((start): [string, Test] => [`starts with ${quote(start)}`, (row) => row.id.startsWith(start)]),
    ...range.map(([start, end]): [string, Test] => [`has the number ${start}`, (_, number) => number >= start && number <= end]),
  ];
}

export const addRows: AddCommand = (aln, job) => {
  withNameMap(pipelineCommand(aln, 'rows', { reads: 'alignment' }))
    .description('keep or drop some rows, leaving the others in their order')
    .option('--id <name>', 'the rows with this id, or this id/start-end; may be repeated', repeated)
    .option('--prefix <text>', 'the rows whose id starts with this, such as a species in MAF; may be repeated', repeated)
    .option('--range <list>', 'rows by number, as in 1,4-6', stretches)
    .option('-v, --invert', 'drop these rows and keep the rest')
    .option('--remove-gaps', 'remove the columns that are left with only gaps')
    .addHelpText(
      'after',
      examples('seqio aln rows family.aln --prefix oxA --remove-gaps', 'seqio aln rows family.aln --id oxC_zeta --invert'),
    )
    .action((files: string[], options: Options) => {
      const tests = testsOf(options);
      if (tests.length === 0) throw new SeqError('invalid-argument', 'expected --id, --prefix or --range');
      // A block of a genome alignment may lack a row, but a name that is nowhere is a slip.
      const unmatched = new Set(tests);
      const isKept: Test = (row, number) => {
        const passed = tests.filter(([, test]) => test(row, number));
        for (const one of passed) unmatched.delete(one);
        return passed.length > 0 !== Boolean(options.invert);
      };
      return runWithNameMap(job, files, options, {
        kind: 'alignment',
        transform: eachAlignment(job, options, (alignment) => {
          const chosen = alignment.selectRows(isKept);
          const left = options.removeGaps ? chosen.removeGapColumns() : chosen;
          return left.rows.length > 0 && left.columnCount > 0 ? left : [];
        }),
        finish() {
          for (const [what] of unmatched) throw new SeqError('not-found', `no row ${what}`);
          return undefined;
        },
      });
    });
};
