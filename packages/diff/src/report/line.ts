import { grouped } from '@seq/core/toolkit';
import { shortened } from '../words.js';

/** `break` starts a new line, at the same indent. */
export type Tone = 'break' | 'plain' | 'quiet' | 'strong' | 'lost' | 'gained' | 'changed';

/** Text whose parts the terminal and the page each colour in their own way. */
export type Line = readonly (string | readonly [tone: Tone, text: string])[];

export const plainText = (line: Line): string => line.map((part) => (typeof part === 'string' ? part : part[1])).join('');

export const joined = (lines: readonly Line[], separator: string): Line =>
  lines.flatMap((line, index) => (index > 0 ? [separator, ...line] : line));

/** How much to show: characters of a value, and entries of a list. */
export interface Room {
  readonly text: number;
  readonly list: number;
}

/** One thing that a report lists. It is put into words only if it is shown. */
export interface Entry {
  /** Where there is no room for all, the heavier ones are shown. */
  readonly weight: number;
  line(): Line;
}

const CONTEXT = 20;
/** The most characters of values on one line. */
const WIDTH = 90;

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

/** The values that went and came under one name. Short ones share a line, and a long one that changed gets two. */
export function valueLines(label: string, lost: readonly string[], gained: readonly string[], room: Room): Line[] {
  const [olds, news] = [lost, gained].map((values) =>
    values.length > 1 && values.join(', ').length <= WIDTH ? [values.join(', ')] : values,
  );
  if (olds!.length === 1 && news!.length === 1) {
    const [before, arrow, after] = fromTo(olds![0]!, news![0]!, room.text);
    const isShort = plainText([before!, after!]).length <= WIDTH;
    return [[`${label}: `, before!, isShort ? arrow! : ['break', `${' '.repeat(label.length)}→ `], after!]];
  }
  const side = (tone: Tone, verb: string, values: readonly string[]): Line[] => {
    const shown = values.length > room.list + 1 ? values.slice(0, room.list) : values;
    const lines = shown.map((value): Line => [`${label} ${verb}${value && ': '}`, [tone, shortened(value, room.text)]]);
    return shown === values ? lines : [...lines, [['quiet', `${label} ${verb}: ${grouped(values.length - room.list)} more`]]];
  };
  return [...side('lost', 'removed', olds!), ...side('gained', 'added', news!)];
}
