import type { SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import type { RecordDiff } from '../records/results.js';
import type { SequenceEdit } from '../results.js';
import { shortened, unitOf } from '../words.js';
import { fromTo, type Line } from './line.js';

/** A share as a percentage that is 100 only if nothing is missing. */
export function percent(share: number): string {
  const digits = share > 0.999 ? 2 : 1;
  return `${Math.floor(share * 10 ** (digits + 2) + 1e-9) / 10 ** digits}%`;
}

export const editSize = (edit: SequenceEdit): number => Math.max(edit.old.length, edit.new.length);

/** Where an edit lies in the old record, as a location. */
export function editPlace({ oldStart, old }: SequenceEdit): string {
  if (old === '') return `${oldStart - 1}^${oldStart}`;
  return old.length === 1 ? `${oldStart}` : `${oldStart}..${oldStart + old.length - 1}`;
}

export function editLine(edit: SequenceEdit, record: SeqRecord, room: number): Line {
  const amount = (residues: string): string => `${grouped(residues.length)} ${unitOf(record)}`;
  const shown = (residues: string): string => shortened(residues, room);
  if (edit.kind === 'inversion') return [['changed', `${amount(edit.old)} inverted`]];
  if (edit.kind === 'insertion') return [`${amount(edit.new)} inserted: `, ['gained', shown(edit.new)]];
  if (edit.kind === 'deletion') return [`${amount(edit.old)} deleted: `, ['lost', shown(edit.old)]];
  if (Math.max(edit.old.length, edit.new.length) <= room) return fromTo(edit.old, edit.new);
  const stretch = (residues: string): string => amount(residues) + (/^N+$/i.test(residues) ? ' of N' : '');
  return [['lost', stretch(edit.old)], ' replaced by ', ['gained', stretch(edit.new)]];
}

/** Changes of strand and origin, in words. */
export function reorientation({ sequence, new: newer }: RecordDiff): string[] {
  const { origin, reversed } = sequence;
  const first = reversed ? (origin > 1 ? origin - 1 : newer.length) : newer.length - origin + 2;
  return [reversed && 'reverse-complemented', origin > 1 && `origin moved (old position 1 is now ${first})`].filter(
    (text) => text !== false,
  );
}
