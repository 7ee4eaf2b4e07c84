import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { mutate, type Mutation, parseMutation, recordNames } from '@seq/utils';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { editing } from '../../stages.js';
import { flagValues, tableOption } from './flags.js';

interface Options extends PipelineOptions {
  readonly mutation: Mutation[][];
  readonly id?: string;
  readonly table?: number;
}

export const addMutate: AddCommand = (program, job) => {
  pipelineCommand(program, 'mutate')
    .description('substitute, insert and delete residues, with features following')
    .requiredOption(
      '-m, --mutation <changes>',
      'A123G, 10_12del, 10_11insACG or 10_12delinsTT; several, repeated or with commas, apply in turn',
      flagValues((list) => list.split(',').map(parseMutation)),
    )
    .option('--id <name>', 'change only the record with this id or accession (default: every record)')
    .addOption(tableOption('the genetic code where there is no /transl_table (default: 1)'))
    .addHelpText(
      'after',
      examples(
        'seqio mutate plasmid.gb -m A123G -o variant.gb',
        'seqio mutate genome.fa --id chr2 -m 500_520del -m 99_100insGAATTC',
      ),
    )
    .action((files: string[], options: Options) => {
      const { id, table } = options;
      const mutations = options.mutation.flat();
      let isFound = false;
      const stage = editing(
        job,
        options,
        (record, watchers) => {
          if (id !== undefined && !recordNames(record).includes(id)) return record;
          isFound = true;
          return mutate(record, mutations, { ...watchers, table });
        },
        id === undefined ? [] : ['annotations'],
      );
      return runPipeline(job, files, options, {
        ...stage,
        finish() {
          if (id !== undefined && !isFound) throw new SeqError('not-found', `no record has the id or accession ${quote(id)}`);
          return undefined;
        },
      });
    });
};
