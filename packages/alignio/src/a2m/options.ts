import type { OptionSpecs } from '@seq/core';
import { type WrapOptions, wrapOptions } from '../writing/layout.js';

export type A2mOptions = WrapOptions & { readonly matchColumns: string };

export function a2mOptions(lineWidth: number): OptionSpecs<A2mOptions> {
  const description =
    'the columns to write as matches: auto follows an RF line or the case of an A2M input, and else takes all; first takes those where the first row has a residue';
  return { ...wrapOptions(lineWidth), matchColumns: { description, default: 'auto', choices: ['auto', 'first', 'all'] } };
}
