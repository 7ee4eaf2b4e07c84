import { type SeqRecord, translateFeature } from '@seq/core';
import { findOrfs, iterateOrfs } from '@seq/utils';
import { Option } from 'commander';
import { type AddCommand, examples, wholeNumber } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { deriving, editing } from '../../stages.js';
import { CIRCULAR_FLAG, tableOption, withTopology } from './flags.js';

interface Options extends PipelineOptions {
  readonly minLength?: number;
  readonly table?: number;
  readonly alternativeStarts?: boolean;
  readonly partial?: boolean;
  readonly circular?: boolean;
  readonly translate?: boolean;
  readonly annotate?: boolean;
}

export const addOrfs: AddCommand = (program, job) => {
  pipelineCommand(program, 'orfs', { writes: 'fasta' })
    .description('find open reading frames in six frames, and write them as FASTA by default')
    .option('--min-length <bases>', 'the shortest ORF, counting its stop (default: 75)', wholeNumber)
    .addOption(tableOption())
    .option('--alternative-starts', 'begin at any start codon of the genetic code, not only ATG')
    .option('--partial', 'include ORFs that run off the end')
    .option(...CIRCULAR_FLAG)
    .option('--translate', 'write the proteins')
    .addOption(new Option('--annotate', 'write each record with its ORFs added as CDS features').conflicts('translate'))
    .addHelpText(
      'after',
      examples(
        'seqio orfs contigs.fa --min-length 300 --table 11 --translate',
        'seqio orfs plasmid.fa --circular --annotate -o plasmid.gb',
      ),
    )
    .action((files: string[], options: Options) => {
      const { minLength, table, alternativeStarts, partial, translate, annotate } = options;
      const search = { minLength, table, alternativeStarts, partial };
      function annotated(given: SeqRecord): SeqRecord {
        const record = withTopology(given, options.circular);
        const added = findOrfs(record, search).map((orf) =>
          orf.withQualifier('translation', translateFeature(record, orf).residues),
        );
        return record.with({ features: [...record.features, ...added] });
      }
      const stage = annotate
        ? editing(job, options, annotated)
        : deriving(job, options, (record) => iterateOrfs(withTopology(record, options.circular), { ...search, translate }));
      return runPipeline(job, files, options, stage);
    });
};
