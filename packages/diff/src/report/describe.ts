import { type Feature, formatLocation, type SeqRecord } from '@seq/core';
import { grouped, plural } from '@seq/core/toolkit';
import { ascending } from '../features/place.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { ProteinDiff, ProteinEffect, SequenceEdit } from '../results.js';
import { fromTo, type Line, type Room } from './line.js';
import { listed, shortened, unitOf } from './words.js';

const EFFECT_NAMES: Record<ProteinEffect, string> = {
  silent: 'silent change',
  'amino-acid-change': 'amino-acid change',
  'in-frame-indel': 'in-frame indel',
  frameshift: 'frameshift',
  'new-start': 'new start',
  'new-stop': 'new stop',
  'new-splicing': 'new splicing',
};

export const effectName = (effect: ProteinEffect): string => EFFECT_NAMES[effect];

export function proteinLine({ effects, variants, oldLength, newLength }: ProteinDiff, most: number): Line {
  const details = [
    listed(
      variants.map((variant) => shortened(variant, 5 * most)),
      most,
    ),
    oldLength !== newLength && `${grouped(oldLength)} → ${grouped(newLength)} aa`,
  ].filter(Boolean);
  return [
    'protein: ',
    ['changed', effects.map(effectName).join(', ') || 'changed'],
    details.length > 0 ? ` (${details.join('; ')})` : '',
  ];
}

const LONGEST_LOCATION = 56;

/** A location, with a long one told by its ends and its number of parts. */
export function briefLocation({ location, parts }: Feature): string {
  const text = formatLocation(location);
  const local = ascending(parts);
  if (text.length <= LONGEST_LOCATION || local.length === 0) return shortened(text, 2 * LONGEST_LOCATION);
  const ends = `${local[0]!.start}..${local.at(-1)!.end}`;
  const remote = parts.length > local.length ? ` (${parts.length - local.length} on other records)` : '';
  const noun = text.includes('order(') ? 'separate part' : 'part';
  return `${local.every(({ strand }) => strand < 0) ? `complement(${ends})` : ends} in ${plural(parts.length, noun)}${remote}`;
}

export function locationLine(older: Feature, newer: Feature, room: Room): Line {
  const [before, after] = [formatLocation(older.location), formatLocation(newer.location)];
  if (before === after) return ['location: ', ['changed', 'not moved with the sequence']];
  const briefs = [briefLocation(older), briefLocation(newer)] as const;
  return [
    'location: ',
    ...(room.list < Infinity && briefs[0] !== briefs[1] ? fromTo(...briefs) : fromTo(before, after, room.text)),
  ];
}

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
  return [['lost', amount(edit.old)], ' replaced by ', ['gained', amount(edit.new)]];
}

/** Changes of strand and origin, in words. */
export function reorientation({ sequence, new: newer }: RecordDiff): string[] {
  const { origin, reversed } = sequence;
  const first = reversed ? (origin > 1 ? origin - 1 : newer.length) : newer.length - origin + 2;
  return [reversed && 'reverse-complemented', origin > 1 && `origin moved (old position 1 is now ${first})`].filter(
    (text) => text !== false,
  );
}
