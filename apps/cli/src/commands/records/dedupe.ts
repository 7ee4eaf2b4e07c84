import { plural } from '@seq/core/toolkit';
import { type DedupeOptions, dedupeRecords } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples } from '../../options.js';
import { pairedCommand, type PairedOptions, runRoad } from '../../paired.js';
import { allInputs, Counter } from '../../stages.js';

export const addDedupe: AddCommand = (program, job) => {
  pairedCommand(program, 'dedupe')
    .description('drop records whose id or sequence has come before')
    .addOption(
      new Option('--by <what>', 'what to compare; the case of residues does not count').choices(['id', 'sequence']).default('id'),
    )
    .addHelpText('after', examples('seqio dedupe old.gb new.gb -o all.gb', 'seqio dedupe proteins.faa --by sequence'))
    .action(async (files: string[], options: PairedOptions & Pick<DedupeOptions, 'by'>) => {
      const { by, paired } = options;
      const [given, kept] = [new Counter(), new Counter()];
      await runRoad(job, files, options, allInputs, (records, watchers) =>
        kept.watch(dedupeRecords(given.watch(records), { by, ...watchers })),
      );
      const dropped = given.count - kept.count;
      if (dropped > 0) job.note(`left out ${paired ? plural(dropped / 2, 'pair') : plural(dropped, 'record')}`);
    });
};
