import { type Feature, formatLocation, locationParts, parseLocation, type Qualifier, SeqError } from '@seq/core';
import { compareBags } from '../collections.js';
import type { DiffOptions } from '../options.js';
import type { QualifierDiff } from '../results.js';
import type { Lifter } from './lift.js';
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
function liftedKey(qualifier: Qualifier, side: 'old' | 'new', lifter: Lifter): string {
  const [name, value] = qualifier;
  if (name === 'direction' && /^(left|right)$/i.test(value ?? '')) {
    const isTurned = side === 'old' && lifter.diff.reversed;
    return `${name}=${/^left$/i.test(value!) === isTurned ? 'right' : 'left'}`;
  }
  if (!value || !WITH_COORDINATES.includes(name)) return qualifierKey(qualifier);
  const text = value.replace(/\s+/g, '');
  const isBare = !text.startsWith('(pos:');
  const end = isBare ? text.length : text.indexOf(',aa:');
  try {
    const location = parseLocation(text.slice(isBare ? 0 : '(pos:'.length, end));
    const parts = side === 'old' ? lifter.lift(locationParts(location), false).parts : lifter.normalized(locationParts(location));
    // The bare ranges have no way to name a strand.
    const stranded = isBare ? unstranded(parts) : parts;
    return `${name}=${parts.length > 0 ? placeKey(location, stranded) : formatLocation(location)}${text.slice(end)}`;
  } catch (error) {
    if (error instanceof SeqError) return qualifierKey(qualifier);
    throw error;
  }
}

/** Compares the qualifiers of matched features, by the caller's options. */
export class QualifierComparer {
  private readonly ignored: ReadonlySet<string>;
  private readonly custom: readonly (readonly [string, (older: (string | null)[], newer: (string | null)[]) => boolean])[];

  constructor(
    private readonly lifter: Lifter,
    { ignoreQualifiers = [], comparers }: DiffOptions,
  ) {
    this.ignored = new Set(ignoreQualifiers.map((name) => name.replace(/^\//, '')));
    this.custom = Object.entries(comparers?.qualifiers ?? {});
  }

  /** The qualifiers whose changes count. */
  counted({ qualifiers }: Feature): readonly Qualifier[] {
    const { ignored } = this;
    if (ignored.size === 0) return qualifiers;
    return qualifiers.filter(([name, value]) => !ignored.has(name) && !ignored.has(`${name}:${databaseOf(value)}`));
  }

  compare(older: Feature, newer: Feature): QualifierDiff {
    const [olds, news] = [this.counted(older), this.counted(newer)];
    const valuesOf = (list: readonly Qualifier[], wanted: string): (string | null)[] =>
      list.filter(([name]) => name === wanted).map(([, value]) => value);
    const verdicts = new Map<string, boolean>();
    for (const [name, isSame] of this.custom) {
      if (older.has(name) || newer.has(name)) verdicts.set(name, isSame(valuesOf(olds, name), valuesOf(news, name)));
    }
    const isOpen = ([name]: Qualifier): boolean => verdicts.get(name) !== true;
    // Where the caller's comparer sees a difference, values are told apart exactly as they are written.
    const keyOn = (side: 'old' | 'new') => (qualifier: Qualifier) =>
      verdicts.has(qualifier[0]) ? JSON.stringify(qualifier) : liftedKey(qualifier, side, this.lifter);
    const { lost, gained, common } = compareBags(olds.filter(isOpen), news.filter(isOpen), keyOn('old'), keyOn('new'));
    for (const [name, isSame] of verdicts) {
      const isNamed = ([key]: Qualifier): boolean => key === name;
      if (isSame) for (const qualifier of news.filter(isNamed)) common.push(qualifier);
      else if (!lost.some(isNamed) && !gained.some(isNamed)) {
        for (const qualifier of olds.filter(isNamed)) lost.push(qualifier);
        for (const qualifier of news.filter(isNamed)) gained.push(qualifier);
      }
    }
    return { lost, gained, common: verdicts.size > 0 ? common.filter((qualifier) => !gained.includes(qualifier)) : common };
  }
}
