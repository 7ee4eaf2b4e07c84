import { plural } from '@seq/core/toolkit';
import { filterRecords, trimRecords } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../options.js';
import { type PairedOptions, pairedCommand, runRoad } from '../paired.js';
import { Counter, eachInput } from '../stages.js';
import { between } from './edit/flags.js';

interface TrimFlags extends PairedOptions {
  readonly cutoff?: number;
  readonly quality?: number;
  readonly minLength?: number;
}

export const addTrim: AddCommand = (program, job) => {
  pairedCommand(program, 'trim')
    .description("cut the poor ends off reads, by Mott's method")
    .option('--cutoff <chance>', 'the chance of error above which a call is poor (default: 0.05)', between(0, 1))
    .addOption(
      new Option('--quality <score>', 'the same as a Phred score: 20 is 0.01').argParser(between(0, 255)).conflicts('cutoff'),
    )
    .option('--min-length <bases>', 'leave out reads that end up shorter (default: keep all, even empty ones)', wholeNumber)
    .addHelpText(
      'after',
      examples(
        'seqio trim reads/*.ab1 -o reads.fq',
        'seqio trim reads/*.ab1 --quality 20 --min-length 100 --out-dir trimmed',
        'seqio trim read.ab1 -o trimmed.scf',
        'seqio trim --paired r1.fq.gz r2.fq.gz --min-length 30 -o t1.fq.gz -O t2.fq.gz',
      ),
    )
    .action(async (files: string[], options: TrimFlags) => {
      const { quality, minLength = 0 } = options;
      const cutoff = quality === undefined ? options.cutoff : 10 ** (-quality / 10);
      const [given, trimmed, kept] = [new Counter(), new Counter(), new Counter()];
      await runRoad(job, files, options, eachInput, (records, watchers) =>
        kept.watch(filterRecords(trimmed.watch(trimRecords(given.watch(records), { ...watchers, cutoff })), { minLength })),
      );
      const [short, emptied] = [trimmed.count - kept.count, kept.empty - given.empty];
      if (short > 0 && options.paired) job.note(`left out ${plural(short / 2, 'pair')} with a read shorter than ${minLength}`);
      else if (short > 0) job.note(`left out ${plural(short, 'read')} shorter than ${minLength}`);
      if (emptied > 0)
        job.note(`${plural(emptied, 'read')} had no good call and became empty; --min-length 1 leaves such reads out`);
    });
};
