import { AlignedSequence, type Alignment, type ConsensusOptions, type SeqRecord } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import type { AnyFormat } from '../../formats.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline, type Stage } from '../../pipeline.js';
import { eachAlignment, percentage } from './support.js';

type Options = PipelineOptions & ConsensusOptions & { readonly ungap?: boolean };

export const addConsensus: AddCommand = (aln, job) => {
  pipelineCommand(aln, 'consensus', { reads: 'alignment', writes: 'fasta' })
    .description("write each alignment's consensus as a record (default format: fasta)")
    .option('--threshold <percent>', 'the share of all rows that a residue needs; N or X where none has it', percentage)
    .option('--iupac', 'give the IUPAC code for all the bases of a column that reach the threshold')
    .option('--ungap', 'leave out the columns that hold only gaps')
    .addHelpText('after', examples('seqio aln consensus family.aln --threshold 60', 'seqio aln consensus genes.phy --iupac'))
    .action((files: string[], options: Options) => {
      let count = 0;
      function consensusOf(alignment: Alignment, output: AnyFormat): SeqRecord {
        const residues = alignment.consensus(options);
        return new AlignedSequence({
          id: `${alignment.id ? `${alignment.id}_` : ''}consensus${++count > 1 && !alignment.id ? `_${count}` : ''}`,
          description: `of ${plural(alignment.rows.length, 'row')}`,
          alphabet: alignment.alphabet,
          residues: options.ungap ? residues.replaceAll('-', '') : residues,
        }).toRecord({ verbatim: output.name === 'fasta' });
      }
      const transform: Stage['transform'] = (input, output) =>
        eachAlignment(job, options, (alignment) => consensusOf(alignment, output))(input, output);
      return runPipeline(job, files, options, { kind: 'sequence', defaultFormat: fasta as AnyFormat, transform });
    });
};
