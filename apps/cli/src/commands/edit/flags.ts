import { geneticCode, SeqError, type SeqRecord } from '@seq/core';
import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../../options.js';

/** Makes a library function into a parser of a flag's value, so that a bad value is refused before any file is read. */
export const flagValue =
  <V>(parse: (text: string) => V) =>
  (text: string): V => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof SeqError ? new InvalidArgumentError(`${error.reason} [${error.code}]`) : error;
    }
  };

/** The same, for a flag that may be repeated. */
export const flagValues =
  <V>(parse: (text: string) => V) =>
  (text: string, earlier: readonly V[] = []): V[] => [...earlier, flagValue(parse)(text)];

export const tableOption = (description: string = 'the NCBI genetic code (default: 1)'): Option =>
  new Option('--table <number>', description).argParser(flagValue((text) => geneticCode(wholeNumber(text)).id));

export const CIRCULAR_FLAG = ['--circular', 'take every record as circular'] as const;

export const withTopology = (record: SeqRecord, circular?: boolean): SeqRecord =>
  circular && !record.circular ? record.with({ circular }) : record;

/** Parses a flag's value as a number within limits, which are included. */
export function between(low: number, high: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= low && Number(text) <= high && text.trim()) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${low} to ${high}.`);
  };
}

/** Parses a flag's value as a regular expression. */
export function pattern(text: string): RegExp {
  // JavaScript has no flags within a pattern, and people are used to this one.
  const isCaseless = text.startsWith('(?i)');
  try {
    // A class such as [[:digit:]] would silently stand for other characters.
    if (/\[:\w+:\]/.test(text)) throw new Error('Classes such as [:digit:] are not known; use \\d, \\w, \\s or a range');
    return new RegExp(isCaseless ? text.slice(4) : text, isCaseless ? 'gi' : 'g');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}
