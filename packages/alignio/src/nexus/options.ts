import type { OptionSpecs } from '@seq/core';
import { dotsOption } from '../reading/dots.js';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';

export type NexusOptions = WrapOptions & { readonly dots: string; readonly setsBlock: string };

export const nexusOptions = (): OptionSpecs<NexusOptions> => ({
  ...wrapOptions(0),
  dots: dotsOption,
  setsBlock: {
    description: 'the block for character sets; MrBayes sees only its own, which auto writes if the input had them there',
    default: 'auto',
    choices: ['auto', 'sets', 'mrbayes'],
  },
});
