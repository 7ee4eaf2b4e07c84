// From qualifiers to attributes, so that any list of qualifiers reads back the same.
import type { Feature, Qualifier } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import type { AttributeTable } from './attribute.js';
import { type Columns, NUMBER } from './columns.js';
import type { Links } from './entry.js';
import { escapeTarget, escapeText, isTarget } from './escape.js';
import { displayName, exactQualifier, exactQualifiers } from './qualifiers.js';
import { attributeName, freeName, isLink } from './vocabulary.js';

const sameValues = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

const sameQualifiers = (a: readonly Qualifier[], b: readonly Qualifier[]): boolean =>
  a.length === b.length && a.every((qualifier, at) => sameValues(qualifier, b[at]!));

/** Whether GFF3 allows these values under a name that it reserves. */
function fitsReserved(name: string, values: readonly (string | null)[], links: Links): boolean {
  if (isLink(name)) return sameValues(values, links[name]);
  if (name === 'Target') return values.length === 1 && isTarget(values[0] ?? '');
  return (name !== 'Name' && name !== 'Gap') || values.length === 1;
}

/**
 * Adds `qualifier_list` where attributes alone would lose an order, a name, a flag or an empty value.
 * It is also what marks a line with another program's source as exact.
 */
function attributesOf(qualifiers: readonly Qualifier[], links: Links, needsList: boolean): AttributeTable {
  const valuesOf = new Map<string, (string | null)[]>();
  for (const [name, value] of qualifiers) addTo(valuesOf, name, value);
  const names = new Map<string, string>();
  for (const [name, values] of valuesOf)
    names.set(name, fitsReserved(name, values, links) ? attributeName(name) : freeName(name));
  const own = new Map<string, string[]>();
  for (const [name, value] of qualifiers)
    if (value !== '' && !isLink(names.get(name)!)) addTo(own, names.get(name)!, value ?? 'true');
  const attributes: AttributeTable = new Map();
  if (links.ID.length > 0) attributes.set('ID', links.ID);
  if (links.Parent.length > 0 || links.placeholder)
    attributes.set('Parent', links.placeholder ? [links.placeholder] : links.Parent);
  if (links.Derives_from.length > 0) attributes.set('Derives_from', links.Derives_from);
  const label = needsList || own.has('Name') ? undefined : displayName(own);
  if (label) attributes.set('Name', [label]);
  for (const [name, values] of own) attributes.set(name, values);
  if (!needsList && sameQualifiers(exactQualifiers(attributes), qualifiers)) return attributes;
  const entryOf = ([name, value]: Qualifier): string => {
    const attribute = names.get(name)!;
    if (value !== '' && sameValues(exactQualifier(attribute, value ?? 'true'), [name, value])) return attribute;
    return `${attribute}:${value === null ? 'flag' : value === '' ? 'empty' : 'text'}:${name}`;
  };
  return attributes.set('qualifier_list', qualifiers.length > 0 ? qualifiers.map(entryOf) : ['none']);
}

/** Whether scores read back the same from column 6: one for all lines, or different ones for each. */
const fitColumn = (scores: readonly string[], lineCount: number): boolean =>
  (scores.length === 1 || (scores.length === lineCount && new Set(scores).size > 1)) &&
  scores.every((score) => NUMBER.test(score));

export function encodeExact({ qualifiers, source, soType }: Feature, links: Links, lineCount: number, columns: Columns): void {
  const isForeign = Boolean(source ?? soType);
  for (const [name, values] of attributesOf(qualifiers, links, isForeign)) {
    if (isForeign && name === 'score' && fitColumn(values, lineCount)) columns.scores = values;
    else columns.shared.addText(`;${name}=${values.map(name === 'Target' ? escapeTarget : escapeText).join(',')}`);
  }
}
