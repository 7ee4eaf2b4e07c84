import type { OptionSpecs } from '@seq/core';
import { type NameOptions, namesOption } from '../writing/names.js';

export type PhylipOptions = NameOptions & {
  readonly layout: string;
  readonly strictNames: boolean;
  readonly lineWidth: number;
  readonly dots: string;
};

export const phylipOptions: OptionSpecs<PhylipOptions> = {
  names: namesOption,
  layout: {
    description: 'auto reads whichever fits the counts, and writes a line for each row, which is both',
    default: 'auto',
    choices: ['auto', 'interleaved', 'sequential'],
  },
  strictNames: { description: 'write names of exactly ten characters, as PHYLIP itself needs', default: false },
  lineWidth: { description: 'columns on a line of an interleaved or sequential file, or 0 for all on one', default: 50 },
  dots: {
    description: 'read a dot as a gap, or as a match to the first row',
    default: 'auto',
    choices: ['auto', 'gap', 'match'],
  },
};
