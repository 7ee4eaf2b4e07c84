import type { FormatEntry } from '../protocol.js';
import { h } from './dom.js';

export const KIND_NAMES = { sequence: 'Sequences and traces', alignment: 'Alignments' } as const;

/** A menu's options, by kind and then by name. */
export function formatGroups(
  entries: readonly FormatEntry[],
  firstKind: FormatEntry['kind'],
  valueOf: (entry: FormatEntry) => string,
): HTMLElement[] {
  const kinds = firstKind === 'sequence' ? (['sequence', 'alignment'] as const) : (['alignment', 'sequence'] as const);
  return kinds.map((kind) => {
    const sorted = entries.filter((entry) => entry.kind === kind).sort((a, b) => a.name.localeCompare(b.name));
    const options = sorted.map((entry) => h('option', { value: valueOf(entry), title: entry.title }, [entry.name]));
    return h('optgroup', { label: KIND_NAMES[kind] }, options);
  });
}
