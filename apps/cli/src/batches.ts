import type { BatchSource, RecordPart } from '@seq/core';

/** The items of a source, one at a time. */
export async function* itemsOf<T>(
  source: BatchSource<T>,
  parts?: readonly RecordPart[],
  defersFeatures?: boolean,
): AsyncGenerator<T> {
  for await (const batch of source.batches(parts, { defersFeatures })) yield* batch.items();
}

/** Every item of a source. */
export async function allOf<T>(source: BatchSource<T>, parts?: readonly RecordPart[]): Promise<T[]> {
  const all: T[] = [];
  for await (const batch of source.batches(parts)) for (const item of batch.items()) all.push(item);
  return all;
}

/** Items that come one at a time, as a source of batches. */
export function batchesOf<T>(items: Iterable<T> | AsyncIterable<T>): BatchSource<T> {
  return {
    async *batches() {
      for await (const item of items) yield { items: () => [item] };
    },
  };
}
