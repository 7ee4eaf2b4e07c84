import { formatsBesideSequences } from '@seq/alignio';
import { type Format, type OptionValues, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { formats } from '@seq/seqio';

/** A format of records or of alignments; its `kind` says which. */
export type AnyFormat = Format<unknown>;

export const builtInFormats: readonly AnyFormat[] = [...formats, ...formatsBesideSequences] as AnyFormat[];

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++)
      next[j] = Math.min(row[j]! + 1, next[j - 1]! + 1, row[j - 1]! + Number(a[i - 1] !== b[j - 1]));
    row = next;
  }
  return row[b.length]!;
}

/** Throws, with a suggestion, unless some format has this name. */
export function checkFormatName(name: string, among: readonly AnyFormat[]): void {
  const wanted = name.toLowerCase();
  const names = among.flatMap((format) => [format.name, ...format.aliases]);
  if (names.includes(wanted)) return;
  const distance = (other: string): number => editDistance(wanted.slice(0, 40), other);
  const [nearest] = names.filter((other) => distance(other) <= 2).sort((a, b) => distance(a) - distance(b));
  throw new SeqError(
    'unknown-format',
    `unknown format ${quote(name)}; ${nearest ? `did you mean ${nearest}?` : '"seqio formats" lists them'}`,
  );
}

function typed(text: string, like: unknown): string | number | boolean {
  if (typeof like === 'number' && /^\d+$/.test(text)) return Number(text);
  return typeof like === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}

/** Settings from the command line, in the types that the formats declare for them. Core refuses those that do not fit. */
export function formatOptions(among: readonly AnyFormat[], settings: Readonly<Record<string, string>> = {}): OptionValues {
  const defaultOf = (name: string): unknown => among.find(({ options }) => Object.hasOwn(options, name))?.options[name]?.default;
  return Object.fromEntries(Object.entries(settings).map(([name, text]) => [name, typed(text, defaultOf(name))]));
}
