export { Alignment, type AlignmentFields, type ColumnSelection } from './alignment.js';
export type { CharacterSet, ColumnRange, DataTypeRange } from './column-sets.js';
export type { ConsensusOptions } from './consensus.js';
export { parseRowName } from './name.js';
export type { RangeOptions, ResidueRange } from './range.js';
export { AlignedSequence } from './row.js';
export type { RowFields, RowRecordOptions } from './row-fields.js';
