export { type ResidueCounts, type SequenceStats, summarize, type SummarizeOptions } from './stats/summarize.js';

export { concat } from './edit/concat.js';
export { type Evolution, evolve, type EvolveOptions, type Substitution } from './edit/evolve.js';
export { mutate, type Mutation } from './edit/mutate.js';
export { parseMutation, parseRegion, type Region } from './edit/notation.js';
export type { EditOptions } from './edit/retranslate.js';
export { type Origin, rotate, type RotateOptions } from './edit/rotate.js';
export { deleteRange, insertAt, replaceRange } from './edit/splice.js';
export { reverseComplement, truncate } from './edit/truncate.js';

export { checkTranslations } from './translate/check.js';
export { type Frame, type FrameOptions, translateSixFrames, translateThreeFrames } from './translate/frames.js';
export {
  type AminoAcid,
  aminoAcids,
  fromThreeLetter,
  type FromThreeLetterOptions,
  toThreeLetter,
  type ToThreeLetterOptions,
} from './translate/three-letter.js';

export { iterateFeatures, extractFeatures, type ExtractFeaturesOptions } from './search/extract.js';
export type { FeatureQuery } from './search/choose-features.js';
export { recordFilter, type RecordQuery } from './search/filter.js';
export { findMotif, iterateMotif, type MotifMatch, type MotifOptions } from './search/motif.js';
export { findOrfs, iterateOrfs, type OrfOptions } from './search/orfs.js';

export { composition, gcContent } from './measure/composition.js';
export { molecularWeight, type WeightOptions } from './measure/weight.js';

export { recordNames } from './record.js';
export * from './stages/index.js';

export { digest, type Fragment } from './restriction/digest.js';
export { type Enzyme, type EnzymeChoice, type EnzymeCut, restrictionEnzyme, restrictionEnzymes } from './enzymes/enzymes.js';
export { type CutSite, findCutSites, findUniqueCutters } from './restriction/sites.js';
