import { groupBy, grouped } from '@seq/core/toolkit';
import { box, element, escapeText, path, round } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, MONOSPACE, textWidth } from '../svg/text.js';
import { BASE_COLOURS } from './channels.js';
import type { Row } from './rows.js';

export const BAR_HEIGHT = 24;
export const TOP_SCORE = 60;
export const GOOD_SCORE = 20;

export function drawLetters(residues: string, { calls }: Row, left: number, y: number): string {
  const groups = groupBy(calls, ({ position }) => BASE_COLOURS[residues[position - 1]!.toUpperCase()] ?? COLOURS.purple);
  const texts = [...groups].map(([fill, members]) => {
    const x = members.map((call) => round(left + call.x)).join(' ');
    const letters = members.map(({ position }) => residues[position - 1]).join('');
    return element(
      'text',
      { x, y, fill, 'font-size': 13, 'font-weight': 'bold', 'font-family': MONOSPACE, 'text-anchor': 'middle' },
      escapeText(letters),
    );
  });
  return texts.join('');
}

export function drawPositions({ calls }: Row, left: number, y: number): string {
  let free = -Infinity;
  const numbers = calls
    .filter(({ position }) => position % 10 === 0)
    .map(({ position, x }) => {
      const text = grouped(position);
      if (x - textWidth(text, 10) / 2 < free) return '';
      free = x + textWidth(text, 10) / 2 + 3;
      return label(text, left + x, y, { size: 10, anchor: 'middle', muted: true });
    });
  return numbers.join('');
}

export function drawBars(quality: Uint8Array, { calls }: Row, left: number, bottom: number): string {
  const groups = groupBy(calls, ({ position }) => (quality[position - 1]! >= GOOD_SCORE ? COLOURS.grey : COLOURS.orange));
  const bar = ({ position, x }: Row['calls'][number]): string => {
    const height = round(Math.max(1, BAR_HEIGHT * Math.min(1, quality[position - 1]! / TOP_SCORE)));
    return box(left + x - 4, bottom - height, 8, height);
  };
  return [...groups].map(([fill, members]) => path(members.map(bar).join(''), { fill })).join('');
}
