import { type AddCommand, examples } from '../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../pipeline.js';

export const addConvert: AddCommand = (program, job) => {
  pipelineCommand(program, 'convert')
    .description('convert between formats')
    .addHelpText(
      'after',
      examples(
        'seqio convert genome.gb.gz -o genome.embl',
        'seqio convert reads.fq.gz --to fasta --set lineWidth=0',
        'seqio convert reads.fna --qual reads.qual -o reads.fq.gz',
        'seqio convert plasmids.gb --out-dir plasmids',
      ),
    )
    .action((files: string[], options: PipelineOptions) => runPipeline(job, files, options, { transform: (input) => input }));
};
