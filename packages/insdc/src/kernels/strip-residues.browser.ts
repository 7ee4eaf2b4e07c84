import type * as full from './strip-residues.js';

/** Leaves all the work to the plain loop. */
export const stripBlocks: typeof full.stripBlocks = (_, start) => ({ end: start, lines: 0 });

/** Leaves all the work to the plain loop. */
export const skipBlocks: typeof full.skipBlocks = (_, start) => ({ end: start, lines: 0 });
