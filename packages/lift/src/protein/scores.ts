import { aminoAcidScore } from '@seq/pairwise';

/** Letters and `*` differ in their last six bits. */
export const symbolOf = (letter: number): number => letter & 63;

let table: Int8Array | undefined;

/** BLOSUM62, at `64 * symbol + symbol`. */
export function symbolScores(): Int8Array {
  const letterOf = (symbol: number): string => String.fromCharCode(symbol < 32 ? symbol + 64 : symbol);
  return (table ??= new Int8Array(64 * 64).map((_, pair) => aminoAcidScore(letterOf(pair >> 6), letterOf(pair & 63))));
}

/** The score of what cannot be. It stays an integer when penalties are added. */
export const NEVER = -1 << 28;
