import type { Page, PageRequest } from '../protocol.js';

/** A test for text that holds every word of the query. */
export function matcher(query: string = ''): (text: () => string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = words.length > 0 ? text().toLowerCase() : '';
    return words.every((word) => lower.includes(word));
  };
}

/** One page of the entries that match. Only those on the page are made into rows. */
export function pageOf<T, Row>(
  entries: readonly T[],
  { offset, size, query }: PageRequest,
  textOf: (entry: T) => string,
  toRow: (entry: T) => Row,
): Page<Row> {
  const matches = matcher(query);
  const found = entries.filter((entry) => matches(() => textOf(entry)));
  return { rows: found.slice(offset, offset + size).map(toRow), total: found.length };
}
