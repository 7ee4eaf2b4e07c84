// From attributes to qualifiers.
import type { Qualifier } from '@seq/core';
import { type Attribute, attributeOf, type AttributeTable, tableOf } from './attribute.js';
import type { Row } from './row.js';
import { isControl, isFlag, isLink, isPerLine, qualifierName } from './vocabulary.js';

type Line = Pick<Row, 'attributes'>;

/** The `Name` that is written for a feature with none of its own, so that browsers have a label. */
export function displayName(attributes: AttributeTable): string | undefined {
  for (const name of ['gene', 'locus_tag', 'label', 'standard_name', 'product']) {
    const value = attributes.get(name)?.[0];
    if (value) return value;
  }
  return undefined;
}

/** The qualifier that one value of an attribute stands for on an exact line. */
export function exactQualifier(attribute: string, value: string): Qualifier {
  const name = qualifierName(attribute, true);
  return [name, value === 'true' && isFlag(name) ? null : value];
}

/** The entries of `qualifier_list` are `attribute`, or `attribute:kind:name` with the kind `text`, `flag` or `empty`. */
function followList(attributes: AttributeTable, taken: Map<string, number>): Qualifier[] {
  const qualifiers: Qualifier[] = [];
  for (const entry of attributes.get('qualifier_list') ?? []) {
    const [attribute, kind, ...name] = entry.split(':') as [string, ...string[]];
    const at = taken.get(attribute) ?? 0;
    const value = kind === 'empty' ? '' : attributes.get(attribute)?.[at];
    if (value === undefined) continue;
    if (kind !== 'empty') taken.set(attribute, at + 1);
    qualifiers.push(kind ? [name.join(':'), kind === 'flag' ? null : value] : exactQualifier(attribute, value));
  }
  return qualifiers;
}

/** What was added to the line after it was written follows what the list names. */
export function exactQualifiers(attributes: AttributeTable): Qualifier[] {
  const taken = new Map<string, number>();
  const qualifiers = followList(attributes, taken);
  for (const [attribute, values] of attributes) {
    if (isLink(attribute) || isControl(attribute)) continue;
    if (attribute === 'Name' && values.length === 1 && values[0] === displayName(attributes)) continue;
    for (let at = taken.get(attribute) ?? 0; at < values.length; at++) qualifiers.push(exactQualifier(attribute, values[at]!));
  }
  return qualifiers;
}

function usualQualifiers(attributes: readonly Attribute[], hasOpenEnd: boolean): Qualifier[] {
  const qualifiers: Qualifier[] = [];
  for (const { qualifier } of attributes)
    if (qualifier && !(hasOpenEnd && qualifier[0] === 'partial')) qualifiers.push(qualifier);
  return qualifiers;
}

const isSame = (a: Attribute | undefined, b: Attribute | undefined): boolean =>
  a === b || (a?.rule.name === b?.rule.name && a?.value === b?.value);

/** For each name that may differ between the lines, the values of each line that has it. */
function varying(rows: readonly Line[]): Map<string, Attribute[][]> | undefined {
  const first = rows[0]!.attributes;
  let lists: Map<string, Attribute[][]> | undefined;
  for (const { attributes } of rows) {
    for (let at = 0; at < attributes.length; at++) {
      if (isSame(attributes[at], first[at])) continue;
      for (const attribute of [first[at], attributes[at]]) if (attribute) (lists ??= new Map()).set(attribute.rule.name, []);
    }
  }
  if (!lists) return undefined;
  for (const { attributes } of rows) {
    for (let at = 0; at < attributes.length; at++) {
      const attribute = attributes[at]!;
      const list = lists.get(attribute.rule.name);
      if (at > 0 && attributes[at - 1]!.rule === attribute.rule) list?.at(-1)!.push(attribute);
      else list?.push([attribute]);
    }
  }
  return lists;
}

function mergeValues(name: string, lines: readonly Attribute[][]): readonly Attribute[] {
  const first = lines[0]!;
  if (lines.every((values) => values.length === first.length && values.every((one, at) => isSame(one, first[at])))) return first;
  const all: Attribute[] = [];
  for (const values of lines) for (const value of values) all.push(value);
  // A feature has one of each, so the pieces' own go under another name.
  if (name === 'ID' || name === 'Name')
    return first.concat(all.map(({ value }) => attributeOf(`part_${name.toLowerCase()}`, value)));
  return isPerLine(name) ? all : [...new Map(all.map((one) => [one.value, one])).values()];
}

/** The attributes of a feature of several lines: what they share once, and what differs in the order of the lines. */
function mergeLines(rows: readonly Line[]): readonly Attribute[] {
  const lists = varying(rows);
  if (!lists) return rows[0]!.attributes;
  const merged: Attribute[] = [];
  function add(name: string): void {
    const lines = lists!.get(name)!;
    if (lines.length > 0) for (const attribute of mergeValues(name, lines)) merged.push(attribute);
    lines.length = 0;
  }
  for (const attribute of rows[0]!.attributes) {
    if (lists.has(attribute.rule.name)) add(attribute.rule.name);
    else merged.push(attribute);
  }
  for (const name of lists.keys()) add(name);
  return merged;
}

const hasOpenEnd = (row: Row): boolean => (row.mark('start_range') ?? row.mark('end_range')) !== undefined;

/** The qualifiers that the attributes of a feature's lines stand for. */
export function qualifiersOf(rows: readonly Row[]): Qualifier[] {
  const attributes = rows.length === 1 ? rows[0]!.attributes : mergeLines(rows);
  return rows[0]!.isExact ? exactQualifiers(tableOf(attributes)) : usualQualifiers(attributes, rows.some(hasOpenEnd));
}

/** The same, for lines of another program that have no open ends. */
export const tidyQualifiers = (lines: readonly Line[]): Qualifier[] =>
  usualQualifiers(lines.length === 1 ? lines[0]!.attributes : mergeLines(lines), false);

export function lacks(qualifiers: readonly Qualifier[], name: string): boolean {
  for (const qualifier of qualifiers) if (qualifier[0] === name) return false;
  return true;
}

export function addMissing(qualifiers: Qualifier[], implied: readonly Qualifier[]): void {
  for (const qualifier of implied) if (lacks(qualifiers, qualifier[0])) qualifiers.push(qualifier);
}
