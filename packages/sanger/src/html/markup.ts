import { printable } from '@seq/core/toolkit';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The width of every picture. */
export const WIDTH = 1040;

/** Okabe and Ito's colours for the colour-blind, as in `@seq/plot`. */
export const COLOURS = {
  good: '#009e73',
  bad: '#d55e00',
  unsure: '#e69f00',
  forward: '#2680cf',
  reverse: '#cc79a7',
  grey: '#a3abb5',
};

export const escaped = (text: string): string => printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

export const tenths = (value: number): number => Math.round(value * 10) / 10;

/** An element. Attributes are escaped here; `content` is markup. */
export function tag(name: string, attributes: Attributes, content: string = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? tenths(value) : escaped(value)}"`,
  );
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export const text = (content: string, x: number, y: number, more: Attributes = {}): string =>
  tag('text', { x, y, ...more }, escaped(content));

/** A name cut to fit beside a picture. Names of reads often differ only at their ends, so it is cut in the middle. */
export const shortName = (name: string): string => (name.length > 23 ? `${name.slice(0, 10)}…${name.slice(-12)}` : name);

export function svg(height: number, label: string, content: readonly string[]): string {
  const frame = { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}`, fill: 'currentColor', 'font-size': 12 };
  return tag('svg', { role: 'img', 'aria-label': label, ...frame }, content.join('\n'));
}
