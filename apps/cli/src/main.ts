import { CommanderError } from 'commander';
import { Job } from './job.js';
import { createProgram } from './program.js';

const job = new Job();
try {
  await createProgram(job).parseAsync();
  job.finish();
} catch (error) {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else job.fail(error);
}
