import type { SeqRecord } from '@seq/core';
import { flattened, sum } from '../collections.js';
import type { AlignedEdit, DiffAlignment, DiffChain } from '../results.js';
import { describeBlock, mergedBlocks } from './edits.js';
import { type Block, blockSize, type Path, UNALIGNED } from './path.js';
import { type Event, stretchesOf } from './rearrangements.js';

/** A path with the edits that the reports show. */
export interface EditedPath {
  readonly path: Path;
  /** Where each edit lies, in the path's coordinates. */
  readonly merged: readonly Block[];
  readonly edits: readonly AlignedEdit[];
  /** The number of its first edit among those of all paths. */
  readonly firstEdit: number;
}

interface Tally {
  readonly matches: number;
  readonly columns: number;
  readonly oldResidues: number;
  readonly newResidues: number;
}

/** Numbers the paths in order along the old records, and their edits likewise. */
export function withEdits(paths: readonly Path[]): EditedPath[] {
  let count = 0;
  return paths
    .toSorted((a, b) => a.old.index - b.old.index || a.core.a0 - b.core.a0)
    .map((path, chain) => {
      const merged = mergedBlocks(path);
      const edits = merged.map((block) => describeBlock(path, block, chain));
      count += edits.length;
      return { path, merged, edits, firstEdit: count - edits.length };
    });
}

/** Counts by the unmerged differences, leaving out those within a long edit. */
function tally({ path, merged }: EditedPath): Tally {
  const long = merged.filter((block) => blockSize(block) >= UNALIGNED);
  const oldResidues = path.a1 - path.a0 - sum(long, ({ a0, a1 }) => a1 - a0);
  const newResidues = path.b1 - path.b0 - sum(long, ({ b0, b1 }) => b1 - b0);
  let [matches, differences, next] = [oldResidues, 0, 0];
  for (const block of path.blocks) {
    while (next < long.length && long[next]!.a1 < block.a0) next++;
    if (blockSize(block) >= UNALIGNED || (next < long.length && long[next]!.a0 <= block.a0)) continue;
    matches -= block.a1 - block.a0;
    differences += blockSize(block);
  }
  return { matches, columns: matches + differences, oldResidues, newResidues };
}

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

export function alignmentOf(
  oldRecords: readonly SeqRecord[],
  newRecords: readonly SeqRecord[],
  edited: readonly EditedPath[],
  events: readonly Event[],
): DiffAlignment {
  const tallies = edited.map(tally);
  const chains = edited.map(({ path }, index): DiffChain => {
    const { matches, columns } = tallies[index]!;
    const { old, new: now, strand } = stretchesOf([path]);
    return { old, new: now, strand, identity: ratio(matches, columns), copy: path.isCopy };
  });
  const numbers = new Map(edited.map(({ path }, index) => [path, index]));
  const originals = tallies.filter((_, index) => !chains[index]!.copy);
  const total = (key: keyof Tally): number => sum(originals, (counts) => counts[key]);
  const residues = (records: readonly SeqRecord[]): number => sum(records, (record) => record.residues.length);
  return {
    oldRecords,
    newRecords,
    chains,
    edits: flattened(edited.map(({ edits }) => edits)),
    rearrangements: events.map(({ kind, pieces, paths }) => ({ kind, pieces, chains: paths.map((path) => numbers.get(path)!) })),
    identity: ratio(total('matches'), total('columns')),
    oldAligned: ratio(total('oldResidues'), residues(oldRecords)),
    newAligned: ratio(total('newResidues'), residues(newRecords)),
  };
}
