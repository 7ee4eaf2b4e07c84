import type { Fact } from '../protocol.js';
import { printableLines } from '../words.js';

export type Child = Node | string | false | undefined;

/** Strings become text nodes, never markup: this is the only way that a file's words reach the page. */
const nodes = (children: readonly Child[]): (Node | string)[] =>
  children.flatMap((child) => (typeof child === 'string' ? printableLines(child) : child || []));

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, children);
  return element;
}

export function fill(element: Element, children: readonly Child[]): void {
  const fragment = document.createDocumentFragment();
  for (const node of nodes(children)) fragment.append(node);
  element.replaceChildren(fragment);
}

export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

export const span = (className: string, text: string): HTMLElement => h('span', { className }, [text]);

export const button = (label: string, onclick: () => unknown, className: string = ''): HTMLButtonElement =>
  h('button', { type: 'button', className, onclick: () => void onclick() }, [label]);

/** A menu of values and their labels. */
export const menuOf = (labels: Readonly<Record<string, string>>, onchange?: () => unknown): HTMLSelectElement =>
  h(
    'select',
    { onchange: onchange && (() => void onchange()) },
    Object.entries(labels).map(([value, label]) => h('option', { value }, [label])),
  );

/** An SVG element. As in `h`, strings become text. */
export function svg(
  tag: string,
  attributes: Readonly<Record<string, string | number>> = {},
  children: readonly Child[] = [],
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  if (children.length > 0) fill(element, children);
  return element;
}

export const labelled = (label: string, control: HTMLElement): HTMLElement =>
  h('label', { className: 'field' }, [span('', label), control]);

export const fields = (facts: readonly Fact[]): HTMLElement[] =>
  facts.flatMap(([label, value]) => [h('dt', {}, [label]), h('dd', {}, [value])]);

/** A section that starts closed, and builds its content when first opened. */
export function folded(title: string, build: () => Node): HTMLDetailsElement {
  const details = h('details', { className: 'card' }, [h('summary', {}, [h('h2', {}, [title])])]);
  details.addEventListener('toggle', () => details.append(build()), { once: true });
  return details;
}

export function table(className: string, headings: readonly string[], rows: readonly Child[]): HTMLElement {
  const cells = headings.map((heading) => h('th', { scope: 'col' }, [heading]));
  return h('table', { className }, [h('thead', {}, [h('tr', {}, cells)]), h('tbody', {}, rows)]);
}

export const cell = (...children: Child[]): HTMLElement => h('td', {}, children);

/** Says something to a screen reader. */
export const announce = (text: string): void => fill(byId('announcer'), [text]);

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: name }).click();
  // Some browsers start reading only after they have asked where to save.
  setTimeout(() => URL.revokeObjectURL(href), 300_000);
}
