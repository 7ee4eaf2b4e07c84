import type { Head } from '@seq/core';

export const isBlank = (text: string): boolean => !/\S/.test(text);

export const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/** The first word, and the rest without the white space around it. */
export function splitWord(text: string): [word: string, rest: string] {
  const line = text.trim();
  const at = line.search(/\s/);
  return at < 0 ? [line, ''] : [line.slice(0, at), line.slice(at + 1).trimStart()];
}

/** A count or position, or NaN for any other text. */
export const wholeNumber = (text: string = ''): number => (/^\d{1,15}$/.test(text) ? Number(text) : NaN);

/** The head's first line that is not blank, trimmed. */
export const firstLine = ({ text }: Head): string => text.trimStart().split('\n', 1)[0]!.trimEnd();

/** The head's lines, without one that is cut short. */
export const wholeLines = ({ text }: Head): string[] => text.split('\n').slice(0, -1);
