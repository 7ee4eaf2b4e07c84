import type { Look } from '../protocol.js';
import { h } from './dom.js';
import { show } from './problems.js';

/** The least that @seq/plot draws. A narrower picture is scaled down. */
const LEAST_WIDTH = 480;
const RESIZE_MILLISECONDS = 150;
const darkness = matchMedia('(prefers-color-scheme: dark)');

export interface Figure {
  readonly element: HTMLElement;
  redraw(): Promise<void>;
}

function parseSvg(text: string): Node {
  return document.adoptNode(new DOMParser().parseFromString(text, 'image/svg+xml').documentElement);
}

/** A picture that is drawn for its box's width and the page's colours, and again when either changes. */
export function figure(draw: (look: Required<Look>) => Promise<string>, onDrawn?: () => void): Figure {
  const element = h('div', { className: 'figure', tabIndex: -1, role: 'group', ariaLabel: 'Picture' });
  let drawnWidth = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const width = (): number => Math.max(LEAST_WIDTH, element.offsetWidth);

  async function redraw(): Promise<void> {
    if (!element.isConnected) {
      observer.disconnect();
      return darkness.removeEventListener('change', redraw);
    }
    // A fixed theme needs no <style> element, which the page's policy would refuse.
    const look = { width: (drawnWidth = width()), theme: darkness.matches ? 'dark' : 'light' } as const;
    await show(element, async () => [parseSvg(await draw(look))]);
    onDrawn?.();
  }

  const observer = new ResizeObserver(() => {
    clearTimeout(timer);
    if (width() !== drawnWidth || !element.isConnected) timer = setTimeout(redraw, drawnWidth && RESIZE_MILLISECONDS);
  });
  observer.observe(element);
  darkness.addEventListener('change', redraw);
  return { element, redraw };
}
