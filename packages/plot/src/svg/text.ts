import { type Attributes, element, escapeText, visible } from './markup.js';

// The advance of each ASCII character from the space on, in hundredths of an em, in Arial and the fonts that share its metrics.
const ADVANCES = [
  28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
  102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
  33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];
const LONGEST_TEXT = 400;

export const FONT_SIZE = 12;
export const MONOSPACE = 'Menlo, Consolas, DejaVu Sans Mono, Liberation Mono, monospace';

/** How wide text will be, erring on the wide side: there is no DOM to ask. */
export function textWidth(text: string, size: number = FONT_SIZE): number {
  let width = 0;
  for (const char of text) {
    const code = char.codePointAt(0)!;
    width += ADVANCES[code - 32] ?? (code < 0x2000 || '–−'.includes(char) ? 80 : code > 0xffff ? 130 : 100);
  }
  return (width * size * 1.03) / 100;
}

/** Text on one line, cut with an ellipsis to fit a width. */
export function fitText(text: string, width: number, size: number = FONT_SIZE): string {
  const line = visible(text.slice(0, LONGEST_TEXT).replace(/\s+/g, ' ').trim());
  if (textWidth(line, size) <= width) return line;
  let kept = '';
  let room = width - textWidth('…', size);
  for (const char of line) {
    if ((room -= textWidth(char, size)) < 0) break;
    kept += char;
  }
  return `${kept.trimEnd()}…`;
}

export interface TextStyle {
  readonly size?: number;
  readonly anchor?: 'middle' | 'end';
  readonly muted?: boolean;
  readonly bold?: boolean;
}

/** A line of text whose middle is at height `y`. */
export function label(text: string, x: number, y: number, style: TextStyle = {}, more: Attributes = {}): string {
  const { size = FONT_SIZE, anchor, muted, bold } = style;
  const attributes = {
    x,
    y: y + size * 0.35,
    'font-size': size === FONT_SIZE ? undefined : size,
    'font-weight': bold ? 'bold' : undefined,
    'text-anchor': anchor,
    'fill-opacity': muted ? '.72' : undefined,
  };
  return text && element('text', { ...attributes, ...more }, escapeText(text));
}

/** A name if it fits whole, or else as much as fits of its short form. */
export function fitName(
  { name, shortName = name }: { readonly name: string; readonly shortName?: string },
  width: number,
  size: number = FONT_SIZE,
): string {
  const whole = fitText(name, width, size);
  return whole.endsWith('…') ? fitText(shortName, width, size) : whole;
}
