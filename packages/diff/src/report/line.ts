import { grouped, shortened } from './words.js';

export type Tone = 'plain' | 'quiet' | 'strong' | 'lost' | 'gained' | 'changed';

/** Text whose parts the terminal and the page each colour in their own way. */
export type Line = readonly (string | readonly [tone: Tone, text: string])[];

export const plainText = (line: Line): string => line.map((part) => (typeof part === 'string' ? part : part[1])).join('');

export const joined = (lines: readonly Line[], separator: string): Line =>
  lines.flatMap((line, index) => (index > 0 ? [separator, ...line] : line));

const CONTEXT = 20;

/** Two texts without the start and the end that they share, but for a few words. */
function differingParts(older: string, newer: string): [string, string] {
  const most = Math.min(older.length, newer.length);
  let [head, tail] = [0, 0];
  while (head < most && older[head] === newer[head]) head++;
  while (tail < most - head && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;
  const start = head > 1.5 * CONTEXT ? head - CONTEXT + older.slice(head - CONTEXT, head).indexOf(' ') + 1 : 0;
  const kept = older.slice(older.length - tail, older.length - tail + CONTEXT);
  const cut = tail > 1.5 * CONTEXT ? tail - (kept.includes(' ') ? kept.lastIndexOf(' ') : CONTEXT) : 0;
  const part = (text: string): string => `${start ? '…' : ''}${text.slice(start, text.length - cut)}${cut ? '…' : ''}`;
  return [part(older), part(newer)];
}

/** "old → new", with each side cut down to about `room` characters around the difference. */
export function fromTo(older: string, newer: string, room: number = Infinity): Line {
  const [a, b] = older.length + newer.length > room ? differingParts(older, newer) : [older, newer];
  return [['lost', shortened(a, room)], ' → ', ['gained', shortened(b, room)]];
}

/** The values that went and came under one name: one for another on a line, or else a line for each. */
export function valueLines(
  label: string,
  lost: readonly string[],
  gained: readonly string[],
  room: number,
  most: number,
): Line[] {
  if (lost.length === 1 && gained.length === 1) return [[`${label}: `, ...fromTo(lost[0]!, gained[0]!, room)]];
  const side = (tone: Tone, verb: string, values: readonly string[]): Line[] => {
    const shown = values.length > most + 1 ? values.slice(0, most) : values;
    const lines = shown.map((value): Line => [`${label} ${verb}${value && ': '}`, [tone, shortened(value, room)]]);
    return shown === values ? lines : [...lines, [['quiet', `${label}: ${grouped(values.length - most)} more ${verb}`]]];
  };
  return [...side('lost', 'removed', lost), ...side('gained', 'added', gained)];
}
