import { DARK_NAMES, LIGHT_NAMES } from './colour-names.js';

const isAmong = (names: string, name: string): boolean => names.split(/\s/).includes(name);
const hex = (channels: readonly number[]): string => `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;

/**
 * A colour as `#rrggbb` or a CSS name, or nothing if the text is no colour. It also reads `#rgb`, `rgb(1, 2, 3)`, and Tk's
 * `steel blue`, `gray50` and `green3`, which ApE writes. Nothing else passes, so a file cannot put a URL in a picture.
 */
export function readColour(text: string): string | undefined {
  const colour = text.toLowerCase().replace(/\s/g, '');
  if (/^#[\da-f]{6}$/.test(colour)) return colour;
  if (/^#[\da-f]{3}$/.test(colour)) return colour.replace(/\w/g, '$&$&');
  const channels = /^(?:rgb\()?(\d{1,3})[, ] ?(\d{1,3})[, ] ?(\d{1,3})\)?$/i.exec(text.trim())?.slice(1).map(Number);
  if (channels) return channels.every((value) => value < 256) ? hex(channels) : undefined;
  const grey = /^gr[ae]y(\d\d?|100)$/.exec(colour);
  if (grey) return hex(Array<number>(3).fill(Math.round(Number(grey[1]) * 2.55)));
  const name = colour.replace(/[1-4]$/, '');
  return name && (isAmong(LIGHT_NAMES, name) || isAmong(DARK_NAMES, name)) ? name : undefined;
}

/** How bright a colour looks, from 0 to 1, as WCAG defines it. */
function luminance(colour: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => ((parseInt(colour.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** Black or white, whichever is easier to read on a colour. */
export function inkOn(colour: string): string {
  const isDark = colour.startsWith('#') ? luminance(colour) < 0.179 : isAmong(DARK_NAMES, colour);
  return isDark ? '#ffffff' : '#000000';
}
