import { quote, SeqError } from '../error.js';
import type { Field } from '../model/annotations.js';

/** Stretches of columns, in rising order and apart. */
export type Runs = readonly (readonly [start: number, end: number])[];

export const NO_FIELDS: readonly Field[] = /* @__PURE__ */ Object.freeze([]);

const OPENERS = '<([{ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const CLOSERS = '>)]}abcdefghijklmnopqrstuvwxyz';

/** An RNA structure pairs columns by brackets, and by `A`…`a` for pseudoknots. A protein's has no brackets. */
const isPaired = ([name, text]: Field): boolean => /^SS(_cons)?$/.test(name) && /[<([{]/.test(text);

export const cut = (text: string, runs: Runs): string => runs.map(([start, end]) => text.slice(start - 1, end)).join('');

export function checkMarkup(markup: readonly Field[], columnCount: number, record?: string): void {
  for (const [name, text] of markup) {
    if (text.length === columnCount) continue;
    const reason = `the annotation ${quote(name)} has ${text.length} columns, but there are ${columnCount}`;
    throw new SeqError('length-mismatch', reason, { record });
  }
}

/** Turns each bracket whose partner is not kept into a dot, so that what is left still balances. */
function unpair(text: string, runs: Runs): string {
  const isKept = new Uint8Array(text.length);
  for (const [start, end] of runs) isKept.fill(1, start - 1, end);
  const marks = text.split('');
  const open = Array.from(OPENERS, (): number[] => []);
  for (let at = 0; at < text.length; at++) {
    open[OPENERS.indexOf(text[at]!)]?.push(at);
    const partner = open[CLOSERS.indexOf(text[at]!)]?.pop();
    if (partner !== undefined && isKept[partner] !== isKept[at]) marks[partner] = marks[at] = '.';
  }
  return marks.join('');
}

export function cutMarkup(markup: readonly Field[], runs: Runs): Field[] {
  return markup.map((field) => [field[0], cut(isPaired(field) ? unpair(field[1], runs) : field[1], runs)]);
}

export function reverseMarkup(markup: readonly Field[]): Field[] {
  const facing = (mark: string): string => CLOSERS[OPENERS.indexOf(mark)] ?? OPENERS[CLOSERS.indexOf(mark)] ?? mark;
  return markup.map((field) => {
    const marks = field[1].split('').reverse();
    return [field[0], (isPaired(field) ? marks.map(facing) : marks).join('')];
  });
}
