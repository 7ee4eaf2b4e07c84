import { describeValue, quote, SeqError, wrongShape } from '../error.js';
import { type OptionSpecs, type OptionValues, toOptionSpecs } from './options.js';
import type { ParseContext, Parser } from './parser.js';
import { RECORD_PARTS, type RecordPart } from './record-parts.js';
import type { FormatWriter, WriteContext } from './writer.js';

export { RECORD_PARTS, type RecordPart };

/**
 * How sure a format is that a file is its own. `certain` ends the search, so it must hold however the file goes on.
 * `possible` wins only with the format's suffix, or when nothing else fits.
 */
export type Confidence = 'no' | 'possible' | 'likely' | 'certain';

/** The start of a file, after decompression: up to 32 KiB. */
export interface Head {
  readonly bytes: Uint8Array;
  /** The same as text, with no byte-order mark and with `\n` line ends. The last line may be cut short. */
  readonly text: string;
  /** Whether this is the whole file. */
  readonly complete: boolean;
}

/** What `defineFormat` takes. `T` is the type of item in a file, and `O` that of the format's own options. */
export interface FormatDefinition<T, O extends OptionValues = OptionValues> {
  /** In lower case, as `--from` and `--to` take it. */
  readonly name: string;
  /** A few words for people. */
  readonly title?: string;
  readonly aliases?: readonly string[];
  /** With the dot, the usual one first. */
  readonly suffixes?: readonly string[];
  /** What a file holds: `SeqRecord`s (the default) or `Alignment`s. */
  readonly kind?: 'sequence' | 'alignment';
  /** A binary parser gets the file's own bytes. A text parser gets no byte-order mark, no UTF-16, and only `\n` line ends. */
  readonly binary?: boolean;
  /** In a file whose first line ends in `\n`, pass a lone `\r` on as text and not as a line end. */
  readonly keepStrayReturns?: boolean;
  /** The parts of a record that it can write; all by default. Core warns of the rest, and need not build them. */
  readonly keeps?: readonly RecordPart[];
  /** Whether it writes a feature's `source`, `soType` and `strandMark`, or itself warns of them. Implied if it keeps all parts. */
  readonly keepsGffColumns?: boolean;
  /** How many items a file holds: any number that can be appended to (the default), any number within one document, or one. */
  readonly capacity?: 'stream' | 'document' | 'single';
  /**
   * Yields to another format in the same list that has its name or suffix, or is as sure of a file. A format that joins a published
   * collection sets this, so that a plugin which was there first keeps working.
   */
  readonly givesWay?: boolean;
  /** The format's own settings, which callers give as `formatOptions`. */
  readonly options?: OptionSpecs<O>;
  /** Judges a file by its start. Without it, the format is chosen only by name or suffix. */
  detect?(head: Head): Confidence;
  /** Starts reading one file. */
  createParser?(context: ParseContext<T, O>): Parser;
  /** Starts writing one file. */
  createWriter?(context: WriteContext<O>): FormatWriter<T>;
}

type Defaulted = 'title' | 'aliases' | 'suffixes' | 'kind' | 'binary' | 'keeps' | 'capacity' | 'options';

/** A file format: a plain value, registered nowhere. */
export type Format<T> = FormatDefinition<T> & Required<Pick<FormatDefinition<T>, Defaulted>>;

/** One value stands for a list of one. */
const listOf = <V>(given: V | readonly V[] = []): readonly V[] => [given].flat() as V[];

/** The part that a word in `keeps` means, also after a slip such as `feature`. */
const partMeant = (word: string): string => RECORD_PARTS.find((part) => String(word).startsWith(part.slice(0, 4))) ?? word;

/** What is wrong with a definition, if anything is. */
function faultOf<T>(format: Format<T>): string | undefined {
  const { name, aliases, suffixes, createParser, createWriter } = format;
  if (![name, ...aliases].every((word) => typeof word === 'string' && /^[a-z\d][a-z\d-]*$/.test(word)))
    return 'names are lower-case letters, digits and hyphens';
  if (!suffixes.every((suffix) => /^\.[a-z\d._-]+$/.test(suffix))) return 'suffixes are lower case and start with a dot';
  for (const key of ['detect', 'createParser', 'createWriter'] as const)
    if (format[key] && typeof format[key] !== 'function')
      return `expected ${key} to be a function, found ${describeValue(format[key])}`;
  return createParser || createWriter ? undefined : 'expected createParser or createWriter';
}

/** Checks a format's definition and fills in its defaults. */
export function defineFormat<T, O extends OptionValues = OptionValues>(definition: FormatDefinition<T, O>): Format<T> {
  if (typeof definition !== 'object' || !definition)
    throw wrongShape("a definition such as { name: 'mine', createParser }", definition);
  const { name, title = name, binary = false, capacity = 'stream', keeps = RECORD_PARTS } = definition;
  const fail = (reason: string): never => {
    throw new SeqError('invalid-argument', `format ${quote(String(name))}: ${reason}`);
  };
  const lists = {
    aliases: listOf(definition.aliases),
    suffixes: listOf(definition.suffixes),
    keeps: listOf(keeps).map(partMeant),
  };
  // Plain JavaScript may say `alignments`, or `dna`.
  const kind = /^align/i.test(definition.kind ?? '') ? 'alignment' : 'sequence';
  const options = toOptionSpecs(definition.options ?? {}, fail);
  const format = { ...definition, ...lists, title, kind, binary, capacity, options } as Format<T>;
  const fault = faultOf(format);
  return fault ? fail(fault) : Object.freeze(format);
}
