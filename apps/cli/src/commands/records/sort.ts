import { type SortOptions, sortRecords } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { allInputs } from '../../stages.js';

export const addSort: AddCommand = (program, job) => {
  const keys = ['id', 'natural', 'length'];
  pipelineCommand(program, 'sort')
    .description('sort records by id or length, in memory')
    .addOption(new Option('--by <key>', 'natural sorts ids with numbers by value: chr2 before chr10').choices(keys).default('id'))
    .option('--reverse', 'put the highest first')
    .addHelpText(
      'after',
      examples('seqio sort contigs.fa --by length --reverse', 'seqio sort genome.gb --by natural -o sorted.gb'),
    )
    .action((files: string[], options: PipelineOptions & SortOptions) => {
      const { by, reverse } = options;
      const stage = allInputs(job, options, (records) => sortRecords(records, { by, reverse }));
      return runPipeline(job, files, options, stage);
    });
};
