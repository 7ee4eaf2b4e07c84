import { decodeText, encodeText } from '@seq/core/toolkit';

const percent = (text: string): string =>
  Array.from(encodeText(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');

// Readers trim, so white space at either end is escaped too.
const RESERVED = /[^ -~\x80-\uffff]|[%;=&,]|^\s|\s$/g;

/** Text for a column or an attribute. */
export const escapeText = (text: string): string => text.replace(RESERVED, percent);

/** Text for column 1, which allows few characters. */
export const escapeSeqid = (id: string): string => id.replace(/[^\w.:^*$@!+?|-]+/g, percent);

function decodeRun(run: string): string {
  if (run.length === 3 && run[1]! < '8') return String.fromCharCode(parseInt(run.slice(1), 16));
  return decodeText(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16)));
}

/** Undoes percent-escapes. A `%` that starts none, as in "95% identical", stays. */
export const unescapeText = (text: string): string =>
  text.includes('%') ? text.replace(/(?:%[\da-f]{2}){1,4096}/gi, decodeRun) : text;
