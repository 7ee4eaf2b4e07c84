import type { OptionSpecs, WriteContext } from '@seq/core';
import { type NameOptions, namesOption, safeNamesOption } from './names.js';

/** The options of a format that breaks rows into lines. */
export type WrapOptions = NameOptions & { readonly lineWidth: number };

export function wrapOptions(lineWidth: number): OptionSpecs<WrapOptions> {
  return {
    names: namesOption,
    safeNames: safeNamesOption,
    lineWidth: { description: 'columns on a line, or 0 for all on one', default: lineWidth },
  };
}

/** Text in pieces of `width`, or whole for a width of 0. */
export function pieces(text: string, width: number): string[] {
  const step = width || text.length;
  return Array.from({ length: Math.ceil(text.length / step) }, (_, index) => text.slice(index * step, (index + 1) * step));
}

export const wrapped = (text: string, width: number): string => `${pieces(text, width).join('\n')}\n`;

export const inTens = (text: string): string => pieces(text, 10).join(' ');

export const longest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);

/** How `writeBlocks` lays its lines out. */
export interface BlockStyle {
  readonly lineWidth: number;
  /** The least width of a label with the spaces after it. */
  readonly margin?: number;
  /** The least number of spaces after a label. */
  readonly spacing?: number;
  readonly spell?: (piece: string) => string;
  /** Whether only the first block has labels. */
  readonly labelsOnce?: boolean;
}

/** Writes labelled texts of one length as blocks, with a blank line between them. */
export function writeBlocks(
  context: Pick<WriteContext, 'output'>,
  lines: readonly { readonly name: string; readonly text: string }[],
  { lineWidth, margin = 0, spacing = 1, spell = (piece) => piece, labelsOnce }: BlockStyle,
): void {
  const indent = Math.max(margin, longest(lines.map(({ name }) => name)) + spacing);
  const width = lines[0]!.text.length;
  const step = lineWidth || width;
  for (let start = 0; start < width; start += step) {
    if (start > 0) context.output('\n');
    for (const { name, text } of lines)
      context.output(`${(labelsOnce && start > 0 ? '' : name).padEnd(indent)}${spell(text.slice(start, start + step))}\n`);
  }
}

/** Free text that must stay on its line. */
export function oneLine(text: string, context: Pick<WriteContext, 'warn'>): string {
  const line = text.replace(/[\r\n]+/g, ' ');
  if (line !== text) context.warn('data-loss', 'a line break in an annotation is written as a space');
  return line;
}

/** A tag or a column annotation that must stay one word. */
export function oneWord(text: string, context: Pick<WriteContext, 'warn'>): string {
  const word = text.replace(/\s/g, '_') || '_';
  if (word !== text) context.warn('data-loss', 'white space in an id, a tag or a column annotation is written as "_"');
  return word;
}
