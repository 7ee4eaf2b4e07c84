export { pairsWithU } from '../model/complement.js';
export { describeFeature, featureName } from '../model/feature-name.js';
export { oneLetterCode, THREE_LETTER_CODES } from '../translation/amino-acids.js';
export { baseMasks, codonKey, codonReader, START as START_CODON, STOP as STOP_CODON } from '../translation/codons.js';
export { isPseudo } from '../translation/feature.js';
export { followEdit, truncateRecord } from './follow.js';
export type { FeatureEdit } from './move-feature.js';
export type { PositionMap, Run } from './position-map.js';
export { type PackedEdit, reverseComplementPacked, translatePacked } from './packed.js';
