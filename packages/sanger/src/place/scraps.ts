import type { Chain, ChainEdit } from '@seq/pairwise';
import { indices } from '../numbers.js';
import type { Target } from './target.js';

const LONG_EDIT = 10;
/** Beyond a long edit, chance may have matched a flank with fewer different words than this: a short one, or a run such as poly-A. */
const LEAST_WORDS = 16;
const WORD_LENGTH = 4;
/** No longer flank matches by chance. */
const LONGEST_SCRAP = 100;

function isScrap(target: Target, start: number, end: number): boolean {
  if (end - start > LONGEST_SCRAP) return false;
  const flank = target.stretch(start - 1, end - start);
  return new Set(indices(WORD_LENGTH, flank.length + 1).map((to) => flank.slice(to - WORD_LENGTH, to))).size < LEAST_WORDS;
}

export const isLong = ({ referenceLength, queryLength }: ChainEdit): boolean =>
  Math.max(referenceLength, queryLength) >= LONG_EDIT;

/** A chain without the scraps at its ends that hang on by a long gap. */
export function withoutScraps(chain: Chain, target: Target): Chain {
  const { strand, referenceStart, referenceEnd, edits } = chain;
  const after = (edit: ChainEdit): number => edit.referenceStart + edit.referenceLength;
  const first = edits.findLast((edit) => isLong(edit) && isScrap(target, referenceStart, edit.referenceStart));
  const last = edits.find((edit) => isLong(edit) && isScrap(target, after(edit), referenceEnd + 1));
  if (first && last && after(first) >= last.referenceStart) return chain;
  const [low, high] = strand > 0 ? [first, last] : [last, first];
  return {
    ...chain,
    referenceStart: first ? after(first) : referenceStart,
    referenceEnd: last ? last.referenceStart - 1 : referenceEnd,
    queryStart: low ? low.queryStart + low.queryLength : chain.queryStart,
    queryEnd: high ? high.queryStart - 1 : chain.queryEnd,
    edits: edits.slice(first ? edits.indexOf(first) + 1 : 0, last ? edits.indexOf(last) : undefined),
  };
}
