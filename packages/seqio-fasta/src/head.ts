import type { Head } from '@seq/core';

/** Whether a line is a comment, as Pearson's programs and `##FASTA` markers write them. */
export const isComment = (line: string): boolean => /^[;#]/.test(line);

/** For a file that starts with a `>` title, the lines of data in its head. */
export function linesUnderTitles({ text }: Head): string[] | undefined {
  const lines = text.split('\n').filter((line) => line.trim() && !isComment(line));
  return lines[0]?.startsWith('>') ? lines.filter((line) => !line.startsWith('>')) : undefined;
}

/** Whether there are lines, and they hold only numbers. */
export const areScores = (lines: readonly string[]): boolean =>
  lines.length > 0 && lines.every((line) => !/[^\d\s-]/.test(line)) && /\d/.test(lines[0]!);
