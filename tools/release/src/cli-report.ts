import { COMMAND_GROUPS } from '../../../apps/cli/src/commands/index.js';
import { Job } from '../../../apps/cli/src/job.js';
import { createProgram } from '../../../apps/cli/src/program.js';

type Command = ReturnType<typeof createProgram>;

function describe(command: Command, path: string): string[] {
  const flags = command.options.map(({ flags, argChoices }) => `  ${flags}${argChoices ? ` (${argChoices.join(', ')})` : ''}`);
  return [
    `${path} ${command.usage()}`,
    ...flags.sort(),
    ...command.commands.flatMap((child) => describe(child, `${path} ${child.name()}`)),
  ];
}

/** The command's own public surface: its commands and flags, and each format's names, suffixes and options. */
export function cliReport(): string {
  const job = new Job();
  const formats = job.formats.map(({ name, aliases, suffixes, options }) =>
    [
      'format',
      name,
      ...aliases,
      ...suffixes,
      ...Object.entries(options).map(([option, spec]) => `${option}=${JSON.stringify(spec.default)}`),
    ].join(' '),
  );
  return `${[
    ...describe(
      createProgram(COMMAND_GROUPS, job, (url) => import(url)),
      'seqio',
    ),
    '',
    ...formats,
  ].join('\n')}\n`;
}
