import type { Command, Option } from 'commander';
import { SideFileOption } from './output/side-file.js';

/** The files that a command line names, by what is done with them. `-` is standard input or output. */
export interface NamedFiles {
  readonly inputs: readonly string[];
  /** Outputs of records or alignments. */
  readonly records: readonly string[];
  /** Outputs of any other text. */
  readonly reports: readonly string[];
  /** The folder of `--out-dir`, which other outputs may lie in before it exists. */
  readonly folder?: string;
  /** The report, if any, that is written in a format which a flag or its suffix chooses. Every other is plain text. */
  readonly formatted?: string;
}

/** Finds them by the command's flags, so that no command can forget to protect one. */
export function namedFiles(command: Command): NamedFiles {
  const values = command.opts<Record<string, string | string[] | undefined>>();
  const has = (flag: string): boolean => command.options.some(({ long }) => long === flag);
  const files = { inputs: ['-', ...(has('--from') ? command.args : [])], records: [] as string[], reports: [] as string[] };
  function listFor(option: Option): string[] {
    if (option instanceof SideFileOption) return option.holds === 'records' ? files.records : files.reports;
    return option.long !== '--output' ? files.inputs : has('--to') ? files.records : files.reports;
  }
  for (const option of command.options.filter(({ flags }) => /<files?(\.\.\.)?>/.test(flags)))
    listFor(option).push(...[values[option.attributeName()] ?? []].flat().filter((path) => typeof path === 'string'));
  if (values.output === undefined && values.outDir === undefined) files.records.push('-');
  const output = values.output as string | undefined;
  // view refuses every suffix but its own, and says which those are.
  const isNamed = values.format !== undefined || command.name() === 'view';
  const isFormatted = isNamed || (has('--format') && /\.(json|html?)(\.gz)?$/i.test(output ?? ''));
  return { ...files, folder: values.outDir as string | undefined, formatted: isFormatted ? output : undefined };
}
