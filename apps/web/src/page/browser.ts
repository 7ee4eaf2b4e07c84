import { grouped } from '@seq/core/toolkit';
import type { Page, PageRequest } from '../protocol.js';
import { type Child, h, span } from './dom.js';
import { pagedList } from './paged-list.js';
import { show } from './problems.js';

interface BrowserOptions<Row> {
  /** What the entries are, in the plural. */
  readonly name: string;
  readonly count: number;
  readonly first: number;
  load(request: PageRequest): Promise<Page<Row>>;
  describe(row: Row): readonly Child[];
  open(index: number): Promise<readonly Child[]>;
}

/** A list of records beside the chosen one. A single record needs no list. */
export function browser<Row extends { readonly index: number }>(options: BrowserOptions<Row>): HTMLElement {
  const { name, count, load, describe, open } = options;
  const chosen = h('div', { className: 'stack' });
  let current = options.first;
  void show(chosen, () => open(current));
  if (count === 1) return chosen;

  function entry(row: Row): HTMLElement {
    const onclick = (): void => {
      current = row.index;
      for (const other of list.element.querySelectorAll('li button')) other.ariaCurrent = String(other === choice);
      void show(chosen, () => open(row.index));
    };
    const choice = h('button', { type: 'button', ariaCurrent: String(row.index === current), onclick }, describe(row));
    return h('li', {}, [choice]);
  }

  const render = (rows: readonly Row[]): HTMLElement => h('ul', { className: 'choices' }, rows.map(entry));
  const list = pagedList({ name, size: 10, search: `Find ${name} by name`, load, render });
  const title = h('h2', {}, [`${name[0]!.toUpperCase()}${name.slice(1)} `, span('quiet', grouped(count))]);
  return h('div', { className: 'browser' }, [h('section', { className: 'card' }, [title, list.element]), chosen]);
}
