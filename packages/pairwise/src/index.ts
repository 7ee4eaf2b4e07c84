export type { Chain, ChainEdit } from './chain.js';
export { type ChainOptions, findChains, findChainsAsync, ReferenceIndex } from './chains/find.js';
export { alignCollinear } from './collinear/aligner.js';
export { mergeEdits, toAlignment } from './display.js';
export { type MappedPosition, mapPosition } from './position.js';
export type { WorkOptions, WorkProgress } from './progress.js';
export { align, type AlignOptions, type ScoredChain } from './table/align.js';
export { aminoAcidScore } from './table/blosum62.js';
