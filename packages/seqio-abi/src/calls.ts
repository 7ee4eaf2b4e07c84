import { type CallRange, SeqError, type SeqRecord, type TraceTag } from '@seq/core';
import { clipFromCutoffs, decodeCalls } from '@seq/core/toolkit';
import { findTag, numbersOf, TYPE } from './tag.js';

/** Which of a file's two sets of calls: the base caller's (tag 2), or those that a person may have edited (tag 1). */
export type AbiCallSet = 'original' | 'edited';

/** One set of calls. Files do not always have a quality and a peak for each. */
export interface AbiCalls {
  readonly residues: string;
  readonly quality?: Uint8Array;
  readonly peaks: Int32Array;
}

/** A tag of one set, or else that of the other. */
export function callTag(tags: readonly TraceTag[], name: 'PBAS' | 'PCON' | 'PLOC', set: AbiCallSet): TraceTag | undefined {
  const number = set === 'original' ? 2 : 1;
  const [own, other] = [findTag(tags, name, number), findTag(tags, name, 3 - number)];
  return own?.data.length ? own : (other ?? own);
}

/** The calls, without the zero bytes with which some programs end them. */
export function callsOf(tags: readonly TraceTag[], set: AbiCallSet): Uint8Array {
  const data = callTag(tags, 'PBAS', set)?.data ?? new Uint8Array(0);
  return data.subarray(0, data.findLastIndex(Boolean) + 1);
}

/** The scores, if there is one for each of `count` calls. */
export function qualityOf(tags: readonly TraceTag[], set: AbiCallSet, count: number): Uint8Array | undefined {
  const data = callTag(tags, 'PCON', set)?.data;
  const fits = data && data.length >= count && !data.subarray(count).some(Boolean);
  return fits ? data.slice(0, count) : undefined;
}

export function peaksOf(tags: readonly TraceTag[], set: AbiCallSet): Int32Array {
  const tag = callTag(tags, 'PLOC', set);
  // In a long run the positions pass 32767, though they are declared as signed.
  return Int32Array.from((tag && numbersOf(tag.type === TYPE.short ? { ...tag, type: TYPE.word } : tag)) ?? []);
}

/** The stretch that the base caller found good. `phTR` counts from 0, and holds -1 where it was not set. */
export function clipOf(tags: readonly TraceTag[], count: number): CallRange | undefined {
  const tag = findTag(tags, 'phTR');
  const [first = -1, last = -1] = (tag && tag.type !== TYPE.float && tag.type !== TYPE.double && numbersOf(tag)) || [];
  return first < 0 || last < 0 ? undefined : clipFromCutoffs(first, last + 2, count);
}

export function readCalls(tags: readonly TraceTag[], set: AbiCallSet): AbiCalls {
  const residues = decodeCalls(callsOf(tags, set));
  return { residues, quality: qualityOf(tags, set, residues.length), peaks: peaksOf(tags, set) };
}

/** Either set of calls of the ABI file that a record was read from. Where one set lacks a tag, the other's stands in. */
export function abiCalls(record: Pick<SeqRecord, 'id' | 'trace'>, set: AbiCallSet): AbiCalls {
  const tags = record.trace?.tags;
  if (!tags) throw new SeqError('missing-data', 'expected a record with the tags of an ABI file', { record: record.id });
  return readCalls(tags, set);
}
