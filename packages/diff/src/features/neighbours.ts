import { addTo, countLeading } from '@seq/core/toolkit';
import type { Entry } from './entry.js';

/** How many parts to look at on either side. It keeps the search linear where thousands of features pile up. */
const REACH = 24;

/** Finds the features of a type that may overlap a given one. */
export class Neighbours {
  private readonly byType: Map<string, { start: number; end: number; entry: Entry }[]> = new Map();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries)
      for (const { start, end } of entry.span) addTo(this.byType, entry.feature.type, { start, end, entry });
    for (const parts of this.byType.values()) parts.sort((a, b) => a.start - b.start);
  }

  around({ feature, span }: Entry): Entry[] {
    const parts = this.byType.get(feature.type) ?? [];
    const found = new Set<Entry>();
    for (const { start, end } of span) {
      const middle = countLeading(parts, (part) => part.start < start);
      for (const part of parts.slice(Math.max(0, middle - REACH), middle + REACH)) {
        if (part.start <= end && part.end >= start && found.size < 2 * REACH) found.add(part.entry);
      }
    }
    return [...found];
  }
}
