// Where the kernel puts what it finds in a line. This file imports nothing, so that a bundler can inline the numbers.

/** Which of the outlines of its window a line has, or -1. */
export const OUTLINE = 0;
/** The offsets of its first byte, of column 2, and of the tab before column 9. */
export const LINE_START = 1;
export const SOURCE_START = 2;
export const PAIRS_START = 3;
/** Where its values begin in the list of values. */
export const FIRST_VALUE = 4;
/** Columns 4 and 5. */
export const START = 5;
export const END = 6;
/** The byte in column 7. */
export const STRAND = 7;
/** Column 8. A dot is below 0. */
export const PHASE = 8;
export const LINE_SIZE = 9;

/** A value has its start and its end. */
export const VALUE_SIZE = 2;
