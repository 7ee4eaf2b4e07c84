// BSML counts residues from 1, but files made for Chado count the gaps between them from 0, and do not say so.
import { type Feature, locationParts, type ParseContext, type SeqRecord } from '@seq/core';
import type { Element } from '../xml/element.js';

export type BsmlOptions = { readonly interbase: boolean };

export type BsmlContext = ParseContext<SeqRecord, BsmlOptions>;

/** The only proof of counting from 0. */
export const hasPositionZero = (features: readonly Element[]): boolean =>
  features.some(({ children }) =>
    children.some(({ attributes }) => [attributes.startpos, attributes.endpos, attributes.sitepos].includes('0')),
  );

/** A sign of counting from 0: every whole CDS would be made of codons if each of its parts were one residue shorter. */
export function looksInterbase(features: readonly Feature[]): boolean {
  const whole = features
    .filter(
      (feature) =>
        feature.type === 'CDS' && !feature.has('pseudo') && !feature.has('pseudogene') && !feature.has('transl_except'),
    )
    .map(({ location }) => locationParts(location))
    .filter((parts) => parts.every(({ partialStart, partialEnd }) => !partialStart && !partialEnd));
  const shorter = whole.map((parts) => parts.reduce((sum, { start, end }) => sum + end - start, 0));
  return shorter.every((length) => length % 3 === 0) && whole.some((parts) => parts.length % 3 !== 0);
}
