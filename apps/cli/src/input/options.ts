import type { Alphabet } from '@seq/core';
import { type Command, Option } from 'commander';
import { setting, type Settings } from '../options.js';

/** The flags of every command that reads files. */
export interface InputOptions {
  readonly from?: string;
  readonly alphabet?: Alphabet;
  readonly qual?: string;
  readonly strict?: boolean;
  readonly skipInvalid?: boolean;
  readonly readSet?: Settings;
  readonly limit?: Settings;
}

export const FILES_ARGUMENT = ['[files...]', 'input files, gzipped or not; "-" or none for standard input'] as const;

export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .option('--from <format>', 'the input format (default: detected)')
    .addOption(new Option('--alphabet <name>', 'the alphabet (default: stated or guessed)').choices(['dna', 'rna', 'protein']))
    .option('--qual <file>', 'a QUAL file with the scores of a FASTA input')
    .option('--strict', 'treat warnings as errors')
    .option('--skip-invalid', 'go on past a bad record, and say how many were skipped')
    .option('--read-set <name=value>', 'an option of the input format; "seqio formats NAME" lists them', setting)
    .option('--limit <name=value>', 'change a limit on input, such as maxRecordSize', setting)
    .option('-q, --quiet', 'show no warnings or progress')
    .optionsGroup('Options:');
}
