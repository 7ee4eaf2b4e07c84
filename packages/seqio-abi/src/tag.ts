import type { SeqRecord, TraceTag } from '@seq/core';
import { decodeText, encodeText, joinBytes, packIntegers } from '@seq/core/toolkit';

/** ABIF's codes for the types of elements. */
export const TYPE = {
  byte: 1,
  char: 2,
  word: 3,
  short: 4,
  long: 5,
  float: 7,
  double: 8,
  date: 10,
  time: 11,
  bool: 13,
  pString: 18,
  cString: 19,
} as const;

/** What `abiTag` returns: text for strings, dates and times; a list for numbers and flags; bytes for any other type. */
export type AbiValue = string | number[] | Uint8Array;

export const findTag = (tags: readonly TraceTag[], name: string, number: number = 1): TraceTag | undefined =>
  tags.find((tag) => tag.number === number && tag.name === name);

/** The elements of a numeric tag. */
export function numbersOf({ type, data }: TraceTag): number[] | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const each = (size: number, get: (at: number) => number): number[] => {
    const values: number[] = [];
    for (let at = 0; at + size <= data.length; at += size) values.push(get(at));
    return values;
  };
  if (type === TYPE.byte || type === TYPE.bool) return Array.from(data);
  if (type === TYPE.word) return each(2, (at) => view.getUint16(at));
  if (type === TYPE.short) return each(2, (at) => view.getInt16(at));
  if (type === TYPE.long) return each(4, (at) => view.getInt32(at));
  if (type === TYPE.float) return each(4, (at) => view.getFloat32(at));
  return type === TYPE.double ? each(8, (at) => view.getFloat64(at)) : undefined;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The text of a string, date or time. Bytes that are not UTF-8 are read as Windows-1252. */
export function textOf({ type, data }: TraceTag): string | undefined {
  const [first = 0, second = 0, third = 0, fourth = 0] = data;
  if (type === TYPE.date) return [first * 256 + second, third, fourth].map(twoDigits).join('-');
  if (type === TYPE.time) return [first, second, third].map(twoDigits).join(':');
  if (type !== TYPE.char && type !== TYPE.pString && type !== TYPE.cString) return undefined;
  const bytes = type === TYPE.pString ? data.subarray(1, 1 + first) : data;
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
}

/** The value of a tag in the ABI file that a record was read from, such as `abiTag(record, 'DATA', 9)`. Nothing if it is absent. */
export function abiTag(record: Pick<SeqRecord, 'trace'>, name: string, number: number = 1): AbiValue | undefined {
  const tag = findTag(record.trace?.tags ?? [], name, number);
  if (!tag) return undefined;
  // Quality scores are declared as characters.
  if (name === 'PCON') return Array.from(tag.data);
  return numbersOf(tag) ?? textOf(tag) ?? tag.data;
}

export function makeTag(name: string, number: number, type: number, data: Uint8Array, elementSize: number = 1): TraceTag {
  return { name, number, type, elementSize, count: data.length / elementSize, data };
}

/** A tag of shorts, or of longs if a value needs them. */
export function integerTag(name: string, number: number, values: Int32Array | readonly number[]): TraceTag {
  const size = values.every((value) => value >= -32_768 && value <= 32_767) ? 2 : 4;
  return makeTag(name, number, size === 2 ? TYPE.short : TYPE.long, packIntegers(values, size), size);
}

/** A tag of text: the usual counted string, or a terminated one if it is too long for that. */
export function textTag(name: string, text: string): TraceTag {
  const bytes = encodeText(text);
  if (bytes.length > 255) return makeTag(name, 1, TYPE.cString, joinBytes([bytes, '\0']));
  return makeTag(name, 1, TYPE.pString, joinBytes([Uint8Array.of(bytes.length), bytes]));
}
