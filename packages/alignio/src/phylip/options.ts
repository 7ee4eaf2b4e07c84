import type { OptionSpecs } from '@seq/core';
import { dotsOption } from '../reading/dots.js';
import { type NameOptions, namesOption, safeNamesOption } from '../writing/names.js';

export type PhylipOptions = NameOptions & {
  readonly layout: string;
  readonly strictNames: boolean;
  readonly lineWidth: number;
  readonly paml: boolean;
  readonly dots: string;
};

export const phylipOptions: OptionSpecs<PhylipOptions> = {
  names: namesOption,
  safeNames: safeNamesOption,
  layout: {
    description: 'auto reads whichever fits the counts, and writes a line for each row, which is both',
    default: 'auto',
    choices: ['auto', 'interleaved', 'sequential'],
  },
  strictNames: { description: 'write names of exactly ten characters, as PHYLIP itself needs', default: false },
  lineWidth: {
    description: 'columns on a line, or 0 for all on one; unless given, 50 if interleaved and all if sequential',
    default: -1,
  },
  paml: { description: 'mark an interleaved file with "I" in its first line, as PAML needs', default: false },
  dots: dotsOption,
};
