// From attributes to qualifiers.
import type { Qualifier } from '@seq/core';
import type { Attributes } from './row.js';
import { isControl, isFlag, isLink, qualifierName } from './vocabulary.js';

/** The `Name` that is written for a feature with none of its own, so that browsers have a label. */
export function displayName(attributes: Attributes): string | undefined {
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
function followList(attributes: Attributes, taken: Map<string, number>): Qualifier[] {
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
function exactQualifiers(attributes: Attributes): Qualifier[] {
  const taken = new Map<string, number>();
  const qualifiers = followList(attributes, taken);
  for (const [attribute, values] of attributes) {
    if (isLink(attribute) || isControl(attribute)) continue;
    if (attribute === 'Name' && values.length === 1 && values[0] === displayName(attributes)) continue;
    for (let at = taken.get(attribute) ?? 0; at < values.length; at++) qualifiers.push(exactQualifier(attribute, values[at]!));
  }
  return qualifiers;
}

function usualQualifiers(attributes: Attributes): Qualifier[] {
  const qualifiers: Qualifier[] = [];
  const hasOpenEnd = attributes.has('start_range') || attributes.has('end_range');
  for (const [attribute, values] of attributes) {
    if (isControl(attribute)) continue;
    const name = qualifierName(attribute, false);
    for (const value of values) {
      if (name === 'partial' && (hasOpenEnd || /^[01]{2}$/.test(value))) continue;
      if (name === 'exception' && /^(trans-splicing|ribosomal slippage)$/.test(value))
        qualifiers.push([value.replace(/[- ]/, '_'), null]);
      else if (!isFlag(name) || !/^(true|false|1|0|_no_value|)$/i.test(value)) qualifiers.push([name, value]);
      else if (!/^(false|0)$/i.test(value)) qualifiers.push([name, null]);
    }
  }
  return qualifiers;
}

/** The qualifiers that attributes stand for. */
export const qualifiersOf = (attributes: Attributes, isExact: boolean): Qualifier[] =>
  isExact ? exactQualifiers(attributes) : usualQualifiers(attributes);

/** The attributes of a feature of several lines: what they share once, and what differs in the order of the lines. */
export function mergeAttributes(lines: readonly Attributes[]): Attributes {
  if (lines.length === 1) return lines[0]!;
  const gathered = new Map<string, (readonly string[])[]>();
  for (const attributes of lines) {
    for (const [name, values] of attributes) {
      if (!gathered.has(name)) gathered.set(name, []);
      gathered.get(name)!.push(values);
    }
  }
  const merged: Attributes = new Map();
  for (const [name, lists] of gathered) {
    const first = lists[0]!;
    const isShared = lists.every((values) => values.length === first.length && values.every((value, at) => value === first[at]));
    const isName = name === 'ID' || name === 'Name';
    if (isShared || isName) merged.set(name, first);
    else merged.set(name, isPerLine(name) ? lists.flat() : [...new Set(lists.flat())]);
    // A feature has one of each, so the pieces' own go under another name.
    if (isName && !isShared) merged.set(name === 'ID' ? 'part_id' : 'part_name', lists.flat());
  }
  return merged;
}

/** Whether an attribute describes one line of a feature and not the whole. */
export const isPerLine = (name: string): boolean => /^(score|Target|Gap|part_id|part_name)$/.test(name);
