import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Mutation } from './mutate.js';

/** A stretch of one record, or of every record if it has no id. */
export interface Region {
  readonly id?: string;
  readonly start: number;
  /** Absent if it runs to the end. */
  readonly end?: number;
}

/** Reads `100-200`, `100..200`, `100-` (to the end), `100`, or any of them after `id:`. Numbers may hold commas. */
export function parseRegion(text: string): Region {
  const colon = text.lastIndexOf(':');
  const match = /^(\d[\d,]*)(?:(-|\.\.)(\d[\d,]*)?)?$/.exec(text.slice(colon + 1));
  if (!match || colon === 0)
    throw new SeqError('invalid-argument', `expected a region such as 100-200 or id:100-200, found ${quote(text)}`);
  const [, start, dash, end = dash ? undefined : start] = match;
  const number = (digits: string): number => Number(digits.replaceAll(',', ''));
  return {
    ...(colon > 0 && { id: text.slice(0, colon) }),
    start: number(start!),
    ...(end !== undefined && { end: number(end) }),
  };
}

/** Reads `A123G`, or the HGVS forms `123A>G`, `10_12del`, `10_11insACG` and `10_12delinsTT`. */
export function parseMutation(text: string): Mutation {
  const fail = (expected: string): never => {
    throw new SeqError('invalid-argument', `expected ${expected}, found ${quote(text)}`);
  };
  const plain = text.replace(/^[gm]\./, '');
  const swap =
    /^(?<expected>[A-Z*]+)(?<position>\d+)(?<residues>[A-Z*]+)$/i.exec(plain) ??
    /^(?<position>\d+)(?<expected>[A-Z*]+)>(?<residues>[A-Z*]+)$/i.exec(plain);
  if (swap) {
    const { position, expected, residues } = swap.groups!;
    if (/^(del|ins|dup|inv)/.test(residues!)) fail('positions alone before del or ins, as in 10_12del');
    return { position: Number(position), expected, residues };
  }
  const [, first, last = first, kind, residues] = /^(\d+)(?:_(\d+))?(delins|del|ins)([A-Za-z*]*)$/.exec(plain) ?? [];
  if (!kind || (kind !== 'del' && !residues)) return fail('a mutation such as A123G, 10_12del, 10_11insACG or 10_12delinsTT');
  const [start, end] = [Number(first), Number(last)];
  if (kind === 'ins')
    return end === start + 1 ? { position: end, length: 0, residues } : fail('two neighbouring positions before "ins"');
  if (end < start) fail('a start that is not after its end');
  const span = { position: start, length: end - start + 1 };
  return kind === 'delins' ? { ...span, residues } : { ...span, ...(residues && { expected: residues }) };
}
