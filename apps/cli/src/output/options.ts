import { type Command, Option } from 'commander';
import { setting, type Settings, wholeNumber } from '../options.js';

/** The flags of every command that writes records or alignments. */
export interface OutputOptions {
  readonly to?: string;
  readonly output?: string;
  readonly outDir?: string;
  readonly keepNames?: boolean;
  readonly gzip?: boolean;
  readonly gzipLevel?: number;
  readonly append?: boolean;
  readonly flush?: boolean;
  readonly set?: Settings;
  readonly strict?: boolean;
  readonly skipInvalid?: boolean;
}

export const OUTPUT_FLAG = ['-o, --output <file>', 'write to this file, whole or not at all (default: standard output)'] as const;

export const GZIP_LEVEL_FLAG = [
  '--gzip-level <level>',
  'from 1, the fastest, to 9, the smallest (default: 4)',
  wholeNumber,
] as const;

/** `usual` names the format that is written when nothing else tells one. */
export function withOutputOptions(command: Command, usual: string = "the input's"): Command {
  command
    .optionsGroup('Writing:')
    .option('--to <format>', `the output format (default: by the suffix of -o, or else ${usual})`)
    .option(...OUTPUT_FLAG)
    .addOption(
      new Option('--out-dir <folder>', 'write each record to a file of its own, named by its id').conflicts(['output', 'append']),
    );
  if (command.options.some(({ long }) => long === '--from'))
    command.option('--keep-names', 'with --out-dir, write a file for each input, under its name');
  return command
    .option('--gzip', 'compress the output (default: when -o ends in .gz or .bgz)')
    .option(...GZIP_LEVEL_FLAG)
    .option('--append', 'add to the end of the output file')
    .option('--flush', 'send on each record at once')
    .option('--set <name=value>', 'an option of the output format, such as lineWidth=80', setting)
    .optionsGroup('Options:');
}
