import { count, fields, listOf, objectOf, type Schema, text } from './schema.js';

const between = (minimum: number, maximum: number): Schema => ({ type: 'integer', minimum, maximum });
const perBase = (list: Schema): Record<string, Schema> => ({ A: list, C: list, G: list, T: list });
const allOf = (properties: Record<string, Schema>): Schema => objectOf(properties, Object.keys(properties));

const int32 = between(-(2 ** 31), 2 ** 31 - 1);
const uint16 = between(0, 2 ** 16 - 1);
const uint32 = between(0, 2 ** 32 - 1);
const bytes: Schema = { ...text, description: 'Bytes, as Base64.' };

export const trace: Schema = objectOf(
  {
    ...perBase(listOf(int32)),
    peaks: { ...listOf(int32), description: 'For each call, the index from 0 of the sample at its peak, or -1.' },
    callCount: { ...between(0, 2 ** 29), description: 'The number of calls. By default, that of the peaks.' },
    accuracies: { ...allOf(perBase(listOf(between(0, 255)))), description: 'For each call, a score for each base.' },
    clip: { ...allOf({ start: count, end: count }), description: 'The good calls, counted from 1.' },
    header: { ...objectOf({ format: text }, ['format']), additionalProperties: { type: ['string', 'number'] } },
    comments: fields,
    privateData: bytes,
    tags: {
      ...listOf(allOf({ name: text, number: uint32, type: uint16, elementSize: uint16, count: uint32, data: bytes })),
      description: 'The directory of an ABI file.',
    },
    chunks: {
      ...listOf(allOf({ type: text, metadata: bytes, data: bytes })),
      description: 'The chunks of a ZTR file that have no other place.',
    },
  },
  ['A', 'C', 'G', 'T'],
);
