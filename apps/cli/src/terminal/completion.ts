import type { Command, Option } from 'commander';

/** What may follow one command, such as `aln consensus`. */
interface Place {
  readonly path: string;
  readonly commands: readonly string[];
  readonly options: readonly Option[];
}

function placesOf(command: Command, path: string = ''): Place[] {
  const help = command.createHelp();
  const place = { path, commands: command.commands.map((child) => child.name()), options: help.visibleOptions(command) };
  return [place, ...command.commands.flatMap((child) => placesOf(child, `${path} ${child.name()}`.trim()))];
}

// Format names are checked to be plain words, so they need no quoting.
const choicesOf = ({ long, argChoices }: Option, formats: readonly string[]): readonly string[] | undefined =>
  long === '--from' || long === '--to' ? formats : argChoices;

function bash(places: readonly Place[], formats: readonly string[]): string {
  const values = places.flatMap(({ path, options }) =>
    options.flatMap((option) =>
      option.argChoices ? [`    '${path}:${option.long}') words='${option.argChoices.join(' ')}' ;;`] : [],
    ),
  );
  const words = places.flatMap(({ path, commands, options }) => [
    `      '${path}:-'*) words='${options.map(({ long }) => long).join(' ')}' ;;`,
    ...(commands.length > 0 ? [`      '${path}:'*) words='${commands.join(' ')}' ;;`] : []),
  ]);
  return `_seqio() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} command='' word words=''
  for word in "\${COMP_WORDS[@]:1:$((COMP_CWORD - 1))}"; do
    case "\${command:+$command }$word" in
      ${places
        .slice(1)
        .map(({ path }) => `'${path}'`)
        .join('|')}) command="\${command:+$command }$word" ;;
    esac
  done
  case "$command:$previous" in
    *:--from|*:--to) words='${formats.join(' ')}' ;;
    *:--plugin) ;;
${values.join('\n')}
    *) case "$command:$current" in
${words.join('\n')}
    esac ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _seqio seqio
`;
}

function fish(places: readonly Place[], formats: readonly string[]): string {
  const lines = places.flatMap(({ path, commands, options }) => {
    const seen = `__fish_seen_subcommand_from ${path.split(' ').at(-1)}`;
    const isOpen = `not __fish_seen_subcommand_from ${commands.join(' ')}`;
    const condition = `-n '${[path && seen, commands.length > 0 && isOpen].filter(Boolean).join('; and ')}'`;
    const flags = options.map((option) => {
      const choices = choicesOf(option, formats);
      return `-l ${option.long?.slice(2)}${choices ? ` -x -a '${choices.join(' ')}'` : option.required ? ' -r' : ''}`;
    });
    return [...(commands.length > 0 ? [`-f -a '${commands.join(' ')}'`] : []), ...flags].map(
      (rest) => `complete -c seqio ${condition} ${rest}\n`,
    );
  });
  return lines.join('');
}

/** For each shell, its completion script for a program's commands, flags and format names. */
export const COMPLETIONS: Record<string, (program: Command, formats: readonly string[]) => string> = {
  bash: (program, formats) => bash(placesOf(program), formats),
  zsh: (program, formats) => `autoload -U +X bashcompinit && bashcompinit\n${bash(placesOf(program), formats)}`,
  fish: (program, formats) => fish(placesOf(program), formats),
};
