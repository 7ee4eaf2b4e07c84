import { grouped, plural } from '@seq/core/toolkit';
import type { Problem, Warnings } from '../protocol.js';
import { type Child, h, span } from './dom.js';
import { pagedList } from './paged-list.js';
import { excerptOf } from './problems.js';

function warningRow(problem: Problem, namesFile: boolean): HTMLElement {
  const { line, offset, record, reason, message, code, isSkipped } = problem;
  const place = [line !== undefined && `Line ${grouped(line)}`, offset !== undefined && `Byte ${grouped(offset)}`, record];
  const start = namesFile ? '' : place.filter(Boolean).join(', ');
  return h('li', {}, [
    h('p', {}, [
      isSkipped && span('status lost', 'skipped'),
      start && h('strong', {}, [`${start}: `]),
      `${namesFile ? message : reason} `,
      span('code', code),
    ]),
    excerptOf(problem),
  ]);
}

export function warningsCard({ first, count }: Warnings, { namesFile = false, isOpen = count <= 3 } = {}): Child {
  if (count === 0) return undefined;
  const list = pagedList({
    name: 'warnings',
    size: 10,
    load: async ({ offset, size }) => ({ rows: first.slice(offset, offset + size), total: first.length }),
    render: (rows) =>
      h(
        'ul',
        {},
        rows.map((problem) => warningRow(problem, namesFile)),
      ),
  });
  const skipped = first.some(({ isSkipped }) => isSkipped) ? ', with records skipped' : '';
  return h('details', { className: 'card warnings', open: isOpen }, [
    h('summary', {}, [h('h2', {}, [plural(count, 'warning') + skipped])]),
    list.element,
    count > first.length && h('p', { className: 'quiet small' }, [`Only the first ${grouped(first.length)} are listed.`]),
  ]);
}
