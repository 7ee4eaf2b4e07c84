import { Argument } from 'commander';
import { type AddCommand, examples } from '../options.js';
import { writeText } from '../output/write.js';
import { COMPLETIONS } from '../terminal/completion.js';

export const addCompletion: AddCommand = (program, job) => {
  program
    .command('completion')
    .description('print a script that completes commands, flags and format names')
    .addArgument(new Argument('<shell>').choices(Object.keys(COMPLETIONS)))
    .addHelpText(
      'after',
      examples('eval "$(seqio completion bash)"', 'seqio completion fish > ~/.config/fish/completions/seqio.fish'),
    )
    .action((shell: string) => writeText(job, COMPLETIONS[shell]!(program, [...new Set(job.formats.map(({ name }) => name))])));
};
