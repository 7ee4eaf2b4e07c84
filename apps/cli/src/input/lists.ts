import { readFileSync } from 'node:fs';
import { SeqError } from '@seq/core';
import { decodeText, quote, warnOfEncoding } from '@seq/core/toolkit';

/** The lines of a small text file, however it was saved. `what` names it in an error. */
export function linesIn(path: string, what: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw new SeqError('io', `cannot read ${what} (${(cause as NodeJS.ErrnoException).code})`, { source: path, cause });
  }
  const utf16 = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined;
  const refuse = (code: string, reason: string): never => {
    throw new SeqError(code, reason.replace('this line', what), { source: path });
  };
  if (!utf16) warnOfEncoding(bytes, { warn: refuse }, {});
  return (utf16 ? new TextDecoder(utf16).decode(bytes) : decodeText(bytes).replace(/^\ufeff/, '')).split(/\r\n?|\n/);
}

/** The cells of a line that has tabs between them, or else commas, semicolons or spaces. */
function cellsOf(line: string): string[] {
  const separator = [/\t/, /(?<=")[,;] *|[,;] *(?=")/, / *, */, / *; */].find((mark) => mark.test(line)) ?? / +/;
  return line
    .split(separator)
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
}

/** A file of two columns: old names, and the new ones for them. */
export function namesIn(path: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [index, text] of linesIn(path, 'the map of names').entries()) {
    const cells = cellsOf(text.trim());
    if (cells.length === 0 || text.startsWith('#')) continue;
    const place = { source: path, line: index + 1 };
    const [old = '', name = ''] = cells.map((cell) => cell.replace(/^>/, ''));
    if (cells.length !== 2) throw new SeqError('syntax', `expected an old name and a new one, found ${quote(text)}`, place);
    if ((names.get(old) ?? name) !== name)
      throw new SeqError(
        'syntax',
        `expected one new name for ${quote(old)}, found ${quote(names.get(old)!)} and ${quote(name)}`,
        place,
      );
    names.set(old, name);
  }
  return names;
}
