import { SeqError } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { type SampleOptions, sampleRecords } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { pairedCommand, type PairedOptions, runRoad } from '../../paired.js';
import { allInputs, Counter } from '../../stages.js';
import { between } from '../edit/flags.js';

export const addSample: AddCommand = (program, job) => {
  pairedCommand(program, 'sample')
    .description('keep a random choice of records, in their order')
    .option('-n, --count <records>', 'keep exactly this many records, or pairs', wholeNumber)
    .addOption(
      new Option('--share <chance>', 'keep each with this chance, from 0 to 1').argParser(between(0, 1)).conflicts('count'),
    )
    .option('--seed <number>', 'the same seed gives the same choice (default: 1)', wholeNumber)
    .addHelpText(
      'after',
      examples(
        'seqio sample reads.fq.gz -n 10000 -o some.fq.gz',
        'seqio sample reads.fq.gz --share 0.1 --seed 7',
        'seqio sample --paired r1.fq r2.fq -n 10000 -o some1.fq -O some2.fq',
      ),
    )
    .action(async (files: string[], options: PairedOptions & SampleOptions) => {
      const { count, share, seed, paired } = options;
      if (count === undefined && share === undefined) throw new SeqError('invalid-argument', 'expected --count or --share');
      const kept = new Counter();
      await runRoad(job, files, options, allInputs, (records) => kept.watch(sampleRecords(records, { count, share, seed })));
      const found = paired ? kept.count / 2 : kept.count;
      if (found < (count ?? 0)) job.note(`the input has only ${plural(found, paired ? 'pair' : 'record')}, so all are kept`);
    });
};
