import { Feature, SeqRecord } from '@seq/core';
import { expect } from 'vitest';
import { textWidth } from '../src/svg/text.js';

export const feature = (type: string, location: string, label?: string) =>
  new Feature({ type, location, qualifiers: label === undefined ? [] : [['label', label]] });

export const record = (length: number, features: Feature[], more = {}) =>
  new SeqRecord({ id: 'made-up', residues: '', alphabet: 'dna', length, features, ...more });

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const unescaped = (text: string) => text.replace(/&(\w+|#39);/g, (_, name: keyof typeof ENTITIES) => ENTITIES[name]);

/** Each element of one name, with its attributes and the text that it starts with. */
export function elements(svg: string, name: string): Record<string, string>[] {
  return [...svg.matchAll(new RegExp(`<${name}((?: [\\w-]+="[^"]*")*)/?>([^<]*)`, 'g'))].map(([, attributes, text]) => ({
    ...Object.fromEntries([...attributes!.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
    text: unescaped(text!),
  }));
}

export const texts = (svg: string) => elements(svg, 'text').map(({ text }) => text!);

/** The path data of the feature whose tooltip holds `name`, for each of its arrows. */
export const shapesOf = (svg: string, name: string) =>
  svg
    .split(/<g[^>]*><title>/)
    .slice(1)
    .filter((group) => group.split('<')[0]!.includes(name))
    .map((group) => elements(group.split('</g>')[0]!, 'path').at(-1)!.d!);

type Corners = number[][];

function cornersOf({ x, y, text, transform, ...style }: Record<string, string>): Corners {
  const size = Number(style['font-size'] ?? 12);
  const width = textWidth(text!, size) * (style['font-weight'] ? 1.06 : 1);
  const left = Number(x) - width * ({ middle: 0.5, end: 1 }[style['text-anchor'] as 'end'] ?? 0);
  const [top, bottom] = [Number(y) - 0.75 * size, Number(y) + 0.2 * size];
  const [degrees = 0, cx = 0, cy = 0] = transform?.match(/-?[\d.]+/g)!.map(Number) ?? [];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const corners = [
    [left, top],
    [left + width, top],
    [left + width, bottom],
    [left, bottom],
  ];
  return corners.map(([px, py]) => [cx + (px! - cx) * cos - (py! - cy) * sin, cy + (px! - cx) * sin + (py! - cy) * cos]);
}

/** Two rectangles are apart if the direction of one of their sides separates them. */
const areApart = (a: Corners, b: Corners) =>
  [a, b].some((box) =>
    [1, 3].some((corner) => {
      const along = (points: Corners) =>
        points.map(([x, y]) => x! * (box[corner]![0]! - box[0]![0]!) + y! * (box[corner]![1]! - box[0]![1]!));
      return Math.max(...along(a)) <= Math.min(...along(b)) || Math.max(...along(b)) <= Math.min(...along(a));
    }),
  );

/** The labels that overlap another or leave the picture. Residues, which are placed letter by letter, are not labels. */
export function faults(svg: string): string[] {
  const { width, height } = elements(svg, 'svg')[0]!;
  const labels = elements(svg, 'text')
    .filter(({ x }) => !x!.includes(' '))
    .map((label) => ({ text: label.text, corners: cornersOf(label) }));
  const isOutside = (corners: Corners) =>
    corners.some(([x, y]) => !(x! >= 0 && x! <= Number(width) && y! >= 0 && y! <= Number(height)));
  return labels.flatMap(({ text, corners }, index) => [
    ...(isOutside(corners) ? [`${text} is outside`] : []),
    ...labels.slice(0, index).flatMap((other) => (areApart(corners, other.corners) ? [] : `${text} overlaps ${other.text}`)),
  ]);
}

export function expectSound(svg: string) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(faults(svg)).toEqual([]);
}
