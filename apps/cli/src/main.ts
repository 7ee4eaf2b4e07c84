import { CommanderError } from 'commander';
import { Job } from './job.js';
import type { ImportModule } from './plugins/load.js';
import { createProgram } from './program.js';

/** Runs one command line, without the program's own name, and sets the exit status. */
export async function main(args: readonly string[], importModule: ImportModule): Promise<void> {
  const job = new Job();
  try {
    await createProgram(job, importModule, args[0]).parseAsync(args, { from: 'user' });
    job.finish();
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else job.fail(error);
  }
}
