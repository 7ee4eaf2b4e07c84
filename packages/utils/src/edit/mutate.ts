import { type RecordFields, SeqError, type SeqRecord } from '@seq/core';
import { findInvalidResidue, quote, requireResidues } from '@seq/core/toolkit';
import { checkCount, toRecord } from '../record.js';
import { applyStretches } from './apply.js';
import type { EditOptions } from './retranslate.js';
import { joinRopes, type Rope, ropeOf, sizeOf, splitRope, stretchesOf } from './rope.js';

/** A change to a sequence: `length` residues at `position` give way to `residues`. */
export interface Mutation {
  /** The first residue to change. An insertion goes before it, so one past the end appends. */
  readonly position: number;
  /** What to put there. Nothing by default, which makes a deletion. */
  readonly residues?: string;
  /** How many residues to take out; 0 makes an insertion. By default, as many as `expected`, or else as `residues`, or else 1. */
  readonly length?: number;
  /** What must be there now, in either case. */
  readonly expected?: string;
}

/** Throws unless `residues` can go into the record. */
export function checkNewResidues(residues: string, { id, alphabet }: SeqRecord): void {
  const at = findInvalidResidue(residues);
  if (at >= 0)
    throw new SeqError('invalid-residue', `expected residues to put in, found ${quote(residues[at]!)}`, { record: id });
  const stray = alphabet === 'dna' || alphabet === 'rna' ? /[EFIJLOPQZ*]/i.exec(residues) : null;
  if (stray) throw new SeqError('wrong-alphabet', `expected bases to put in, found ${quote(stray[0])}`, { record: id });
}

function applyOne(rope: Rope, mutation: Mutation, record: SeqRecord): Rope {
  const { position, residues = '', expected, length = expected?.length ?? (residues.length || 1) } = mutation;
  const place = { record: record.id };
  checkCount("a mutation's length", length);
  checkNewResidues(residues, record);
  if (!Number.isInteger(position) || position < 1 || position + length - 1 > sizeOf(rope)) {
    const where = length > 1 ? `${position}..${position + length - 1}` : position;
    throw new SeqError('out-of-range', `the mutation at ${where} is not within 1..${sizeOf(rope)}`, place);
  }
  const [head, rest] = splitRope(rope, position - 1);
  const [middle, tail] = splitRope(rest, length);
  const old = stretchesOf(middle);
  const found = expected === undefined ? '' : old.map(({ text }) => text).join('');
  if (expected !== undefined && found.toUpperCase() !== expected.toUpperCase())
    throw new SeqError('invalid-argument', `expected ${quote(expected)} at position ${position}, found ${quote(found)}`, place);
  if (residues.length !== length) return joinRopes(joinRopes(head, ropeOf(residues, 0)), tail);
  // Substituted residues take the places of the old ones, so features stay where they are.
  let [changed, used] = [head, 0];
  for (const { text, from } of old) changed = joinRopes(changed, ropeOf(residues.slice(used, (used += text.length)), from));
  return joinRopes(changed, tail);
}

/** Applies mutations in turn, each at its position in the result of those before. Features and qualities follow. */
export function mutate(record: RecordFields, mutations: Mutation | readonly Mutation[], options: EditOptions = {}): SeqRecord {
  const old = toRecord(record);
  requireResidues(old);
  let rope = ropeOf(old.residues, 1);
  for (const mutation of [mutations].flat()) rope = applyOne(rope, mutation, old);
  return applyStretches(old, stretchesOf(rope), options);
}
