import { decodeText, encodeText } from '@seq/core/toolkit';
import type { Bytes } from './bytes.js';

const percent = (text: string): string =>
  Array.from(encodeText(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');

// Readers trim, so white space at either end is escaped too.
const RESERVED = /[^ -~\x80-\uffff]|[%;=&,]|^\s|\s$/g;
const PLAIN = /^[!-$'-+\--:<>-~]*$/;
const RANGE = / \d{1,15} \d{1,15}( [-+])?$/;

/** Text for a column or an attribute. */
export const escapeText = (text: string): string => (PLAIN.test(text) ? text : text.replace(RESERVED, percent));

const PLAIN_CODES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => Number(PLAIN.test(String.fromCharCode(code))));

export function addEscaped(output: Bytes, text: string): void {
  if (!output.addOnly(text, PLAIN_CODES)) output.addText(escapeText(text));
}

/** A value of `Target` may be a list, which is cut after each range. */
const targetsIn = (text: string): string[] => text.split(/(?<= \d{1,15} \d{1,15}(?: [-+])?),/);

/** Whether a text is what `Target` holds: an id, a start, an end and perhaps a strand, or a list of those. */
export const isTarget = (text: string): boolean => targetsIn(text).every((target) => target.search(RANGE) > 0);

/** Text for `Target`, where a space in an id is escaped too, and the commas of a list are not. */
export function escapeTarget(text: string): string {
  if (!isTarget(text)) return escapeText(text);
  const escapeOne = (target: string, at = target.search(RANGE)): string =>
    escapeText(target.slice(0, at)).replaceAll(' ', '%20') + target.slice(at);
  return targetsIn(text)
    .map((target) => escapeOne(target))
    .join(',');
}

/** Text for column 1, which allows few characters. */
export const escapeSeqid = (id: string): string => id.replace(/[^\w.:^*$@!+?|-]+/g, percent);

function decodeRun(run: string): string {
  if (run.length === 3 && run[1]! < '8') return String.fromCharCode(parseInt(run.slice(1), 16));
  return decodeText(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16)));
}

/** Undoes percent-escapes. A `%` that starts none, as in "95% identical", stays. */
export const unescapeText = (text: string): string =>
  text.includes('%') ? text.replace(/(?:%[\da-f]{2}){1,4096}/gi, decodeRun) : text;
