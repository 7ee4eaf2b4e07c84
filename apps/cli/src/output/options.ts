import { type Command, Option } from 'commander';
import { setting, type Settings } from '../options.js';

/** The flags of every command that writes records or alignments. */
export interface OutputOptions {
  readonly to?: string;
  readonly output?: string;
  readonly outDir?: string;
  readonly gzip?: boolean;
  readonly append?: boolean;
  readonly flush?: boolean;
  readonly set?: Settings;
  readonly strict?: boolean;
  readonly skipInvalid?: boolean;
}

export const OUTPUT_FLAG = ['-o, --output <file>', 'write to this file, whole or not at all (default: standard output)'] as const;

/** `usual` names the format that is written when nothing else tells one. */
export function withOutputOptions(command: Command, usual: string = "the input's"): Command {
  return command
    .optionsGroup('Writing:')
    .option('--to <format>', `the output format (default: by the suffix of -o, or else ${usual})`)
    .option(...OUTPUT_FLAG)
    .addOption(
      new Option('--out-dir <folder>', 'write each record to a file of its own, named by its id').conflicts(['output', 'append']),
    )
    .option('--gzip', 'compress the output (default: when -o ends in .gz or .bgz)')
    .option('--append', 'add to the end of the output file')
    .option('--flush', 'send on each record at once')
    .option('--set <name=value>', 'an option of the output format, such as lineWidth=80', setting)
    .optionsGroup('Options:');
}
