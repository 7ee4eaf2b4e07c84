import { reverseComplementRecords } from '@seq/utils';
import { asRecords } from '../../input/kinds.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { watchers } from './support.js';

export const addRevcom: AddCommand = (program, job) => {
  pipelineCommand(program, 'revcom')
    .description('reverse-complement, with features, qualities and traces')
    .addHelpText('after', examples('seqio revcom plasmid.gb -o flipped.gb', 'seqio revcom reads.fq.gz -o reversed.fq.gz'))
    .action((files: string[], options: PipelineOptions) =>
      runPipeline(job, files, options, {
        kind: 'sequence',
        transform: (input) => reverseComplementRecords(asRecords(input, job), watchers(job, options, input)),
      }),
    );
};
