// GFF3's column 9: name=value,value;name=value
import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Warn } from '../warn.js';
import { type Attribute, attributeWith, ruleOf } from './attribute.js';
import { unescapeText } from './escape.js';
import type { Grammar } from './read-row.js';
import { isFlag, isSingleValued } from './vocabulary.js';

function splitValues(name: string, text: string, isExact: boolean): string[] {
  if (!text.includes(',') || name === 'Target' || (!isExact && isSingleValued(name))) return [unescapeText(text.trim())];
  const pieces = !isExact && text.startsWith('(pos:') ? text.split(/,(?=\(pos:)/) : text.split(',');
  return pieces.map((piece) => unescapeText(piece.trim()));
}

function read(column: string, isExact: boolean, line: number, warn: Warn): Attribute[] {
  // A spreadsheet quotes a cell that holds a comma.
  const text = column.startsWith('"') && column.endsWith('"') ? column.slice(1, -1).replaceAll('""', '"') : column;
  const attributes: Attribute[] = [];
  for (const pair of text.split(';')) {
    const at = pair.indexOf('=');
    const name = unescapeText((at < 0 ? pair : pair.slice(0, at)).trim());
    if (at < 0 && (name === '' || name === '.')) continue;
    if (attributes.length === 0 && (at < 0 ? /\s/ : /\s"/).test(name)) {
      const reason = `expected name=value in column 9, found ${quote(pair)}; read GTF and GFF2 as the format gtf`;
      throw new SeqError('unsupported', reason, { line });
    }
    if (at < 0 && attributes.length > 0 && !isFlag(name)) {
      warn('repaired', 'a ";" with no name=value after it is read as part of the value before it', line);
      const { rule, value } = attributes.pop()!;
      attributes.push(attributeWith(rule, `${value};${unescapeText(pair)}`));
      continue;
    }
    if (name === '') throw new SeqError('syntax', `expected a name before "=" in column 9, found ${quote(pair)}`, { line });
    const rule = ruleOf(name);
    for (const value of at < 0 ? ['true'] : splitValues(name, pair.slice(at + 1), isExact))
      attributes.push(attributeWith(rule, value));
  }
  return attributes;
}

export const GFF3_GRAMMAR: Grammar = {
  quotesValues: false,
  tidyColumn: /^(?!.*qualifier_list=)( *[\w.-]+=[\w'-]+(;|$)){0,200} *$/,
  hasExactLines: true,
  read,
  values: (name, text) => splitValues(name, text, false),
};
