import type { Field, TraceTag } from '@seq/core';
import { parseTraceComments } from '@seq/core/toolkit';
import { findTag, numbersOf, textOf } from './tag.js';

/** Our own tag, for comments that the standard ones cannot hold: lines of `NAME=value`. */
export const COMMENTS_TAG = 'scfC';

/** The comments that SCF and ZTR files usually have, and the tags that give them. */
const SOURCES: readonly (readonly [comment: string, tag: string, number: number])[] = [
  ['NAME', 'SMPL', 1],
  ['COMM', 'CMNT', 1],
  ['LANE', 'LANE', 1],
  ['WELL', 'TUBE', 1],
  ['DATE', 'RUND', 1],
  ['DYEP', 'PDMF', 1],
  ['MACH', 'MCHN', 1],
  ['MODL', 'MODL', 1],
  ['BCAL', 'SPAC', 2],
  ['VER1', 'SVER', 1],
  ['VER2', 'SVER', 2],
];

/** A file's comments, or only those that name the read. */
export function readComments(tags: readonly TraceTag[], onlyName: boolean = false): Field[] {
  const own = findTag(tags, COMMENTS_TAG);
  if (own) return parseTraceComments(own.data);
  return (onlyName ? SOURCES.slice(0, 1) : SOURCES).flatMap(([comment, name, number]): Field[] => {
    const tag = findTag(tags, name, number);
    const value = tag && (textOf(tag) ?? numbersOf(tag)?.join())?.replace(/[\r\n]+/g, ' ').trim();
    return value ? [[comment, value]] : [];
  });
}
