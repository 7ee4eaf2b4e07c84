import type { Layout, ParseContext } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { cut, sameLines, wrap, type Wrapping } from '../wrap.js';

/** A header field as it was read: its key, and its lines without the key's columns. */
export interface Block {
  readonly key: string;
  readonly lines: string[];
  readonly line: number;
  /** Whether it belongs to the field before it, as a title does to its reference. */
  readonly isChild?: boolean;
}

/** Warns of a line that starts no field and is not laid out as the rest of one. */
export const warnOfLooseLine = (text: string, line: number, context: Pick<ParseContext, 'warn'>): void =>
  context.warn('suspicious', `read ${quote(text)} as part of the line before`, { line });

/** A header field as it is to be written. */
export interface Item {
  readonly key: string;
  /** The ways in which files spell its value, the usual one first. `\n` forces a break. */
  readonly spellings: readonly string[];
  readonly rule: Wrapping;
  readonly isChild?: boolean;
  /** Whether it only holds the place of a value, and so is left out where the file left it out. */
  readonly isFiller?: boolean;
}

/** How a header differed from what the writer would choose. */
export type HeaderHints = {
  /** The keys of the fields, in order. */
  readonly order?: readonly string[];
  /** By key and occurrence: the number of the spelling, then the length of each line. Empty for a field left out. */
  readonly lines?: Readonly<Record<string, readonly number[]>>;
};

/** EMBL's spacer line, which stands wherever the file had it. */
export const SPACER = 'XX';

/** A record's hints for one format. They may come from anywhere, so nothing about them is taken on trust. */
export const hintsOf = (layout: Layout | undefined, format: string): HeaderHints => (layout?.[format] ?? {}) as HeaderHints;

/** Fields under names such as `REFERENCE 2` and `REFERENCE 2 TITLE 1`. */
function byOccurrence<T extends { key: string; isChild?: boolean }>(fields: readonly T[]): Map<string, T> {
  const named = new Map<string, T>();
  const counts = new Map<string, number>();
  let parent = '';
  for (const field of fields) {
    const key = field.isChild ? `${parent} ${field.key}` : field.key;
    const id = `${key} ${counts.set(key, (counts.get(key) ?? 0) + 1).get(key)}`;
    if (!field.isChild) parent = id;
    named.set(id, field);
  }
  return named;
}

function wrapLines(text: string, rule: Wrapping): string[] {
  const lines = text.split('\n');
  return lines.every((line) => line.length <= rule.width) ? lines : lines.flatMap((line) => wrap(line, rule));
}

const topKeys = (fields: readonly (Block | Item)[]): string[] => fields.filter((field) => !field.isChild).map(({ key }) => key);

/** The items in the order that a hint gives, each with its children, if that order has a place for all that hold a value. */
function reorder(items: readonly Item[], order: unknown): Item[] | undefined {
  if (!Array.isArray(order) || order[0] !== items[0]!.key) return undefined;
  const groups: { key: string; items: Item[] }[] = [];
  for (const item of items) {
    if (item.isChild) groups.at(-1)!.items.push(item);
    else groups.push({ key: item.key, items: [item] });
  }
  const left = byOccurrence(groups);
  const spacer = left.get(`${SPACER} 1`)?.items ?? [];
  const ordered = [...byOccurrence(order.map((key) => ({ key: String(key) })))].flatMap(([id, { key }]) => {
    const group = left.get(id);
    left.delete(id);
    return key === SPACER ? spacer : (group?.items ?? []);
  });
  // The last field leads into the residues, so it cannot move.
  const fits = [...left.values()].every((group) => group.items.every((item) => item.isFiller)) && ordered.at(-1) === items.at(-1);
  return fits ? ordered : undefined;
}

/** The hints with which `layOut` gives back the blocks that `items` were read from, as far as hints can. */
export function findHints(blocks: readonly Block[], items: readonly Item[]): HeaderHints | undefined {
  const read = byOccurrence(blocks);
  const lines: Record<string, number[]> = {};
  for (const [id, { spellings, rule, isChild, isFiller }] of byOccurrence(items)) {
    const found = read.get(id)?.lines;
    if (!found && isChild && isFiller) lines[id] = [];
    if (!found) continue;
    if (sameLines(wrapLines(spellings[0]!, rule), found)) continue;
    const lengths = found.map((line) => line.length);
    const spelling = spellings.findIndex((text) => sameLines(cut(text, lengths, rule), found));
    if (spelling >= 0) lines[id] = [spelling, ...lengths];
  }
  const order = topKeys(blocks);
  const hints = {
    ...(!sameLines(order, topKeys(items)) && reorder(items, order) && { order }),
    ...(Object.keys(lines).length > 0 && { lines }),
  };
  return hints.order || hints.lines ? hints : undefined;
}

/** Each item's key and lines, following the hints that still fit. */
export function layOut(items: readonly Item[], hints: HeaderHints): { key: string; isChild?: boolean; lines: string[] }[] {
  const ids = new Map<Item, string>();
  if (hints.lines) for (const [id, item] of byOccurrence(items)) ids.set(item, id);
  const fields = [];
  for (const item of reorder(items, hints.order) ?? items) {
    const { key, isChild, spellings, rule } = item;
    const hint = hints.lines?.[ids.get(item)!];
    const [spelling, ...lengths] = Array.isArray(hint) ? hint : [0];
    if (spelling === undefined && item.isFiller && isChild) continue;
    const text = spellings.find((_, index) => index === spelling) ?? spellings[0]!;
    fields.push({ key, isChild, lines: cut(text, lengths, rule) ?? wrapLines(text, rule) });
  }
  return fields;
}
