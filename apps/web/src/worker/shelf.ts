import { SeqError } from '@seq/core';
import type { Page, PageRequest, Source } from '../protocol.js';
import { type BatchView, type ItemRow, viewBatch } from './batch-view.js';
import { type Item, openInput } from './input.js';
import { matcher } from './lists.js';

const MOST_ROWS = 5000;
const MOST_ITEMS = 1000;
/** Roughly in bytes. The item that was asked for is kept whatever its size. */
const MOST_WEIGHT = 50_000_000;
const FEATURE_WEIGHT = 1000;

/** Rows of the list from `start` on, among those that match `query`. */
interface Listing {
  readonly query: string;
  readonly start: number;
  readonly rows: ItemRow[];
  total: number;
}

// A piece of a string keeps the whole alive, and the whole may be a chromosome.
const detached = (row: ItemRow): ItemRow => structuredClone(row);

/** Keeps a bounded stretch of a file's list and of its items. Anything else is found by reading the file again. */
export class Shelf {
  private listing?: Listing;
  private items: Item[] = [];
  private firstItem: number = 0;
  private weight: number = 0;
  /** How many items the file has, once a pass has reached its end. */
  private count?: number;

  constructor(private readonly source: Source) {}

  /** Takes what there is room for from each batch of the first pass. */
  stock(batch: BatchView): void {
    const listing = (this.listing ??= { query: '', start: 0, rows: [], total: 0 });
    for (let at = 0; at < batch.count && listing.rows.length < MOST_ROWS; at++)
      listing.rows.push(detached({ ...batch.row(at), index: listing.total + at }));
    this.keepItems(batch, listing.total);
    this.count = listing.total += batch.count;
  }

  async rows({ offset, size, query = '' }: PageRequest): Promise<Page<ItemRow>> {
    const covers = ({ start, rows, total }: Listing): boolean =>
      start <= offset && Math.min(total, offset + size) <= start + rows.length;
    if (this.listing?.query !== query || !covers(this.listing))
      this.listing = await this.list(query, Math.max(0, offset - MOST_ROWS / 2));
    const { start, rows, total } = this.listing;
    return { rows: rows.slice(offset - start, offset - start + size), total };
  }

  async item(index: number): Promise<Item> {
    if (!this.items[index - this.firstItem]) {
      [this.items, this.firstItem, this.weight] = [[], index, 0];
      await this.pass('Reading', (batch, first) => this.keepItems(batch, first));
    }
    const item = this.items[index - this.firstItem];
    if (item) return item;
    throw new SeqError('not-found', `there is no record number ${index + 1}`, { source: this.source.file.name });
  }

  /** Returns whether there is room for more. */
  private keepItems(batch: BatchView, first: number): boolean {
    const hasRoom = (): boolean => this.items.length < MOST_ITEMS && this.weight < MOST_WEIGHT;
    for (let at; hasRoom() && (at = this.firstItem + this.items.length - first) < batch.count;) {
      const item = batch.item(at);
      this.items.push(item);
      this.weight +=
        'rows' in item ? item.columnCount * item.rows.length : item.residues.length + item.features.length * FEATURE_WEIGHT;
    }
    return hasRoom();
  }

  private async list(query: string, start: number): Promise<Listing> {
    const listing: Listing = { query, start, rows: [], total: 0 };
    const matches = matcher(query);
    const knownTotal = query ? undefined : this.count;
    await this.pass(query ? 'Searching' : 'Reading', (batch, first) => {
      for (let at = 0; at < batch.count; at++) {
        if (!matches(() => textOf(batch.row(at)))) continue;
        if (listing.total++ >= start && listing.rows.length < MOST_ROWS)
          listing.rows.push(detached({ ...batch.row(at), index: first + at }));
      }
      return knownTotal === undefined || listing.rows.length < MOST_ROWS;
    });
    listing.total = knownTotal ?? listing.total;
    return listing;
  }

  /** Goes through the file for as long as `visit` returns true. */
  private async pass(verb: string, visit: (batch: BatchView, first: number) => boolean): Promise<void> {
    const { reader } = await openInput(this.source, verb);
    let first = 0;
    for await (const batch of reader.batches()) {
      const view = viewBatch(batch);
      if (!visit(view, first)) return;
      first += view.count;
    }
    this.count = first;
  }
}

const textOf = ({ id, description }: Omit<ItemRow, 'index'>): string => `${id} ${description}`;
