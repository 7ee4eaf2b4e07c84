import { Alignment, type RowFields, type SequenceLike } from '@seq/core';
import { guessAlphabet, reverseComplementResidues } from '@seq/core/toolkit';
import { type Block, blockSize, slideLeft, trimmed } from './block.js';
import type { Chain, ChainEdit } from './chain.js';
import { bitsPerResidue } from './collinear/aligner.js';
import { blockOf, editsOf } from './path.js';
import { bytesOf, isProtein, stretchOf } from './residues.js';

/** The residues that a chain covers, both in the direction of the reference. */
function sidesOf(chain: Chain, reference: SequenceLike, query: SequenceLike): [reference: string, query: string] {
  const forward = stretchOf(query, chain.queryStart, chain.queryEnd);
  return [
    stretchOf(reference, chain.referenceStart, chain.referenceEnd),
    chain.strand > 0 ? forward : reverseComplementResidues(forward, query.alphabet ?? guessAlphabet(query.residues)),
  ];
}

/**
 * A chain's edits for a reader: those that are parted only by a match as short as chance would give are joined into one.
 * Map positions through the chain itself, which still knows the bases within them.
 */
export function mergeEdits(chain: Chain, reference: SequenceLike, query: SequenceLike): ChainEdit[] {
  if (chain.edits.length === 0) return [];
  const [a, b] = sidesOf(chain, reference, query).map((residues) => bytesOf({ residues })) as [Uint8Array, Uint8Array];
  const bits = bitsPerResidue(isProtein(reference) || isProtein(query));
  const isChance = (left: Block, right: Block): boolean =>
    (right.a0 - left.a1) * bits <= 2 * Math.log2(blockSize(left) * blockSize(right));
  const kept: Block[] = [];
  for (const given of chain.edits) {
    let edit = blockOf(chain, given);
    while (blockSize(edit) > 0) {
      const last = kept.at(-1);
      edit = slideLeft(a, b, edit, last?.a1 ?? 0);
      if (!last || !isChance(last, edit)) break;
      kept.pop();
      edit = trimmed(a, b, { a0: last.a0, a1: edit.a1, b0: last.b0, b1: edit.b1 });
    }
    if (blockSize(edit) > 0) kept.push(edit);
  }
  return editsOf({ a0: 0, a1: a.length, b0: 0, b1: b.length, edits: kept }, chain);
}

/** A chain as an alignment of two rows, the reference first. Unrelated stretches stand one after the other, each against a gap. */
export function toAlignment(chain: Chain & { readonly score?: number }, reference: SequenceLike, query: SequenceLike): Alignment {
  const [a, b] = sidesOf(chain, reference, query);
  let [upper, lower, doneA, doneB] = ['', '', 0, 0];
  for (const edit of chain.edits) {
    if (edit.referenceLength === 1 && edit.queryLength === 1) continue;
    const { a1, b0, b1 } = blockOf(chain, edit);
    upper += a.slice(doneA, a1) + '-'.repeat(edit.queryLength);
    lower += b.slice(doneB, b0) + '-'.repeat(edit.referenceLength) + b.slice(b0, b1);
    [doneA, doneB] = [a1, b1];
  }
  const row = ({ id, description, residues }: SequenceLike, name: string, end: number): Omit<RowFields, 'residues'> => ({
    id: id || name,
    description,
    end,
    // A row that counts on past an origin ends beyond its sequence.
    ...(end <= residues.length && { sourceLength: residues.length }),
  });
  return new Alignment({
    alphabet: isProtein(query) ? 'protein' : (reference.alphabet ?? guessAlphabet(reference.residues)),
    rows: [
      { ...row(reference, 'reference', chain.referenceEnd), residues: upper + a.slice(doneA) },
      { ...row(query, 'query', chain.queryEnd), strand: chain.strand, residues: lower + b.slice(doneB) },
    ],
    annotations: chain.score === undefined ? [] : [['score', String(chain.score)]],
  });
}
