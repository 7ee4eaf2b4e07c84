import { SeqError, type SeqRecord } from '@seq/core';
import { concat } from '@seq/utils';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { editing } from '../../stages.js';

interface Options extends PipelineOptions {
  readonly id?: string;
  readonly circular?: boolean;
}

const ADVICE = 'this joins all rows end to end into one sequence; to join alignments by taxon, use "seqio aln concat"';

/** Alignments in FASTA name the same taxa again and again, and the rows of each have one length. */
function looksAligned(records: readonly SeqRecord[]): boolean {
  const [first, second] = records;
  return (
    first?.id !== second?.id && first?.length === second?.length && new Set(records.map(({ id }) => id)).size < records.length
  );
}

export const addConcat: AddCommand = (program, job) => {
  pipelineCommand(program, 'concat')
    .description('join all records end to end into one, with their features and annotations (for alignments, see aln concat)')
    .option('--id <name>', "the id of the result (default: the first record's)")
    .option('--circular', 'close the result into a circle')
    .addHelpText('after', examples('seqio concat backbone.gb insert.gb --id construct --circular -o construct.gb'))
    .action((files: string[], options: Options) => {
      const records: SeqRecord[] = [];
      let readsAlignment = false;
      const gather = editing(job, options, (record) => (records.push(record), []));
      return runPipeline(job, files, options, {
        ...gather,
        transform(input, output) {
          readsAlignment ||= input.format?.kind === 'alignment';
          return gather.transform(input, output);
        },
        finish() {
          if (readsAlignment || looksAligned(records)) job.onWarning(new SeqError('suspicious', ADVICE));
          const joined = concat(records, { strict: options.strict, onWarning: job.onWarning });
          return [joined.with({ id: options.id ?? joined.id, circular: options.circular })];
        },
      });
    });
};
