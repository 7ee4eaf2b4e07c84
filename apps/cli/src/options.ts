import { type Command, InvalidArgumentError } from 'commander';
import type { Job } from './job.js';

/** Adds one command, or a few, to the program. */
export type AddCommand = (program: Command, job: Job) => void;

/** Settings given as repeated `NAME=VALUE` flags. */
export type Settings = Readonly<Record<string, string>>;

/** Help text that lists example command lines. */
export const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

/** Parses a flag's value as a whole number. */
export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** Gathers the values of a repeated flag. */
export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Gathers repeated `NAME=VALUE` flags. */
export function setting(text: string, earlier: Settings = {}): Settings {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Expected NAME=VALUE.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

/** Commands by their names, under their headings in the help. */
export type CommandGroups = Readonly<Record<string, Readonly<Record<string, AddCommand>>>>;
