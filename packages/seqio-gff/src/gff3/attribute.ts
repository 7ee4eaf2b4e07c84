// One value of column 9, with what it means. Lines that repeat a value share the object.
import type { Qualifier } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import { detached } from '../lists.js';
import { isControl, isFlag, qualifierName } from './vocabulary.js';

/** What an attribute's name means on a line of another program. */
export interface NameRule {
  readonly name: string;
  /** Absent if it says where a feature lies or how it was written. */
  readonly qualifier: string | undefined;
  readonly isFlag: boolean;
  /** `mark` stands for the rare names that the reader looks for. */
  readonly role: 'ID' | 'Parent' | 'gbkey' | 'mark' | 'none';
  /** The last list in which `byName` met it. */
  lastList: number;
  /** Its attributes whose value is one ASCII character, by that character's code. */
  readonly letters: (Attribute | undefined)[];
}

export interface Attribute {
  readonly rule: NameRule;
  readonly value: string;
  readonly qualifier: Qualifier | undefined;
}

/** Each name's values, in the order of the line. */
export type AttributeTable = Map<string, readonly string[]>;

const MAX_RULES = 10_000;
const MARK = /^(partial|exception|trans_splicing|Derives_from|transl_table)$/;
const rules = new Map<string, NameRule>();

export function ruleOf(given: string): NameRule {
  const known = rules.get(given);
  if (known) return known;
  if (rules.size >= MAX_RULES) rules.clear();
  const name = detached(given);
  const qualifier = isControl(name) ? undefined : qualifierName(name, false);
  const role = name === 'ID' || name === 'Parent' || name === 'gbkey' ? name : !qualifier || MARK.test(name) ? 'mark' : 'none';
  const rule: NameRule = {
    name,
    qualifier,
    isFlag: isFlag(qualifier ?? ''),
    role,
    lastList: 0,
    letters: new Array<undefined>(128).fill(undefined),
  };
  rules.set(name, rule);
  return rule;
}

/** The qualifier that a value stands for on a line of another program, if any. */
export function usualQualifier({ qualifier: name, isFlag, role }: NameRule, value: string): Qualifier | undefined {
  if (name === undefined || (role === 'Parent' && value === '')) return undefined;
  if (role === 'mark') {
    if (name === 'partial' && /^[01]{2}$/.test(value)) return undefined;
    if (name === 'exception' && /^(trans-splicing|ribosomal slippage)$/.test(value)) return [value.replace(/[- ]/, '_'), null];
  }
  if (!isFlag || !/^(true|false|1|0|_no_value|)$/i.test(value)) return [name, value];
  return /^(false|0)$/i.test(value) ? undefined : [name, null];
}

export const attributeWith = (rule: NameRule, value: string): Attribute => ({
  rule,
  value,
  qualifier: usualQualifier(rule, value),
});

export const attributeOf = (name: string, value: string): Attribute => attributeWith(ruleOf(name), value);

export function tableOf(attributes: readonly Attribute[]): AttributeTable {
  const table = new Map<string, string[]>();
  for (const { rule, value } of attributes) addTo(table, rule.name, value);
  return table;
}

let listCount = 0;

/** The attributes with the values of each name side by side, as they nearly always are already. */
export function byName(attributes: readonly Attribute[]): readonly Attribute[] {
  const list = ++listCount;
  let previous: NameRule | undefined;
  for (const { rule } of attributes) {
    if (rule.lastList === list && rule !== previous) {
      const lists = new Map<string, Attribute[]>();
      for (const attribute of attributes) addTo(lists, attribute.rule.name, attribute);
      return [...lists.values()].flat();
    }
    rule.lastList = list;
    previous = rule;
  }
  return attributes;
}
