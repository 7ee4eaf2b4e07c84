import type { SequenceLike } from '@seq/core';
import { wrongShape } from '@seq/core/toolkit';
import type { EnzymeChoice } from '../enzymes/enzymes.js';
import { type CutSite, findCutSites, toSubstrate } from './sites.js';

/** A piece that a digest leaves, measured on the plus strand. `truncate(record, start, end)` gives it with its features. */
export interface Fragment {
  /** Across the origin of a circle, it is after `end`. */
  readonly start: number;
  readonly end: number;
  readonly length: number;
  /** The cut before it. There is none at the end of a linear sequence, or on a circle that was not cut. */
  readonly left?: CutSite;
  /** The cut after it. */
  readonly right?: CutSite;
}

/** The fragments of a complete digest, in order along the sequence. The one across a circle's origin comes last. */
export function digest(sequence: SequenceLike, enzymes: EnzymeChoice): Fragment[] {
  if (enzymes === undefined) throw wrongShape("the enzymes to cut with, such as ['EcoRI', 'BamHI']", enzymes);
  const substrate = toSubstrate(sequence);
  const { length, circular } = substrate;
  const cuts = findCutSites(substrate, enzymes).filter((cut, index, all) => cut.cutAfter !== all[index - 1]?.cutAfter);
  if (cuts.length === 0) return length > 0 ? [{ start: 1, end: length, length }] : [];
  const edges = circular ? [...cuts, cuts[0]] : [undefined, ...cuts, undefined];
  return edges.slice(1).map((right, index) => {
    const left = edges[index];
    const [start, end] = [((left?.cutAfter ?? 0) % length) + 1, right?.cutAfter ?? length];
    return { start, end, length: end - start + 1 + (start > end ? length : 0), ...(left && { left }), ...(right && { right }) };
  });
}
