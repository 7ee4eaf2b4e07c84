import type { Alignment } from '@seq/core';
import { InvalidArgumentError } from 'commander';
import { asAlignments, attempt } from '../../input/kinds.js';
import type { InputOptions } from '../../input/options.js';
import type { Job } from '../../job.js';
import type { Stage } from '../../pipeline.js';

export type Stretch = readonly [start: number, end: number];

/** Gathers lists such as `3,10-20,50-`. An open end is Infinity. */
export function stretches(text: string, earlier: readonly Stretch[] = []): Stretch[] {
  const parsed = text.split(',').map((part): Stretch => {
    const [, from, dash, to] = /^(\d{1,15})(?:(-|\.\.|:)(\d{1,15})?)?$/.exec(part.trim()) ?? [];
    const [start, end] = [Number(from), to ? Number(to) : dash ? Infinity : Number(from)];
    if (!(start >= 1 && start <= end))
      throw new InvalidArgumentError('Expected numbers and rising ranges from 1, as in 3,10-20,50-.');
    return [start, end];
  });
  return [...earlier, ...parsed];
}

export function percentage(text: string): number {
  const value = /^\d{1,3}(\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (!(value <= 100)) throw new InvalidArgumentError('Expected a percentage from 0 to 100.');
  return value;
}

/** The part of a stage that turns each alignment into any number of items. */
export function eachAlignment<T>(
  job: Job,
  { strict, skipInvalid }: InputOptions,
  edit: (alignment: Alignment) => T | readonly T[],
): Stage['transform'] {
  return (input) => ({
    async *batches() {
      const flags = { strict, skipInvalid, path: input.path };
      for await (const batch of asAlignments(input, job, flags).batches()) {
        const items = batch.items().flatMap((alignment) => attempt(job, flags, () => edit(alignment)));
        yield { items: () => items };
      }
    },
  });
}
