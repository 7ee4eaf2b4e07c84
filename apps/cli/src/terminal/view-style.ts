import type { Alphabet } from '@seq/core';
import { printable } from '@seq/core/toolkit';
import { residueColor } from '@seq/plot';

/** How text is laid out for a terminal. */
export interface Screen {
  readonly columns: number;
  readonly hasColour: boolean;
}

export const bold = (text: string, { hasColour }: Screen): string => (hasColour && text ? `\x1b[1m${text}\x1b[0m` : text);

/** Text from a file, made safe and cut to a width. */
export function clipped(text: string, width: number): string {
  const chars = [...printable(text.slice(0, 2 * width + 2))];
  return chars.length > width ? `${chars.slice(0, width - 1).join('')}…` : chars.join('');
}

/** The nearest of the 216 colours that nearly every terminal has. */
function cubeIndex(colour: string): number {
  const level = (at: number): number => Math.max(0, Math.round((parseInt(colour.slice(at, at + 2), 16) - 55) / 40));
  return 16 + 36 * level(1) + 6 * level(3) + level(5);
}

/** Residues in black on the colours that they have in a picture. */
export function colouredResidues(residues: string, alphabet: Alphabet, { hasColour }: Screen): string {
  if (!hasColour) return residues;
  let text = '';
  let current: string | undefined;
  for (const residue of residues) {
    const colour = residueColor(residue, alphabet);
    if (colour !== current) text += colour ? `\x1b[38;5;16;48;5;${cubeIndex(colour)}m` : '\x1b[0m';
    text += residue;
    current = colour;
  }
  return current ? `${text}\x1b[0m` : text;
}
