// NCBI breaks a line at its last space. Failing that, it breaks after the last comma, or else after the last hyphen, or else at
// the margin. A reader runs this backwards. ENA, and most other programs, go from the space straight to the margin.

/** The most of a value that a line of 80 columns holds. */
export const MAX_WIDTH = 59;
const NCBI_WIDTH = 58;

/** Whether NCBI would break after the comma or hyphen that ends `line`, had no space come between that and `following`. */
function isLastMark(line: string, following: string, width: number): boolean {
  const room = width - line.length;
  // The next line may itself end within the word.
  const wouldFit = following.length <= room && following.length < NCBI_WIDTH && !following.endsWith('-');
  if (wouldFit || following.slice(0, room + 1).includes(' ')) return false;
  const more = following.slice(0, room);
  return line.endsWith(',') ? !more.includes(',') : !line.includes(',') && !/[,-]/.test(more);
}

/** Whether a final comma closes a plain word, as in prose, and is no part of `2,6-diamino` or of a list without spaces. */
const endsClause = (line: string, following: string): boolean =>
  /[a-z]{4},$/.test(line) && !/[a-z],./i.test(line) && !/^[^ ,]{0,56}[a-z],(?! )/i.test(following);

/** Whether a line of a qualifier ends within a word, in a format whose lines hold `width` characters. */
export function endsWithinWord(line: string, following: string, width: number): boolean {
  if (line.length > MAX_WIDTH || line.includes(' ')) return false;
  const isFull = line.length >= NCBI_WIDTH;
  if (isFull && width > NCBI_WIDTH) return true;
  if (line.length <= NCBI_WIDTH && /[,-]$/.test(line))
    return isLastMark(line, following, width) && (isFull || !endsClause(line, following));
  // NCBI does not cut a word that has a comma or hyphen, so such a word just fills the line. tbl2asn even lets one overrun by a
  // character that follows the mark. An identifier or address is more likely to have been cut by another program.
  const fillsLine = line.length === NCBI_WIDTH ? /[,-]/.test(line) : /,.$|^[^,]*-.$/.test(line);
  return isFull && (!fillsLine || /_|:\/\//.test(line.replace(/^\/\w+=/, '')));
}
