// Names for the numbers that core's `indexRows` gives for each line.
export const END = 0;
export const FLAGS = 1;
export const LAST_WORD = 2;
export const RESIDUES = 3;
/** Where the first word ends; then where the second starts and ends, and so on to the start of the fourth. */
export const WORD_EDGES = 4;
export const ENTRY_SIZE = 10;

export const NOT_PLAIN = 1;
export const NOT_BASES = 2;
export const NOT_LETTERS = 4;
