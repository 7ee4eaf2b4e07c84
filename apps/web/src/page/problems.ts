import { grouped, plural } from '@seq/core/toolkit';
import type { Problem, Warnings } from '../protocol.js';
import { button, type Child, fill, h, span } from './dom.js';
import { Failure } from './engine.js';
import { pagedList } from './paged-list.js';

function excerptOf({ line, excerpt }: Problem): Child {
  return !!excerpt?.trim() && h('pre', { className: 'excerpt' }, [span('quiet', `${line}  `), excerpt]);
}

export function errorBox(problem: Problem, actions: readonly Child[] = []): HTMLElement {
  const isCancelled = problem.code === 'aborted';
  return h('div', { className: isCancelled ? 'note' : 'note error', role: 'alert' }, [
    h('p', {}, [problem.message, ' ', !isCancelled && span('code', problem.code)]),
    excerptOf(problem),
    actions.some(Boolean) && h('p', { className: 'buttons' }, actions),
  ]);
}

/** What to show for work that failed or was cancelled. Only cancelled work is worth another try as it stands. */
export function failureBox(error: unknown, retry?: () => unknown): HTMLElement {
  const problem = error instanceof Failure ? error.problem : { code: 'browser', message: String(error), reason: String(error) };
  return errorBox(problem, [retry && problem.code === 'aborted' && button('Try again', retry)]);
}

const latest = new WeakMap<Element, unknown>();

/** Fills a part of the page with what `build` makes, or with its failure. Of overlapping calls, the last wins. */
export async function show(element: HTMLElement, build: () => Promise<readonly Child[]>): Promise<void> {
  latest.set(element, build);
  element.ariaBusy = 'true';
  const children = await build().catch((error: unknown) => [failureBox(error, () => show(element, build))]);
  if (latest.get(element) !== build) return;
  fill(element, children);
  element.ariaBusy = null;
}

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
