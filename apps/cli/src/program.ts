import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addConvert } from './commands/convert.js';
import { addFormats } from './commands/formats.js';
import { addStats } from './commands/stats.js';
import { addValidate } from './commands/validate.js';
import { addView } from './commands/view.js';
import { addAlignmentCommands } from './groups/alignments.js';
import { addDiffCommands } from './groups/diff.js';
import { addEditCommands } from './groups/edit.js';
import { addFetchCommands } from './groups/fetch.js';
import { addTraceCommands } from './groups/traces.js';
import type { Job } from './job.js';
import { examples } from './options.js';

const COMMANDS = [
  addConvert,
  addStats,
  addView,
  addValidate,
  addFormats,
  addDiffCommands,
  addEditCommands,
  addTraceCommands,
  addAlignmentCommands,
  addFetchCommands,
];

export function createProgram(job: Job): Command {
  const program = new Command('seqio')
    .description('Read, convert, edit and compare sequence, trace and alignment files.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .addHelpText(
      'after',
      examples('seqio convert genome.gb.gz -o genome.embl', 'seqio stats -a reads.fq.gz', 'seqio diff old.gb new.gb'),
    )
    .addHelpText('after', '\nExit status: 0 fine, 1 differences or findings, 2 trouble.')
    .hook('preAction', (_, command) => job.start(command.opts()));
  for (const add of COMMANDS) add(program, job);
  return program;
}
