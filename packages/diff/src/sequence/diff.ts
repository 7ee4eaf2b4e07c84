import { SeqError, type SequenceLike } from '@seq/core';
import { Molecule, otherStrand } from '../chains/molecule.js';
import { pairPaths } from '../chains/pair-paths.js';
import { tile } from '../chains/tile.js';
import type { SequenceDiffOptions } from '../options.js';
import type { SequenceDiff, SequenceEdit } from '../results.js';
import { collinearDiff } from './collinear.js';

export const NO_EDITS = { edits: [], origin: 1, reversed: false } as const;

/** The substitutions, insertions and deletions between two sequences, and any change of strand or origin. Case is ignored. */
export function diffSequences(older: SequenceLike, newer: SequenceLike, { circular }: SequenceDiffOptions = {}): SequenceDiff {
  const compared = [older, newer].every(({ residues, length }) => residues !== '' || !length);
  const [a, b] = [new Molecule(older, 0, circular), new Molecule(newer, 0, circular)];
  const identical = a.hasResiduesOf(b);
  if (identical || !compared) return { identical, compared, ...NO_EDITS };
  return collinearDiff(tile(pairPaths(a, b).filter(({ isCopy }) => !isCopy)));
}

/** The residues in upper case after edits that are in order. Throws if one does not fit. */
export function editedResidues(
  older: SequenceLike,
  edits: readonly (Pick<SequenceEdit, 'oldStart' | 'old' | 'new'> & { kind?: string })[],
): string {
  const residues = older.residues.toUpperCase();
  let result = '';
  let done = 0;
  for (const edit of edits) {
    const start = edit.oldStart - 1;
    if (!(start >= done && start <= residues.length && residues.startsWith(edit.old, start))) {
      const reason = `the ${edit.kind ?? 'edit'} at ${edit.oldStart} does not fit this sequence`;
      throw new SeqError('invalid-argument', reason, { record: older.id });
    }
    result += residues.slice(done, start) + edit.new;
    done = start + edit.old.length;
  }
  return result + residues.slice(done);
}

/** The new residues, in upper case, from the old ones and their diff. Throws if the diff was made from other residues. */
export function applyEdits(older: SequenceLike, { compared, edits, origin, reversed }: SequenceDiff): string {
  if (!compared) {
    throw new SeqError('no-residues', 'the diff has no edits to apply, because a side held no residues', { record: older.id });
  }
  const edited = editedResidues(older, edits);
  const turned = edited.slice(origin - 1) + edited.slice(0, origin - 1);
  return reversed ? otherStrand(turned) : turned;
}
