import type { AlignedSequence, Alignment } from '@seq/core';
import { reverseComplementRecords } from '@seq/utils';
import { asRecords } from '../../input/kinds.js';
import type { Input } from '../../input/open.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { watchers } from '../../stages.js';

function flipRange(row: AlignedSequence): AlignedSequence {
  const isPlaced = row.displayName !== row.id || row.sourceLength !== undefined;
  // A protein is about to be refused, and should be named as its file names it.
  if (!isPlaced || row.alphabet === 'protein') return row;
  return row.with({ strand: row.strand === 1 ? -1 : 1, layout: { ...row.layout, showsRange: true } });
}

/** A row's range is part of its record's id, and must count the other way once the residues do. */
function withRangesFlipped(input: Input): Input {
  if (input.format?.kind !== 'alignment') return input;
  return {
    ...input,
    async *batches() {
      for await (const batch of input.batches()) {
        const alignments = batch.items() as readonly Alignment[];
        yield { items: () => alignments.map((alignment) => alignment.with({ rows: alignment.rows.map(flipRange) })) };
      }
    },
  };
}

export const addRevcom: AddCommand = (program, job) => {
  pipelineCommand(program, 'revcom')
    .description('reverse-complement, with features, qualities and traces')
    .addHelpText('after', examples('seqio revcom plasmid.gb -o flipped.gb', 'seqio revcom reads.fq.gz -o reversed.fq.gz'))
    .action((files: string[], options: PipelineOptions) =>
      runPipeline(job, files, options, {
        kind: 'sequence',
        transform: (input) =>
          reverseComplementRecords(asRecords(withRangesFlipped(input), job, options), watchers(job, options, input)),
      }),
    );
};
