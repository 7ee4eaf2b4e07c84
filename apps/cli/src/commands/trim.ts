import { type SeqRecord, trimByQuality } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { InvalidArgumentError, Option } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../pipeline.js';
import { editing, type Watchers } from '../stages.js';

interface TrimFlags extends PipelineOptions {
  readonly cutoff?: number;
  readonly quality?: number;
  readonly minLength?: number;
}

function between(low: number, high: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= low && Number(text) <= high && text.trim()) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${low} to ${high}.`);
  };
}

export const addTrim: AddCommand = (program, job) => {
  pipelineCommand(program, 'trim')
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
      ),
    )
    .action(async (files: string[], options: TrimFlags) => {
      const { quality, minLength = 0 } = options;
      const cutoff = quality === undefined ? options.cutoff : 10 ** (-quality / 10);
      let [short, emptied] = [0, 0];
      function trim(record: SeqRecord, watchers: Watchers): SeqRecord | SeqRecord[] {
        const trimmed = trimByQuality(record, { ...watchers, cutoff });
        if (trimmed.length < minLength) short++;
        else if (trimmed.length === 0 && record.length > 0) emptied++;
        return trimmed.length < minLength ? [] : trimmed;
      }
      await runPipeline(job, files, options, editing(job, options, trim, ['features', 'annotations', 'quality', 'trace']));
      if (short > 0) job.note(`left out ${plural(short, 'read')} shorter than ${minLength}`);
      if (emptied > 0)
        job.note(`${plural(emptied, 'read')} had no good call and became empty; --min-length 1 leaves such reads out`);
    });
};
