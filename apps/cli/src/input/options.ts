import type { Alphabet } from '@seq/core';
import { type Command, Option } from 'commander';
import { repeated, setting, type Settings } from '../options.js';
import { noteUnusedFasta } from './fasta.js';

/** The flags of every command that reads files. */
export interface InputOptions {
  readonly from?: string;
  readonly alphabet?: Alphabet;
  readonly qual?: string;
  readonly fasta?: readonly string[];
  readonly idFromFile?: boolean;
  readonly strict?: boolean;
  readonly skipInvalid?: boolean;
  readonly readSet?: Settings;
  readonly limit?: Settings;
}

export const FILES_ARGUMENT = [
  '[files...]',
  'input files, compressed or not, or ncbi:ACCESSION; "-" or none for standard input',
] as const;

function alphabetOption(): Option {
  const option = new Option('--alphabet <name>', 'the alphabet (default: stated or guessed)').choices(['dna', 'rna', 'protein']);
  const choose = option.parseArg!;
  return option.argParser((name: string) => choose(name.toLowerCase(), ''));
}

/** `kind` is what the command works on. Only sequences can have parts in other files. */
export function withInputOptions(command: Command, kind: 'sequence' | 'alignment' = 'sequence'): Command {
  command.optionsGroup('Reading:').option('--from <format>', 'the input format (default: detected)').addOption(alphabetOption());
  if (kind === 'sequence') {
    command
      .option('--qual <file>', 'a QUAL file with the scores of a FASTA input')
      .option(
        '--fasta <file>',
        'the residues of inputs that have none, such as GFF3: one file for all, or one for each',
        repeated,
      )
      .option('--id-from-file', "give each record its file's name as its id, without the suffix");
  }
  return command
    .option('--strict', 'treat warnings as errors')
    .option('--skip-invalid', 'go on past a bad record, and say how many were skipped')
    .option('--read-set <name=value>', 'an option of the input format; "seqio formats NAME" lists them', setting)
    .option('--limit <name=value>', 'change a limit on input, such as maxRecordSize', setting)
    .option('-q, --quiet', 'show no warnings or progress')
    .hook('postAction', (self) => noteUnusedFasta(self.opts<InputOptions>().fasta))
    .optionsGroup('Options:');
}
