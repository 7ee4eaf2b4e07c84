import { evolve } from '@seq/utils';
import { InvalidArgumentError } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { SideFileOption } from '../../output/side-file.js';
import { writeText } from '../../output/write.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { tabbedTable } from '../../terminal/table.js';
import { editing } from '../../stages.js';

interface Options extends PipelineOptions {
  readonly similarity: number;
  readonly transitionRate?: number;
  readonly seed?: number;
  readonly report?: string;
}

function decimal(text: string): number {
  if (!/^(\d+(\.\d*)?|\.\d+)$/.test(text)) throw new InvalidArgumentError('Expected a number.');
  return Number(text);
}

export const addEvolve: AddCommand = (program, job) => {
  pipelineCommand(program, 'evolve')
    .description('substitute random bases until a target similarity is reached')
    .requiredOption('--similarity <percent>', 'the share of positions to leave unchanged', decimal)
    .option('--transition-rate <ratio>', 'how many times likelier a transition is than each transversion (default: 1)', decimal)
    .option('--seed <number>', 'the same seed gives the same result (default: drawn, and printed)', wholeNumber)
    .addOption(new SideFileOption('--report <file>', 'list the mutations in this file, as tab-separated values'))
    .addHelpText('after', examples('seqio evolve gene.fa --similarity 80 --transition-rate 2 --seed 1 --report changes.tsv'))
    .action(async (files: string[], options: Options) => {
      const { similarity, transitionRate, seed = Math.floor(Math.random() * 2 ** 32), report } = options;
      const lines = [tabbedTable([['record', 'position', 'from', 'to', 'kind']])];
      let count = 0;
      const stage = editing(job, options, (old, watchers) => {
        // Each record has a seed of its own, or all would change at the same places.
        const { record, mutations } = evolve(old, { similarity, transitionRate, seed: seed + count++, ...watchers });
        if (report !== undefined)
          lines.push(tabbedTable(mutations.map((one) => [old.id, one.position, one.expected, one.residues, one.kind])));
        return record;
      });
      await runPipeline(job, files, options, stage);
      if (report !== undefined) await writeText(job, lines, report);
      if (options.seed === undefined) job.note(`--seed ${seed} repeats this run`);
    });
};
