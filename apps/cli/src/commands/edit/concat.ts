import type { SeqRecord } from '@seq/core';
import { concat } from '@seq/utils';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { editing } from '../../stages.js';

interface Options extends PipelineOptions {
  readonly id?: string;
  readonly circular?: boolean;
}

export const addConcat: AddCommand = (program, job) => {
  pipelineCommand(program, 'concat')
    .description('join all records end to end into one, with their features and annotations')
    .option('--id <name>', "the id of the result (default: the first record's)")
    .option('--circular', 'close the result into a circle')
    .addHelpText('after', examples('seqio concat backbone.gb insert.gb --id construct --circular -o construct.gb'))
    .action((files: string[], options: Options) => {
      const records: SeqRecord[] = [];
      const gather = editing(job, options, (record) => (records.push(record), []));
      return runPipeline(job, files, options, {
        ...gather,
        finish() {
          const joined = concat(records, { strict: options.strict, onWarning: job.onWarning });
          return [joined.with({ id: options.id ?? joined.id, circular: options.circular })];
        },
      });
    });
};
