import type { Head } from '@seq/core';
import { isBlank, wholeLines, wordsOf } from './text.js';

/** What the start of a file shows, if its lines are a name and then residues. */
export interface BareRows {
  /** Two or more rows of one width, with too many residues to be chance. */
  readonly isConvincing: boolean;
  readonly isInterleaved: boolean;
  readonly hasComments: boolean;
}

/** Pfam, SELEX and PSI-BLAST files have no header, so they are known only by their shape. */
export function bareRows(head: Head): BareRows | undefined {
  const all = wholeLines(head);
  const lines = all.filter((line) => !/^(#|\/\/)/.test(line));
  const first = lines.findIndex((line) => !isBlank(line));
  if (first < 0 || /^[>@;{]/.test(lines[first]!)) return undefined;
  // Distinct names, each with one tab and no gaps, are the sequence format tab.
  const filled = all.filter((line) => !isBlank(line));
  if (
    filled.every((line) => /^\S+\t[A-Za-z*]+$/.test(line)) &&
    new Set(filled.map((line) => wordsOf(line)[0])).size === filled.length
  )
    return undefined;
  const gap = lines.findIndex((line, index) => index > first && isBlank(line));
  const block = lines.slice(first, gap < 0 ? undefined : gap).map(wordsOf);
  const texts = block.map((words) => words.slice(1).join(''));
  if (texts.every((text) => !text) || texts.some((text) => /[^A-Za-z*?\-.~_]/.test(text))) return undefined;
  const isRagged = block.some((words, index) => words.length !== 2 || texts[index]!.length !== texts[0]!.length);
  // Prose has this shape too, but with short words of many lengths.
  const hasLongWord = block.some((words) => words.slice(1).some(({ length }) => length >= 20));
  if ((isRagged || block.length === 1) && !hasLongWord) return undefined;
  // Bare residues in groups have this shape too.
  const hasNames = block.some(([name], index) => name!.length !== texts[index]!.length || /[^A-Za-z]/.test(name!));
  return {
    isConvincing: !isRagged && hasNames && block.length > 1 && (texts[0]!.length >= 10 || /[-.][A-Za-z]/.test(texts.join(' '))),
    isInterleaved: gap >= 0 && lines.slice(gap).some((line) => !isBlank(line)),
    hasComments: all.some((line) => line.startsWith('#')),
  };
}
