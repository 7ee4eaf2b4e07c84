import type { Problem } from '../protocol.js';
import { button, type Child, fill, h, span } from './dom.js';
import { Failure } from './engine.js';

export function excerptOf({ line, excerpt }: Problem): Child {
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
