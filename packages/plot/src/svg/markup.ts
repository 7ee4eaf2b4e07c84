export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Spells out what XML forbids, and what would reorder the text around it. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Text made safe as the content or an attribute of SVG or HTML. */
export const escapeText = (text: string): string => visible(text).replace(/[&<>"']/g, (char) => ENTITIES[char]!);

/** A tenth of a pixel is as fine as anyone sees. */
export const round = (value: number): number => Math.round(value * 10) / 10;

/** An element. Attributes are escaped here; `content` is markup. */
export function element(name: string, attributes: Attributes, content: string = ''): string {
  let open = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) open += ` ${key}="${typeof value === 'number' ? round(value) : escapeText(value)}"`;
  }
  return content ? `<${open}>${content}</${name}>` : `<${open}/>`;
}

export const path = (d: string, attributes: Attributes): string => (d ? element('path', { d, ...attributes }) : '');

/** A thin line in the colour of the text. */
export const rule = (d: string, opacity: string = '.45', width: number = 1): string =>
  path(d, { fill: 'none', stroke: 'currentColor', 'stroke-opacity': opacity, 'stroke-width': width });

/** Markup with a tooltip. */
export const withTooltip = (tooltip: string, content: string, attributes: Attributes = {}): string =>
  element('g', attributes, element('title', {}, escapeText(tooltip)) + content);

export type Point = readonly [x: number, y: number];

export const point = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

/** Path data for lines through the points. */
export const polyline = (points: readonly Point[]): string => `M${points.map(point).join('L')}`;

/** Path data for a rectangle. */
export const box = (x: number, y: number, width: number, height: number): string =>
  `M${point([x, y])}h${round(width)}v${round(height)}h${round(-width)}z`;
