import { Alignment, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { itemsOf } from '../batches.js';
import type { Input } from '../input/open.js';

export type Item = SeqRecord | Alignment;

export interface Selection {
  readonly items: readonly Item[];
  readonly hasMore: boolean;
}

function isNamed(item: Item, name: string): boolean {
  if ('rows' in item) return item.id === name;
  return [item.id, item.accession, `${item.accession}.${item.annotations.version}`].includes(name);
}

/** The item with this id or accession, or else with this number. */
export async function findItem(input: Input, name: string): Promise<Selection> {
  let [count, numbered]: [number, Item | undefined] = [0, undefined];
  for await (const item of itemsOf(input) as AsyncIterable<Item>) {
    if (isNamed(item, name)) return { items: [item], hasMore: false };
    if (String(++count) === name) numbered = item;
  }
  if (numbered) return { items: [numbered], hasMore: false };
  throw new SeqError('not-found', `no record has the id or number ${quote(name)}; there are ${count}`, { source: input.path });
}

/** The first items. Bare records of one length, with gaps among the first of them, are an alignment saved as FASTA or PIR. */
export async function firstItems(input: Input, most: number): Promise<Selection> {
  const items: Item[] = [];
  let [mayAlign, hasGaps] = [true, false];
  for await (const item of itemsOf(input) as AsyncIterable<Item>) {
    items.push(item);
    const row = 'rows' in item || item.features.length > 0 || item.quality || item.trace ? undefined : item;
    mayAlign &&= row !== undefined && row.residues !== '' && row.length === (items[0] as SeqRecord).length;
    hasGaps ||= mayAlign && /[-.~]/.test(row!.residues);
    if (items.length > most && !(mayAlign && (hasGaps || items.length < 100))) break;
  }
  if (mayAlign && hasGaps && items.length > 1) return { items: [Alignment.fromRecords(items as SeqRecord[])], hasMore: false };
  return { items: items.slice(0, most), hasMore: items.length > most };
}
