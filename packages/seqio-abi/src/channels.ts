import type { PerBase, TraceTag } from '@seq/core';
import { BASES, perBase } from '@seq/core/toolkit';
import { callTag } from './calls.js';
import { findTag, numbersOf, textOf } from './tag.js';

/** The order of the channels on every instrument since the 1990s. */
export const USUAL_ORDER = 'GATC';
/** The number of the first `DATA` tag of the processed channels, and of the raw ones. */
export const PROCESSED = 9;
const RAW = 1;

/** The bases of the four channels, if `FWO_` names each once. */
export function channelOrder(tags: readonly TraceTag[]): string | undefined {
  const tag = findTag(tags, 'FWO_');
  const order = ((tag && textOf(tag)) ?? '').slice(0, 4).toUpperCase();
  return BASES.every((base) => order.includes(base)) ? order : undefined;
}

export const hasProcessedChannels = (tags: readonly TraceTag[]): boolean =>
  BASES.some((_, index) => findTag(tags, 'DATA', PROCESSED + index));

/** The processed channels. Raw ones stand in only where there are no peaks, which would point at the wrong samples. */
export function readChannels(tags: readonly TraceTag[]): PerBase<Int32Array> {
  const order = channelOrder(tags) ?? USUAL_ORDER;
  const first = hasProcessedChannels(tags) || callTag(tags, 'PLOC', 'original') ? PROCESSED : RAW;
  return perBase((base) => {
    const tag = findTag(tags, 'DATA', first + order.indexOf(base));
    return new Int32Array((tag && numbersOf(tag)) ?? []);
  });
}
