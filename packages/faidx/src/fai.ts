import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** A line of a .fai file: one record. */
export interface Entry {
  readonly id: string;
  readonly length: number;
  /** Where its first residue is, in bytes from 0. */
  readonly offset: number;
  readonly lineResidues: number;
  /** The bytes in a full line, with its line end. */
  readonly lineBytes: number;
}

export const formatFai = (entries: readonly Entry[]): string =>
  entries
    .map(({ id, length, offset, lineResidues, lineBytes }) => `${id}\t${length}\t${offset}\t${lineResidues}\t${lineBytes}\n`)
    .join('');

export function parseFai(text: string, source?: string): Entry[] {
  return text.split('\n').flatMap((line, index) => {
    if (!line.trim()) return [];
    const [, id, ...numbers] = /^\ufeff?([^\t]*)\t(\d+)\t(\d+)\t(\d+)\t(\d+)\s*$/.exec(line) ?? [];
    const [length = 0, offset = 0, lineResidues = 0, lineBytes = 0] = numbers.map(Number);
    if (id !== undefined && (length === 0 || (lineResidues > 0 && lineBytes >= lineResidues)))
      return { id, length, offset, lineResidues, lineBytes };
    const reason = `expected a name, a length, an offset and two line widths in the .fai index, found ${quote(line)}`;
    throw new SeqError('syntax', reason, { source, line: index + 1 });
  });
}

/** Where the residue at a position, counted from 1, lies in the file. */
export const offsetOf = ({ offset, lineResidues, lineBytes }: Entry, position: number): number =>
  offset + Math.floor((position - 1) / lineResidues) * lineBytes + ((position - 1) % lineResidues);
