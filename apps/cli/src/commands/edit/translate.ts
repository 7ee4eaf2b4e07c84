import { fasta } from '@seq/seqio-fasta';
import { type Frame, translateRecords, type TranslateRecordsOptions } from '@seq/utils';
import { InvalidArgumentError } from 'commander';
import type { AnyFormat } from '../../formats.js';
import { asRecords } from '../../input/kinds.js';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { watchers } from '../../stages.js';
import { tableOption } from './flags.js';

type Options = PipelineOptions &
  Pick<TranslateRecordsOptions, 'table' | 'complete' | 'orf' | 'start' | 'terminator' | 'unknown'> & { readonly frame?: Frame[] };

function frameList(text: string): Frame[] {
  const frames = /^(6|all)$/.test(text) ? '1,2,3,-1,-2,-3' : text;
  return frames.split(',').map((frame) => {
    if (!/^[+-]?[123]$/.test(frame)) throw new InvalidArgumentError('Expected 1, 2, 3, -1, -2 or -3, a list of them, or "all".');
    return `${Math.abs(Number(frame)) - 1}${Number(frame) > 0 ? 'F' : 'R'}` as Frame;
  });
}

export const addTranslate: AddCommand = (program, job) => {
  pipelineCommand(program, 'translate', { writes: 'fasta' })
    .description('translate whole sequences; for the genes in a record, see extract')
    .option('--frame <list>', '1, 2, 3, -1, -2, -3, several with commas, or "all" (default: 1)', frameList)
    .addOption(tableOption())
    .option('--complete', 'expect a whole CDS: read its start as M, drop its stop, and warn of faults')
    .option('--orf', 'translate from the first start codon to the next stop')
    .option('--start <codon>', 'with --orf, the only codon that counts as a start')
    .option('--terminator <char>', 'the character for a stop (default: *)')
    .option('--unknown <char>', 'the character for an ambiguous codon (default: X)')
    .addHelpText(
      'after',
      examples(
        'seqio translate genes.fna -o proteins.faa',
        'seqio translate contigs.fa --frame all --table 11',
        'seqio translate mrna.fa --orf --start ATG',
      ),
    )
    .action((files: string[], options: Options) => {
      const { frame: frames, table, complete, orf, start, terminator, unknown } = options;
      const settings = { frames, table, complete, orf: orf || start !== undefined, start, terminator, unknown };
      return runPipeline(job, files, options, {
        kind: 'sequence',
        defaultFormat: fasta as AnyFormat,
        transform: (input) => translateRecords(asRecords(input, job, options), { ...settings, ...watchers(job, options, input) }),
      });
    });
};
