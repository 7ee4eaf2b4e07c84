import { CommanderError } from 'commander';
import { isSupervised, supervise } from './guards/supervisor.js';
import { Job } from './job.js';
import type { CommandGroups } from './options.js';
import type { ImportModule } from './plugins/load.js';
import { createProgram } from './program.js';

/** Runs one command line, without the program's own name, and sets the exit status. `script` is what Node runs to get here. */
export async function main(
  commands: CommandGroups,
  args: readonly string[],
  importModule: ImportModule,
  script?: string,
): Promise<void> {
  const job = new Job();
  try {
    const program = createProgram(commands, job, importModule, args[0]);
    // A child process would not have the same descriptors.
    if (script && !isSupervised() && !args.some((argument) => /(^|=|^-o)\/(dev\/(fd|stderr)|proc)/.test(argument)))
      job.runAgainSupervised = () => supervise([script, ...args]);
    await program.parseAsync(args, { from: 'user' });
    job.finish();
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else job.fail(error);
  }
}
