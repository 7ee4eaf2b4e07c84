import type { Block, Path } from './block.js';
import type { Chain, ChainEdit } from './chain.js';

/** Where a path's block lies in the two records. A path counts along the strand of the query that is aligned. */
export type Frame = Pick<Chain, 'strand' | 'referenceStart' | 'queryStart'>;

/** The path's edits at their positions in the records. */
export function editsOf(path: Path, { strand, referenceStart, queryStart }: Frame): ChainEdit[] {
  return path.edits.map(({ a0, a1, b0, b1 }) => ({
    referenceStart: referenceStart + a0 - path.a0,
    referenceLength: a1 - a0,
    queryStart: queryStart + (strand > 0 ? b0 - path.b0 : path.b1 - b1),
    queryLength: b1 - b0,
  }));
}

/** By default the path's own numbers say where it lies, on the forward strand. */
export function chainOf(path: Path, frame: Frame = { strand: 1, referenceStart: path.a0 + 1, queryStart: path.b0 + 1 }): Chain {
  const matches = path.edits.reduce((rest, { a0, a1 }) => rest - (a1 - a0), path.a1 - path.a0);
  const substitutions = path.edits.reduce((count, { a0, a1, b0, b1 }) => count + Number(a1 - a0 === 1 && b1 - b0 === 1), 0);
  return {
    reference: 0,
    query: 0,
    strand: frame.strand,
    referenceStart: frame.referenceStart,
    referenceEnd: frame.referenceStart + path.a1 - path.a0 - 1,
    queryStart: frame.queryStart,
    queryEnd: frame.queryStart + path.b1 - path.b0 - 1,
    edits: editsOf(path, frame),
    matches,
    aligned: matches + substitutions,
  };
}

/** An edit counted from the start of its chain, along the strand of the query that is aligned. */
export function blockOf(chain: Chain, edit: ChainEdit): Block {
  const a0 = edit.referenceStart - chain.referenceStart;
  const b0 = chain.strand > 0 ? edit.queryStart - chain.queryStart : chain.queryEnd + 1 - edit.queryStart - edit.queryLength;
  return { a0, a1: a0 + edit.referenceLength, b0, b1: b0 + edit.queryLength };
}
