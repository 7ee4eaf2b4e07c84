import { SeqError } from '@seq/core';
import { type Origin, rotate } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { editing } from '../../stages.js';
import { CIRCULAR_FLAG, withTopology } from './flags.js';

interface Options extends PipelineOptions {
  readonly origin?: number;
  readonly gene?: string;
  readonly motif?: string;
  readonly orient?: boolean;
  readonly circular?: boolean;
}

function originOf({ origin, gene, motif }: Options): Origin {
  if (gene !== undefined) return { gene };
  if (motif !== undefined) return { motif };
  if (origin === undefined) throw new SeqError('invalid-argument', 'expected --origin, --gene or --motif');
  return origin;
}

export const addRotate: AddCommand = (program, job) => {
  pipelineCommand(program, 'rotate')
    .description("move a circular record's origin to a position, gene or motif")
    .addOption(
      new Option('--origin <position>', 'the position that becomes 1').argParser(wholeNumber).conflicts(['gene', 'motif']),
    )
    .addOption(new Option('--gene <name>', 'begin at the feature with this /gene, /locus_tag or /label').conflicts('motif'))
    .option('--motif <iupac>', 'begin at this motif, on either strand')
    .option('--orient', 'also flip the record if the gene or motif is on the minus strand')
    .option(CIRCULAR_FLAG[0], `${CIRCULAR_FLAG[1]} (default for formats with no header, such as FASTA)`)
    .addHelpText(
      'after',
      examples(
        'seqio rotate plasmid.gb --origin 1500',
        'seqio rotate genome.gb --gene dnaA --orient',
        'seqio rotate plasmid.fa --motif GAATTC',
      ),
    )
    .action((files: string[], options: Options) => {
      const origin = originOf(options);
      const stage = editing(
        job,
        options,
        (record, watchers, { format }) => {
          const circular = options.circular || !format?.keeps.includes('annotations');
          return rotate(withTopology(record, circular), origin, { ...watchers, orient: options.orient });
        },
        options.gene === undefined ? [] : ['features'],
      );
      return runPipeline(job, files, options, stage);
    });
};
