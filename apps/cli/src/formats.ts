import type { Format, OptionValues } from '@seq/core';
import { formats } from '@seq/seqio';
import { alignmentFormats } from './input/kinds.js';
import type { Settings } from './options.js';

/** A format of records or of alignments; its `kind` says which. */
export type AnyFormat = Format<unknown>;

export const builtInFormats: readonly AnyFormat[] = [...formats, ...alignmentFormats] as AnyFormat[];

function typed(text: string, like: unknown): string | number | boolean {
  if (typeof like === 'number' && /^\d+$/.test(text)) return Number(text);
  return typeof like === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
}

/** Settings from the command line, in the types that the formats declare for them. Core refuses those that do not fit. */
export function formatOptions(among: readonly AnyFormat[], settings: Settings = {}): OptionValues {
  const defaultOf = (name: string): unknown => among.find(({ options }) => Object.hasOwn(options, name))?.options[name]?.default;
  return Object.fromEntries(Object.entries(settings).map(([name, text]) => [name, typed(text, defaultOf(name))]));
}
