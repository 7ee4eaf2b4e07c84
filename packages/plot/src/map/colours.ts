import type { Feature } from '@seq/core';
import { wrongShape } from '@seq/core/toolkit';
import { readColour } from '../svg/colour.js';
import { kindOf, typeOf } from './kinds.js';

/** How features are coloured. A colour is `#rrggbb`, `#rgb`, `rgb(1, 2, 3)` or a CSS name. */
export interface ColorOptions {
  /** A colour for each feature type, in any letter case, or a function that gives one or nothing. It wins over the file's. */
  readonly colors?: Readonly<Record<string, string>> | ((feature: Feature, index: number) => string | undefined);
  /** Whether to use the colours that ApE, Benchling or SnapGene saved in the file. True by default. */
  readonly fileColors?: boolean;
}

/** A feature's colour, and whether all of its type share it, so that a legend can name it. */
export interface Paint {
  readonly colour: string;
  readonly origin: 'default' | 'type' | 'feature';
}

// SnapGene's GenBank says "color: #ffcc99; direction: RIGHT" in a note, or lists "1: 5 .. 9 / #ffcc99" for each segment.
const IN_NOTE = /(?:^|[;\s])color: ?(#[\da-f]{6})|\d ?\.\. ?\d+ \/ (#[\da-f]{6})/i;

/** The qualifiers that may hold a feature's colour, the one that counts first. */
export function colourQualifiers({ strand }: Pick<Feature, 'strand'>): string[] {
  const ape = ['ApEinfo_fwdcolor', 'ApEinfo_revcolor'];
  return ['color', 'colour', ...(strand < 0 ? ape.reverse() : ape)];
}

/** The colour that a feature's file gave it. */
export function fileColour(feature: Feature): string | undefined {
  for (const name of colourQualifiers(feature)) {
    const value = feature.get(name);
    const colour = value && readColour(value);
    if (colour) return colour;
  }
  const found = IN_NOTE.exec(feature.getAll('note').join('; '));
  return (found?.[1] ?? found?.[2])?.toLowerCase();
}

function checked(given: unknown): string {
  const colour = typeof given === 'string' && readColour(given);
  if (!colour) throw wrongShape("a colour such as '#ff8800' or 'teal'", given);
  return colour;
}

/** Chooses each feature's colour: the caller's, or else the file's, or else that of its kind. */
export function painter({ colors = {}, fileColors = true }: ColorOptions): (feature: Feature, index: number) => Paint {
  if (typeof colors !== 'function' && (typeof colors !== 'object' || colors === null || Array.isArray(colors)))
    throw wrongShape("colors such as { CDS: '#ff8800' }, or a function", colors);
  const entries = typeof colors === 'function' ? [] : Object.entries(colors);
  const byType = new Map(entries.map(([type, colour]) => [type.toLowerCase(), checked(colour)]));
  return (feature, index) => {
    const chosen = typeof colors === 'function' && colors(feature, index);
    if (chosen) return { colour: checked(chosen), origin: 'feature' };
    const ofType = byType.get(typeOf(feature).toLowerCase()) ?? byType.get(feature.type.toLowerCase());
    if (ofType) return { colour: ofType, origin: 'type' };
    const own = fileColors && fileColour(feature);
    return own ? { colour: own, origin: 'feature' } : { colour: kindOf(feature).colour, origin: 'default' };
  };
}

/** The colour that a map gives a feature by default: the file's own, or else that of its type. */
export const featureColor = (feature: Feature): string => fileColour(feature) ?? kindOf(feature).colour;
