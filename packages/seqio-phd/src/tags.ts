import { Feature, type Field, type Qualifier } from '@seq/core';
import { guarded, linesOf, unexpected } from './lines.js';

const POSITION = 'UNPADDED_READ_POS';
/** The name under which a tag's comment is gathered with its fields. */
export const COMMENT = 'NOTE';

/** A tag as a feature. Its fields are qualifiers in lower case, with TYPE as `tag_type` and the comment as `note`. */
export function readTag(fields: readonly Field[]): Feature {
  const position = fields.find(([name]) => name === POSITION)?.[1] ?? '';
  const [, start, end] = /^([1-9]\d{0,8})\s+([1-9]\d{0,8})$/.exec(position) ?? [];
  if (!(Number(start) <= Number(end))) throw unexpected(`a tag with its first and last call in ${POSITION}`, position);
  const others = fields.filter(([name]) => name !== POSITION);
  const qualifiers = others.map(([name, value]): Qualifier => [name === 'TYPE' ? 'tag_type' : name.toLowerCase(), value]);
  return new Feature({ type: 'misc_feature', location: `${start}..${end}`, qualifiers });
}

function qualifierLines([name, value]: Qualifier): string[] {
  if (name === 'note') return ['BEGIN_COMMENT', ...linesOf(value ?? '').map(guarded), 'END_COMMENT'];
  const key = name === 'tag_type' ? 'TYPE' : name.toUpperCase().replace(/[\s:]/g, '_');
  return [`${key || 'UNNAMED'}: ${linesOf(value ?? '').join(' ')}`];
}

/** Whether a feature is a tag, and covers only calls of its own read. */
export function isTag(feature: Feature): boolean {
  const { parts } = feature;
  return (
    feature.has('tag_type') &&
    parts.length > 0 &&
    parts.every(({ start, end, accession }) => start >= 1 && end >= start && !accession)
  );
}

/** A tag for each part of a feature. Consed expects the position after TYPE and SOURCE. */
export function tagLines({ qualifiers, parts }: Feature): string[] {
  const isEarly = ([name]: Qualifier): boolean => name === 'tag_type' || name === 'source';
  const before = qualifiers.filter(isEarly).flatMap(qualifierLines);
  const after = qualifiers.filter((qualifier) => !isEarly(qualifier)).flatMap(qualifierLines);
  return parts.flatMap(({ start, end }) => ['BEGIN_TAG', ...before, `${POSITION}: ${start} ${end}`, ...after, 'END_TAG', '']);
}
