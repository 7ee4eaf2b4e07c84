import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { checkFormatName } from './formats.js';
import { helpLayout } from './help.js';
import { mayFillHeap } from './guards/memory.js';
import type { Job } from './job.js';
import { namedFiles } from './named-files.js';
import { type CommandGroups, examples, repeated } from './options.js';
import { type ImportModule, loadPlugins } from './plugins/load.js';
import { needOfPlugins } from './plugins/need.js';
import { tuneFor, workloadOf } from './workload.js';

/** Setting up every command takes milliseconds, so a command line that starts with one's name gets only that one. */
export function createProgram(
  commands: CommandGroups,
  job: Job,
  importModule: ImportModule,
  firstArgument: string = '',
): Command {
  const program = new Command('seqio')
    .description('Read, convert, edit and compare sequence, trace and alignment files.')
    .version(manifest.version)
    .configureHelp(helpLayout)
    // Unlike a bare stream, the console stays quiet if the pipe has closed.
    .configureOutput({ writeOut: (text) => console.log(text.replace(/\n$/, '')) })
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .addHelpText(
      'after',
      examples('seqio convert genome.gb.gz -o genome.embl', 'seqio stats -a reads.fq.gz', 'seqio diff old.gb new.gb'),
    )
    .addHelpText('after', '\nExit status: 0 fine, 1 differences or findings, 2 trouble.')
    .option('--plugin <name-or-path>', 'load the formats of a package or file; may be repeated', repeated)
    .option('--no-project-plugins', "do not load the plugins that the project's package.json lists")
    .hook('preAction', async (self, command) => {
      job.start(command.opts());
      const files = namedFiles(command);
      if (mayFillHeap(workloadOf([command.name(), command.parent!.name()], files.inputs))) await job.runAgainSupervised?.();
      tuneFor(files.inputs);
      await loadPlugins(job, self.opts(), (formats) => needOfPlugins(command, files.records, formats), importModule);
      const { from, to } = command.opts<{ from?: string; to?: string }>();
      for (const name of [from, to]) if (name !== undefined) checkFormatName(name, job.formats);
      job.outputs.plan(files);
    });
  const groups = Object.entries(commands);
  const isOnly = firstArgument !== 'completion' && groups.some(([, group]) => Object.hasOwn(group, firstArgument));
  for (const [heading, group] of groups) {
    program.commandsGroup(heading);
    for (const [name, add] of Object.entries(group)) if (!isOnly || name === firstArgument) add(program, job);
  }
  return program.helpCommand('help [command]', "show a command's flags and examples");
}
