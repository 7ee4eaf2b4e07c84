import type { OptionSpec } from '@seq/core';
import type { Context } from './build.js';
import type { Draft } from './draft.js';

/** The option of the formats in which a dot has two meanings. */
export const dotsOption: OptionSpec<string> = {
  description: 'read a dot as a gap, or as a match to the first row',
  default: 'auto',
  choices: ['auto', 'gap', 'match'],
};

const GUESSES = {
  gap: 'dots are read as gaps; if they mean "as in the first row", set the option dots to match',
  match: 'dots are read as "as in the first row"; set the option dots to match to confirm this, or to gap if they are gaps',
};

/** Some programs write a dot for "as in the first row", and others for a gap. Dots in the first row can only be gaps. */
export function resolveDots({ rows }: Draft, dots: string, likely: 'gap' | 'match', context: Context): void {
  const model = rows[0]!.text;
  const dotted = rows.filter(({ text }) => text.includes('.'));
  const isGuessed = dots === 'auto' && dotted[0] !== undefined && dotted[0] !== rows[0];
  if (isGuessed) context.warn('suspicious', GUESSES[likely], dotted[0]!.place);
  if ((isGuessed ? likely : dots) !== 'match') return;
  for (const row of dotted) {
    const text = row.text.replace(/\./g, (_, at: number) => model[at]!);
    Object.assign(row, { text: '', residueCount: 0 }).append(text, row.line);
  }
}
