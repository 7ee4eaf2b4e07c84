import { Feature, type Qualifier } from '@seq/core';
import { isOwnStretch } from '../clips.js';
import { linesOf } from '../text.js';

/** A tag's type, its strand, and its first and last residue. */
const TAG = /^(\S+) +([-+=]) +([1-9]\d{0,8})\.\.([1-9]\d{0,8})$/;
/** A line that goes on from the last is indented by this much more. */
export const INDENT = '     ';

/** The feature for a tag's lines, if they are in order. */
export function readTag([first = '', ...rest]: readonly string[]): Feature | undefined {
  const [, type, strand, start, end] = TAG.exec(first) ?? [];
  if (!type || Number(start) > Number(end)) return undefined;
  const qualifiers: Qualifier[] = [['tag_type', type]];
  if (strand === '=') qualifiers.push(['both_strands', null]);
  if (rest.length > 0) qualifiers.push(['note', rest.map((line) => line.slice(INDENT.length)).join('\n')]);
  const range = `${start}..${end}`;
  return new Feature({ type: 'misc_feature', location: strand === '-' ? `complement(${range})` : range, qualifiers });
}

/** The lines for a feature that has a `tag_type`: a tag for each of its parts. */
export function tagLines(feature: Feature): string[] {
  const type = feature.get('tag_type')?.replace(/\s/g, '_') || 'COMM';
  const notes = feature
    .getAll('note')
    .flatMap(linesOf)
    .map((line) => INDENT + line);
  return feature.parts.filter(isOwnStretch).flatMap(({ start, end, strand }) => {
    const sign = feature.has('both_strands') ? '=' : strand < 0 ? '-' : '+';
    return [`${type} ${sign} ${start}..${end}`, ...notes];
  });
}
