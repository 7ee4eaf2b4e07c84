/** A line's words, without quotes, escapes or a `//` comment. Nothing is returned if a quote is left open. */
export function wordsOf(line: string): string[] | undefined {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  const close = (): void => {
    if (word !== undefined) words.push(word);
    word = undefined;
  };
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (char === '\\') word = (word ?? '') + (line[++at] ?? '');
    else if (char === '"') {
      close();
      isQuoted = !isQuoted;
      if (isQuoted) word = '';
    } else if (isQuoted) word += char;
    else if (line.startsWith('//', at)) break;
    // The colon between a class and a name is optional, and may touch either.
    else if (char <= ' ' || char === '\u00a0' || (char === ':' && words.length === (word === undefined ? 1 : 0))) close();
    else word = (word ?? '') + char;
  }
  close();
  return isQuoted ? undefined : words;
}

export const quoted = (text: string): string => `"${text.replace(/[\\"/%;]/g, '\\$&')}"`;

/** Whether a line opens an assembly from phrap, Consed or CAP3, which shares nothing with ACeDB's format but the suffix. */
export const opensAssembly = (line: string): boolean => /^AS\s+\d+\s+\d+$/.test(line.trim());
