// From qualifiers to attributes.
import type { Feature, Qualifier } from '@seq/core';
import { addTo } from '../lists.js';
import { displayName, exactQualifier, isPerLine, mergeAttributes, qualifiersOf } from './qualifiers.js';
import type { Attributes } from './row.js';
import { attributeName, freeName, isLink, isSingleValued } from './vocabulary.js';

/** The values of `ID`, `Parent` and `Derives_from` that a feature is written with. */
export type Links = Attributes;

/** A feature's attributes, once for all its lines or once for each. */
export interface Encoded {
  readonly lines: readonly Attributes[];
  readonly isExact: boolean;
}

const sameValues = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at]);

const sameQualifiers = (a: readonly Qualifier[], b: readonly Qualifier[]): boolean =>
  a.length === b.length && a.every((qualifier, at) => sameValues(qualifier, b[at]!));

/** As the program that first wrote the feature would, if the qualifiers still read back the same. */
function asUsual(qualifiers: readonly Qualifier[], links: Links, lineCount: number): Attributes[] | undefined {
  const attributes = new Map<string, string[]>();
  for (const [name, value] of qualifiers) if (value !== '') addTo(attributes, attributeName(name), value ?? 'true');
  if (!['ID', 'Parent'].every((name) => sameValues(attributes.get(name) ?? [], links.get(name) ?? []))) return undefined;
  const isSpread = (name: string, values: readonly string[]): boolean => isPerLine(name) && values.length === lineCount;
  const entries = [...attributes];
  // A comma in these would be read as text.
  if (entries.some(([name, values]) => values.length > 1 && !isSpread(name, values) && isSingleValued(name))) return undefined;
  const lines = Array.from(
    { length: entries.some(([name, values]) => isSpread(name, values)) ? lineCount : 1 },
    (_, at): Attributes => new Map(entries.map(([name, values]) => [name, isSpread(name, values) ? [values[at]!] : values])),
  );
  return sameQualifiers(qualifiersOf(mergeAttributes(lines), false), qualifiers) ? lines : undefined;
}

/** Whether GFF3 allows these values under a name that it reserves. */
function fitsReserved(name: string, values: readonly (string | null)[], links: Links): boolean {
  if (isLink(name)) return sameValues(values, links.get(name) ?? []);
  if (name === 'Target') return values.length === 1 && /^\S+ \d+ \d+( [-+])?$/.test(values[0] ?? '');
  return (name !== 'Name' && name !== 'Gap') || values.length === 1;
}

/** Adds `qualifier_list` where attributes alone would lose an order, a name, a flag or an empty value. */
function asExact(qualifiers: readonly Qualifier[], links: Links): Attributes {
  const valuesOf = new Map<string, (string | null)[]>();
  for (const [name, value] of qualifiers) addTo(valuesOf, name, value);
  const names = new Map<string, string>();
  for (const [name, values] of valuesOf)
    names.set(name, fitsReserved(name, values, links) ? attributeName(name) : freeName(name));
  const own = new Map<string, string[]>();
  for (const [name, value] of qualifiers)
    if (value !== '' && !isLink(names.get(name)!)) addTo(own, names.get(name)!, value ?? 'true');
  const attributes: Attributes = new Map(links);
  const label = own.has('Name') ? undefined : displayName(own);
  if (label) attributes.set('Name', [label]);
  for (const [name, values] of own) attributes.set(name, values);
  if (sameQualifiers(qualifiersOf(attributes, true), qualifiers)) return attributes;
  const entryOf = ([name, value]: Qualifier): string => {
    const attribute = names.get(name)!;
    if (value !== '' && sameValues(exactQualifier(attribute, value ?? 'true'), [name, value])) return attribute;
    return `${attribute}:${value === null ? 'flag' : value === '' ? 'empty' : 'text'}:${name}`;
  };
  return attributes.set('qualifier_list', qualifiers.map(entryOf));
}

/** The attributes of a feature. `usual` holds its qualifiers if it may be written in another program's manner. */
export function encodeAttributes(feature: Feature, links: Links, lineCount: number, usual?: readonly Qualifier[]): Encoded {
  const lines = usual && asUsual(usual, links, lineCount);
  return lines ? { lines, isExact: false } : { lines: [asExact(feature.qualifiers, links)], isExact: true };
}
