import { SeqError, type SeqRecord } from '@seq/core';
import { fasta } from '@seq/seqio-fasta';
import type { AnyFormat } from '../formats.js';
import { asRecords } from '../input/kinds.js';
import type { Job } from '../job.js';
import { type AddCommand, examples } from '../options.js';
import { pipelineCommand, type Stage } from '../pipeline.js';
import { editing } from '../stages.js';
import { type AlignmentOutputOptions, runWithNameMap, withNameMap } from './aln/output.js';

type ConvertOptions = AlignmentOutputOptions & { readonly ungap?: boolean };

function withoutGaps(record: SeqRecord): SeqRecord {
  const residues = record.residues.replace(/[-.~=]+/g, '');
  if (residues === record.residues) return record;
  if (record.features.length > 0 || record.quality || record.trace)
    throw new SeqError('unsupported', 'cannot drop gaps from under features, quality scores or a trace; convert to FASTA first');
  return record.with({ residues });
}

function ungapping(job: Job, options: ConvertOptions): Stage {
  return {
    kind: 'sequence',
    defaultFormat: fasta as AnyFormat,
    transform(input, output) {
      if (output.kind === 'alignment')
        throw new SeqError(
          'invalid-argument',
          `--ungap needs a sequence format such as fasta, but ${output.name} holds alignments`,
        );
      if (input.format?.kind === 'alignment') return asRecords(input, job, { ...options, verbatim: output.name === 'fasta' });
      return editing(job, options, withoutGaps, ['features', 'quality', 'trace']).transform(input, output);
    },
  };
}

export const addConvert: AddCommand = (program, job) => {
  withNameMap(pipelineCommand(program, 'convert'))
    .description('convert between formats')
    .option('--ungap', "drop the gaps from an alignment's rows (default format: fasta)")
    .addHelpText(
      'after',
      examples(
        'seqio convert genome.gb.gz -o genome.embl',
        'seqio convert reads.fq.gz --to fasta --set lineWidth=0',
        'seqio convert reads.fna --qual reads.qual -o reads.fq.gz',
        'seqio convert plasmids.gb --out-dir plasmids',
        'seqio convert family.aln -o family.phy',
        'seqio convert family.sto --ungap -o family.fasta',
      ),
    )
    .action((files: string[], options: ConvertOptions) =>
      runWithNameMap(job, files, options, options.ungap ? ungapping(job, options) : { transform: (input) => input }),
    );
};
