import { SeqError, SeqRecord } from '@seq/core';
import { describeBlock } from '../chains/edits.js';
import { Molecule } from '../chains/molecule.js';
import { wholePath } from '../chains/pair-paths.js';
import type { Block } from '../chains/path.js';
import { oldEntries, refuseClone } from '../features/entry.js';
import { NewFrame } from '../features/frame.js';
import { Lifter } from '../features/lift.js';
import type { DiffOptions } from '../options.js';
import type { EditEffect, SequenceEdit } from '../results.js';
import { editedResidues } from '../sequence/diff.js';
import { effectsOn } from './projection.js';

/** Residues that are replaced by as many still face them one by one. */
function singly(block: Block): Block[] {
  const { a0, a1, b0, b1 } = block;
  if (a1 - a0 !== b1 - b0) return [block];
  return Array.from({ length: a1 - a0 }, (_, at) => ({ a0: a0 + at, a1: a0 + at + 1, b0: b0 + at, b1: b0 + at + 1 }));
}

/**
 * What some edits, made together, do to a record's features and proteins. It lists the features that they touch, in the
 * record's order. The edits may come in any order. Throws if one does not fit the residues, or overlaps another.
 */
export function editEffects(
  record: SeqRecord,
  edits: readonly Pick<SequenceEdit, 'oldStart' | 'old' | 'new'>[],
  { types }: Pick<DiffOptions, 'types'> = {},
): EditEffect[] {
  if (!Array.isArray(record?.features) || !Array.isArray(edits)) {
    throw new SeqError('invalid-argument', 'expected a SeqRecord and an array of edits');
  }
  refuseClone(record);
  const sorted = edits
    .map((edit, given) => ({ oldStart: edit.oldStart, old: edit.old.toUpperCase(), new: edit.new.toUpperCase(), given }))
    .filter((edit) => edit.old !== edit.new)
    .sort((a, b) => a.oldStart - b.oldStart || a.old.length - b.old.length);
  const { alphabet, circular } = record;
  const newer = new SeqRecord({ residues: editedResidues(record, sorted), alphabet, circular }, false);
  let shift = 0;
  const merged = sorted.map(({ oldStart, old, new: added }): Block => {
    const [a0, b0] = [oldStart - 1, oldStart - 1 + shift];
    shift += added.length - old.length;
    return { a0, a1: a0 + old.length, b0, b1: b0 + added.length };
  });
  const path = wholePath(new Molecule(record, 0), new Molecule(newer, 0), 1, merged.flatMap(singly));
  const edited = { path, merged, edits: merged.map((block) => describeBlock(path, block, 0)), firstEdit: 0 };
  const lifter = new Lifter([edited], [new NewFrame(0, newer.length, false)], 0);
  return effectsOn(oldEntries(record, 0, lifter, types), lifter, [newer]).map((effect) => ({
    ...effect,
    edits: effect.edits.map((index) => sorted[index]!.given).sort((a, b) => a - b),
  }));
}
