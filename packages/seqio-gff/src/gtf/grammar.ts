// Column 9 of GTF and GFF2: name "value"; name value;
import { type Attribute, attributeOf } from '../gff3/attribute.js';
import { GFF3_GRAMMAR } from '../gff3/grammar.js';
import type { Grammar } from '../gff3/read-row.js';
import { isFlag } from '../gff3/vocabulary.js';
import type { Warn } from '../warn.js';

/** The attribute for a column that is one bare word, as on AUGUSTUS's gene lines and in GFF1. */
export const GROUP: string = 'group';

/** A quoted value, a semicolon, a comment or a word. A quote that is never closed runs to the end. */
const TOKEN = /"((?:[^"\\]|\\.?)*)"?|;|#.*|[^\s;"]+/g;

/** GTF has no escapes. These few keep a value within its quotes, its pair and its line, for the simplest reader too. */
export const escapeValue = (value: string): string =>
  /["\\;%\t\n\r]/.test(value)
    ? value.replace(
        /["\\;\t\n\r]|%(?=22|25|3B|5C|0[9AD])/g,
        (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
      )
    : value;

const unescapeValue = (text: string): string =>
  text.replace(/\\"|%(22|25|3B|5C|0[9AD])/g, (_, code?: string) => (code ? String.fromCharCode(parseInt(code, 16)) : '"'));

function read(column: string, _isExact: boolean, line: number, warn: Warn): Attribute[] {
  if (/^[\w.-]+=/.test(column)) return GFF3_GRAMMAR.read(column, false, line, warn);
  if (/^[^\s;"#]+;?$/.test(column)) return column === '.' ? [] : [attributeOf(GROUP, column.replace(/;$/, ''))];
  // A spreadsheet quotes the cell, and doubles the quotes inside it.
  const text = /^"\w+ ""/.test(column) && column.endsWith('"') ? column.slice(1, -1).replaceAll('""', '"') : column;
  const attributes: Attribute[] = [];
  let words: string[] = [];
  let followsValue = false;
  function endPair(): void {
    const [name, ...values] = words;
    words = [];
    if (name === undefined) return;
    const isName = /^[\w.:-]+$/.test(name) && (values.length > 0 || isFlag(name));
    const value = isName ? values.join(' ') : [name, ...values].join(' ');
    // NCBI gives a gene the transcript_id "".
    if (value !== '' || values.length === 0) attributes.push(attributeOf(isName ? name : 'note', value));
  }
  for (const [token, quoted] of text.matchAll(TOKEN)) {
    // JGI's older files have no semicolons, so a name after a quoted value or a number begins a pair.
    if (followsValue && /^[A-Za-z]\w+$/.test(token)) endPair();
    followsValue = words.length > 0 && (quoted !== undefined || (words.length === 1 && /^\d+$/.test(token)));
    if (token === ';') endPair();
    else if (quoted !== undefined) words.push(unescapeValue(quoted));
    else if (!token.startsWith('#')) words.push(token);
    if (quoted !== undefined && token.length === quoted.length + 1)
      warn('repaired', 'a quote is not closed, and is read as running to the end of its line', line);
  }
  endPair();
  return attributes;
}

export const GTF_GRAMMAR: Grammar = {
  quotesValues: true,
  tidyColumn: /^( *[\w.-]+ ("[\w'-]*"|[\w'-]+)(;|$)){0,200} *$/,
  hasExactLines: false,
  read,
  values: (_name, text) => [unescapeValue(text)],
};
