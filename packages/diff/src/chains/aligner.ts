// The diff's view of @seq/pairwise: its chains and edits as paths and blocks.
import { alignCollinear, type Chain, type ChainEdit, findChains, mergeEdits } from '@seq/pairwise';
import type { Molecule } from './molecule.js';
import { type Block, matchesOf, type Path, pathOver, shifted } from './path.js';

/** A record to search, or a part of one. */
export interface Region {
  readonly molecule: Molecule;
  readonly from: number;
  readonly to: number;
  readonly circular: boolean;
}

export const wholeOf = (molecule: Molecule, circular: boolean = molecule.circular): Region => ({
  molecule,
  from: 0,
  to: molecule.length,
  circular,
});

function blockOf({ referenceStart, referenceLength, queryStart, queryLength }: ChainEdit, a: number, b: number): Block {
  const a0 = referenceStart - 1 + a;
  const b0 = queryStart - 1 + b;
  return { a0, a1: a0 + referenceLength, b0, b1: b0 + queryLength };
}

function editOf({ a0, a1, b0, b1 }: Block, a: number, b: number): ChainEdit {
  return { referenceStart: a0 + 1 - a, referenceLength: a1 - a0, queryStart: b0 + 1 - b, queryLength: b1 - b0 };
}

/** Where two texts start in the counting of their blocks. */
type Corner = Pick<Block, 'a0' | 'b0'>;

const ZERO: Corner = { a0: 0, b0: 0 };

const sequenceOf = (residues: string, isProtein: boolean): { residues: string; alphabet: 'protein' | 'dna' } => ({
  residues,
  alphabet: isProtein ? 'protein' : 'dna',
});

/** The differences between two texts of residues, end to end. */
export function alignEnds(a: string, b: string, isProtein: boolean, { a0, b0 }: Corner = ZERO): Block[] {
  if (a === '' || b === '') return a === b ? [] : [{ a0, a1: a0 + a.length, b0, b1: b0 + b.length }];
  return alignCollinear(sequenceOf(a, isProtein), sequenceOf(b, isProtein)).edits.map((edit) => blockOf(edit, a0, b0));
}

/** Joins the differences between two texts that only a chance match parts, as a reader would see them. */
export function mergeBlocks(
  a: string,
  b: string,
  blocks: readonly Block[],
  isProtein: boolean,
  { a0, b0 }: Corner = ZERO,
): Block[] {
  const edits = blocks.map((block) => editOf(block, a0, b0));
  const chain: Chain = {
    reference: 0,
    query: 0,
    strand: 1,
    referenceStart: 1,
    referenceEnd: a.length,
    queryStart: 1,
    queryEnd: b.length,
    edits,
    matches: 0,
    aligned: 0,
  };
  return mergeEdits(chain, sequenceOf(a, isProtein), sequenceOf(b, isProtein)).map((edit) => blockOf(edit, a0, b0));
}

/** To a chain, U is T. To the diff they differ. */
function withUracil(path: Path): Path {
  const blocks = matchesOf(path).flatMap((match, index) => {
    const [a, b] = [path.old.read(1, match.a0, match.a1), path.new.read(path.strand, match.b0, match.b1)];
    const found: Block[] = [];
    for (let at = 0; a !== b && at < a.length; at++) {
      if (a[at] !== b[at]) found.push(shifted({ a0: at, a1: at + 1, b0: at, b1: at + 1 }, match.a0, match.b0));
    }
    return [...found, ...path.blocks.slice(index, index + 1)];
  });
  return { ...path, blocks };
}

function pathOf(chain: Chain, older: Region, newer: Region): Path {
  const { strand, referenceStart, referenceEnd, queryStart, queryEnd } = chain;
  const { length } = newer.molecule;
  const turn = newer.from + queryEnd > length ? 2 * length : length;
  function place(edit: ChainEdit): Block {
    const block = blockOf(edit, older.from, newer.from);
    return strand > 0 ? block : { a0: block.a0, a1: block.a1, b0: turn - block.b1, b1: turn - block.b0 };
  }
  const core = place(editOf({ a0: referenceStart - 1, a1: referenceEnd, b0: queryStart - 1, b1: queryEnd }, 0, 0));
  const blocks = chain.edits.map(place);
  const path = pathOver(older.molecule, newer.molecule, strand, core, blocks);
  return chain.copyIn === 'query' ? { ...path, isCopy: true } : path;
}

/** The chains between two lists of nucleotide regions. A copy that only the old side has is left to count as deleted. */
export function findPaths(olds: readonly Region[], news: readonly Region[], onProgress?: (share: number) => void): Path[] {
  if (olds.length === 0 || news.length === 0) return [];
  const [references, queries] = [olds, news].map((regions) =>
    regions.map(({ molecule, from, to, circular }) => ({ ...sequenceOf(molecule.read(1, from, to), false), circular })),
  );
  const hasUracil = [...references!, ...queries!].some(({ residues }) => residues.includes('U'));
  return findChains(references!, queries!, { onProgress: onProgress && (({ done, total }) => onProgress(done / total)) })
    .filter(({ copyIn }) => copyIn !== 'reference')
    .map((chain) => pathOf(chain, olds[chain.reference]!, news[chain.query]!))
    .filter((path) => !hasUracil || path.strand > 0 || path.new.canFlip)
    .map((path) => (hasUracil ? withUracil(path) : path));
}
