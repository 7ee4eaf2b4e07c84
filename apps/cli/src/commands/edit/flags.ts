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
