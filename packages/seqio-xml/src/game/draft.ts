import type { Qualifier } from '@seq/core';
import type { Span } from '../spans.js';
import type { Element } from '../xml/element.js';
import { relationships } from './values.js';

/** A feature whose sequence is not yet at hand. */
export interface Draft {
  readonly type: string;
  /** In biological order. */
  readonly spans: readonly Span[];
  readonly qualifiers: readonly Qualifier[];
  readonly line: number;
  /** The id of the sequence that it lies on. */
  readonly seq?: string;
  /** For a CDS, whose `spans` run on to the end of the transcript: the id of its protein, and its stop codon, if given. */
  readonly coding?: { readonly product?: string; readonly stop?: Span };
}

export const seqOf = (elements: readonly Element[]): string | undefined =>
  elements.flatMap((element) => relationships(element, 'query'))[0]?.attributes.seq;

/** The qualifiers with a name in front, unless they or the type already say it. */
export function named(
  qualifiers: readonly Qualifier[],
  key: string,
  name: string | undefined,
  type: string,
): readonly Qualifier[] {
  return !name || name === type || qualifiers.some(([, value]) => value === name) ? qualifiers : [[key, name], ...qualifiers];
}
