import { formatLocation, locationParts, parseLocation, type Qualifier, SeqError } from '@seq/core';
import type { Entry } from './entry.js';
import { placeKey, unstranded } from './place.js';

/** A name and value shorter than this fit on one line of any flat file. */
const UNWRAPPED_LENGTH = 44;
const WITH_COORDINATES = ['anticodon', 'transl_except', 'rpt_unit', 'rpt_unit_range', 'tag_peptide'];

/** The database that a `/db_xref` names. */
export const databaseOf = (value: string | null): string => value?.slice(0, Math.max(0, value.indexOf(':'))) ?? '';

/** The same text for a qualifier however it was wrapped. A break inside a long word may have left a space. */
export function qualifierKey([name, value]: Qualifier): string {
  if (value === null) return name;
  if (!/\s/.test(value)) return `${name}=${value}`;
  const solid = value.replace(/\s+/g, '');
  return `${name}=${name.length + solid.length >= UNWRAPPED_LENGTH ? solid : value.trim().replace(/\s+/g, ' ')}`;
}

/** The key of a qualifier such as `/anticodon=(pos:34..36,aa:Phe)`, with its location in new coordinates. */
export function liftedKey(qualifier: Qualifier, entry: Entry): string {
  const [name, value] = qualifier;
  if (name === 'direction' && /^(left|right)$/i.test(value ?? '')) {
    const isTurned = entry.places[0].isTurned === true;
    return `${name}=${/^left$/i.test(value!) === isTurned ? 'right' : 'left'}`;
  }
  if (!value || !WITH_COORDINATES.includes(name)) return qualifierKey(qualifier);
  const text = value.replace(/\s+/g, '');
  const isBare = !text.startsWith('(pos:');
  const end = isBare ? text.length : text.indexOf(',aa:');
  try {
    const location = parseLocation(text.slice(isBare ? 0 : '(pos:'.length, end));
    const parts = entry.frame.place(locationParts(location));
    // The bare ranges have no way to name a strand.
    const stranded = isBare ? unstranded(parts) : parts;
    return `${name}=${parts.length > 0 ? placeKey(location, stranded) : formatLocation(location)}${text.slice(end)}`;
  } catch (error) {
    if (error instanceof SeqError) return qualifierKey(qualifier);
    throw error;
  }
}

function isSpace(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  return code <= 32 || (code > 127 && /\s/.test(text[at]!));
}

/** Whether two texts differ in white space at most. It seldom has to read far. */
function hasSameInk(a: string, b: string): boolean {
  for (let i = 0, j = 0; ; i++, j++) {
    while (isSpace(a, i)) i++;
    while (isSpace(b, j)) j++;
    if (i >= a.length || j >= b.length) return i >= a.length && j >= b.length;
    if (a.charCodeAt(i) !== b.charCodeAt(j)) return false;
  }
}

/** For two qualifiers of one name, the same answer as comparing their `liftedKey`s. */
export function isSameQualifier(older: Qualifier, newer: Qualifier, oldOwner: Entry, newOwner: Entry): boolean {
  const hasMoves = oldOwner.frame.hasMoves || newOwner.frame.hasMoves;
  if (!hasMoves || !(older[0] === 'direction' || WITH_COORDINATES.includes(older[0]))) {
    if (older[1] === newer[1]) return true;
    if (older[1] === null || newer[1] === null || !hasSameInk(older[1], newer[1])) return false;
  }
  return liftedKey(older, oldOwner) === liftedKey(newer, newOwner);
}
