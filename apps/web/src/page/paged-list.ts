import { grouped } from '@seq/core/toolkit';
import type { Page, PageRequest } from '../protocol.js';
import { button, fill, h, span } from './dom.js';
import { show } from './problems.js';

const TYPING_MILLISECONDS = 200;

interface ListOptions<Row> {
  /** What the rows are, in the plural. */
  readonly name: string;
  readonly size: number;
  /** The words in the search box. Without them, there is none. */
  readonly search?: string;
  load(request: PageRequest): Promise<Page<Row>>;
  render(rows: readonly Row[]): Node;
}

export interface PagedList {
  readonly element: HTMLElement;
  /** Loads the first page again. */
  reset(): void;
  /** Clears the search, and turns to the page that holds the entry with this index. */
  reach(index: number): Promise<void>;
}

/** A list that holds one page at a time. Its controls stay in place between pages, so the keyboard keeps its focus. */
export function pagedList<Row>({ name, size, search, load, render }: ListOptions<Row>): PagedList {
  let [page, lastPage, query] = [1, 1, ''];
  const body = h('div', { className: 'rows' });
  const range = span('quiet range', '');
  const pageCount = span('quiet', '');
  const number = h('input', {
    type: 'number',
    min: '1',
    ariaLabel: `Page of ${name}`,
    onchange: () => void turnTo(Number(number.value)),
  });
  const previous = Object.assign(
    button('‹', () => turnTo(page - 1)),
    { ariaLabel: `Previous ${name}` },
  );
  const next = Object.assign(
    button('›', () => turnTo(page + 1)),
    { ariaLabel: `Next ${name}` },
  );
  const pager = h('div', { className: 'pager', hidden: true }, [range, previous, number, pageCount, next]);
  range.ariaLive = 'polite';

  function turnTo(wanted: number, most: number = lastPage): Promise<void> {
    page = Math.min(most, Math.max(1, Math.trunc(wanted) || 1));
    number.value = String(page);
    const offset = (page - 1) * size;
    return show(body, async () => {
      const { rows, total } = await load({ offset, size, query });
      lastPage = Math.max(1, Math.ceil(total / size));
      pager.hidden = lastPage === 1;
      number.max = String(lastPage);
      previous.ariaDisabled = String(page === 1);
      next.ariaDisabled = String(page === lastPage);
      fill(range, [`${grouped(offset + 1)}–${grouped(offset + rows.length)} of ${grouped(total)} ${name}`]);
      fill(pageCount, [`/ ${grouped(lastPage)}`]);
      return [total > 0 ? render(rows) : h('p', { className: 'quiet' }, [`No ${name} to list.`])];
    });
  }

  let typing: ReturnType<typeof setTimeout> | undefined;
  const box = h('input', { type: 'search', placeholder: search, ariaLabel: search, spellcheck: false });
  box.oninput = () => {
    clearTimeout(typing);
    typing = setTimeout(() => {
      query = box.value.trim();
      // By now the page may have moved on to another file.
      if (box.isConnected) void turnTo(1);
    }, TYPING_MILLISECONDS);
  };

  function reach(index: number): Promise<void> {
    clearTimeout(typing);
    query = box.value = '';
    return turnTo(Math.floor(index / size) + 1, Infinity);
  }

  void turnTo(1);
  return { element: h('div', { className: 'list' }, [!!search && box, body, pager]), reset: () => void turnTo(1), reach };
}
