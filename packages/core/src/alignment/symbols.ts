const NOT_A_SYMBOL = /[^A-Za-z\d*?\-.~=!/\\]/;
const NOT_A_BASE = /[^ACGTNacgtn\-.~=!/\\]/;
const RESIDUES = /[^-.~=!/\\]*/y;
const GAPS = /[-.~=!/\\]*/y;

/** Whether a character is one of `- . ~ =`. */
export const isGap = (code: number): boolean => code === 45 || code === 46 || code === 126 || code === 61;

/** Whether a character takes up a position in its sequence. Gaps and the frameshift marks `! / \` do not; `?` and `*` do. */
export const isResidue = (code: number): boolean => !isGap(code) && code !== 33 && code !== 47 && code !== 92;

/** The index of the first character that a row cannot hold, or -1. Digits are the states of discrete characters. */
export const findInvalidSymbol = (text: string): number => text.search(NOT_A_SYMBOL);

export const withoutGaps = (text: string): string => text.replace(/[-.~=!/\\]+/g, '');

/** How many residues lie from index `from` up to `to`. */
export function countResidues(text: string, from: number = 0, to: number = text.length): number {
  let count = 0;
  for (let at = from; at < to; at++) if (isResidue(text.charCodeAt(at))) count++;
  return count;
}

/** What a stretch of a row holds. */
export interface RowSurvey {
  readonly residueCount: number;
  /** Whether every residue is A, C, G, T or N. */
  readonly hasOnlyBases: boolean;
  readonly hasDigits: boolean;
  /** The index of the first character that a row cannot hold, or -1. */
  readonly invalidAt: number;
}

/** Checks and counts a stretch of a row, for a parser that then builds it without validation. */
export function surveyRow(text: string): RowSurvey {
  const hasOnlyBases = !NOT_A_BASE.test(text);
  let residueCount = text.length;
  // Whole runs are matched at a time: a compiled pattern is faster than a loop over characters, and needs no warming up.
  for (let at = 0; at < text.length; at = GAPS.lastIndex) {
    RESIDUES.lastIndex = at;
    RESIDUES.test(text);
    GAPS.lastIndex = RESIDUES.lastIndex;
    GAPS.test(text);
    residueCount -= GAPS.lastIndex - RESIDUES.lastIndex;
  }
  const hasDigits = !hasOnlyBases && /\d/.test(text);
  return { residueCount, hasOnlyBases, hasDigits, invalidAt: hasOnlyBases ? -1 : findInvalidSymbol(text) };
}

/** The gaps between a row's first and last residue: how many runs, and how many characters. */
export function countInnerGaps(text: string, only?: string): { runs: number; characters: number } {
  const counts = (at: number): boolean => (only === undefined ? isGap(text.charCodeAt(at)) : only.includes(text[at]!));
  let [first, last, runs, characters] = [0, text.length - 1, 0, 0];
  while (first <= last && !isResidue(text.charCodeAt(first))) first++;
  while (last > first && !isResidue(text.charCodeAt(last))) last--;
  for (let at = first + 1; at < last; at++) {
    if (!counts(at)) continue;
    characters++;
    if (!counts(at - 1)) runs++;
  }
  return { runs, characters };
}
