/** The parts of a record that a reader can skip and that a format may be unable to hold. */
export type RecordPart = 'residues' | 'features' | 'annotations' | 'quality' | 'trace';

/** Every `RecordPart`. */
export const RECORD_PARTS: readonly RecordPart[] = ['residues', 'features', 'annotations', 'quality', 'trace'];
