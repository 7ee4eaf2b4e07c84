// From qualifiers to attributes, as the program that first wrote the feature would, if they then read back the same.
import type { Feature, Qualifier } from '@seq/core';
import { type NameRule, ruleOf, usualQualifier } from './attribute.js';
import type { Links } from './entry.js';
import { escapeTarget, escapeText } from './escape.js';
import { attributeName, isLink, isPerLine, isSingleValued } from './vocabulary.js';

/** Columns 6 and 9 of a feature: once for all its lines, or once for each. */
export interface Encoded {
  readonly scores: readonly string[];
  readonly columns: readonly string[];
  readonly isExact: boolean;
}

/** How qualifiers of one name are written. */
interface Spelling {
  readonly attribute: string;
  readonly rule: NameRule;
  /** `;name=` */
  readonly prefix: string;
  readonly link: 'ID' | 'Parent' | 'Derives_from' | undefined;
  readonly isPerLine: boolean;
  readonly isSingle: boolean;
  /** The last value that was written, and its text after a semicolon. A feature often shares these with the one before. */
  last: string | null | undefined;
  lastText: string;
  /** The last feature that had it. */
  lastFeature: number;
}

export const NUMBER: RegExp = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A list with more values than this goes on a feature's first line only, or the text would grow with the square of its lines. */
export const MAX_REPEATED: number = 100;
const NO_SCORE: readonly string[] = ['.'];

const escape = (attribute: string, value: string): string => (attribute === 'Target' ? escapeTarget(value) : escapeText(value));

export class UsualEncoder {
  private readonly spellings: Map<string, Spelling> = new Map();
  private count: number = 0;

  /** Gives nothing if the qualifiers or links would not read back the same. */
  encode({ qualifiers, soType, assumed }: Feature, links: Links, lineCount: number, hasTypeFirst: boolean): Encoded | undefined {
    const serial = ++this.count;
    const placeholder = links.placeholder && `;Parent=${escapeText(links.placeholder)}`;
    let scores = NO_SCORE;
    let text = '';
    let columns: string[] | undefined;
    let linkCount = 0;
    const first = hasTypeFirst && qualifiers[0]![1] === soType ? 1 : 0;
    for (let start = first, end; start < qualifiers.length; start = end) {
      const name = qualifiers[start]![0];
      for (end = start + 1; end < qualifiers.length && qualifiers[end]![0] === name;) end++;
      const spelling = this.spellingOf(name);
      if (spelling.lastFeature === serial) return undefined;
      spelling.lastFeature = serial;
      if (assumed?.includes(name)) continue;
      if (spelling.link && !agrees(qualifiers, start, end, links, spelling.link)) return undefined;
      if (spelling.link === 'ID' || spelling.link === 'Parent') linkCount += end - start;
      const isSpread = spelling.isPerLine && lineCount > 1 && end - start === lineCount;
      if (start === first && name === 'score') {
        const values = qualifiers.slice(start, isSpread ? end : start + 1).map(([, value]) => value ?? '');
        if (values.every((value) => NUMBER.test(value))) [scores, start] = [values, start + values.length];
        if (start === end) continue;
      }
      if (isSpread) {
        const pieces = piecePerLine(spelling, qualifiers.slice(start, end));
        if (!pieces) return undefined;
        [columns, text] = [extended(columns, text, pieces), ''];
      } else {
        const piece = (spelling.link === 'Parent' && placeholder) || listOf(spelling, qualifiers, start, end);
        if (piece === undefined) return undefined;
        if (lineCount === 1 || end - start <= MAX_REPEATED) text += piece;
        else [columns, text] = [extended(columns, text, new Array<string>(lineCount).fill('').with(0, piece)), ''];
      }
    }
    // An ID or parent that was made up would come back as a qualifier.
    if (linkCount !== links.ID.length + links.Parent.length) return undefined;
    if (placeholder && links.Parent.length === 0) text += placeholder;
    return { scores, columns: columns ? followedBy(columns, text) : [text], isExact: false };
  }

  private spellingOf(name: string): Spelling {
    let spelling = this.spellings.get(name);
    if (spelling) return spelling;
    const attribute = attributeName(name);
    const link = isLink(name) ? name : undefined;
    spelling = {
      attribute,
      rule: ruleOf(attribute),
      prefix: `;${attribute}=`,
      link,
      isPerLine: isPerLine(attribute),
      isSingle: isSingleValued(attribute),
      last: undefined,
      lastText: '',
      lastFeature: 0,
    };
    this.spellings.set(name, spelling);
    return spelling;
  }
}

// These stand apart from `encode` because a closure in it would move its variables to the heap, for every feature.

/** Each line's text so far, then what all share, then its own piece. */
const extended = (columns: readonly string[] | undefined, shared: string, pieces: readonly string[]): string[] =>
  pieces.map((piece, at) => (columns?.[at] ?? '') + shared + piece);

const followedBy = (columns: readonly string[], shared: string): string[] => columns.map((column) => column + shared);

/** The text of each qualifier, if they read back as one for each line. */
function piecePerLine(spelling: Spelling, qualifiers: readonly Qualifier[]): string[] | undefined {
  const pieces = qualifiers.map((qualifier) => textOf(spelling, qualifier));
  return pieces.includes(undefined) || pieces.every((piece) => piece === pieces[0]) ? undefined : (pieces as string[]);
}

function agrees(
  qualifiers: readonly Qualifier[],
  start: number,
  end: number,
  links: Links,
  link: keyof Links & Spelling['link'],
): boolean {
  const ids = links[link];
  // It may name a feature that is not in this record.
  if (link === 'Derives_from' && ids.length !== end - start) return true;
  for (let at = start; at < end; at++) if (qualifiers[at]![1] !== ids[at - start]) return false;
  return true;
}

/** `;name=value`, if that reads back as the qualifier. */
function textOf(spelling: Spelling, qualifier: Qualifier): string | undefined {
  if (qualifier[1] === spelling.last) return spelling.lastText;
  const { attribute, rule, prefix } = spelling;
  const value = qualifier[1] ?? 'true';
  const back = usualQualifier(rule, value);
  if (value === '' || back?.[0] !== qualifier[0] || back[1] !== qualifier[1]) return undefined;
  spelling.last = qualifier[1];
  return (spelling.lastText = prefix + escape(attribute, value));
}

function listOf(spelling: Spelling, qualifiers: readonly Qualifier[], start: number, end: number): string | undefined {
  let text = textOf(spelling, qualifiers[start]!);
  for (let at = start + 1; at < end && text !== undefined; at++) {
    // A comma in a single value would be read as text.
    const next = spelling.isSingle ? undefined : textOf(spelling, qualifiers[at]!);
    text = next && `${text},${next.slice(spelling.prefix.length)}`;
  }
  return text;
}
