import type { Alignment, DataTypeRange } from '@seq/core';

/** The type of each column, as an alignment's data types or else its alphabet give it. */
export function typesOf({ dataTypes, alphabet, columnCount }: Alignment): readonly DataTypeRange[] {
  return dataTypes.length > 0
    ? dataTypes
    : [{ type: alphabet === 'unknown' ? 'standard' : alphabet, start: 1, end: columnCount }];
}
