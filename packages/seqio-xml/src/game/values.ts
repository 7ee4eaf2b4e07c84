import type { Qualifier } from '@seq/core';
import { positionFrom, type Span } from '../spans.js';
import type { Element } from '../xml/element.js';

const PLAIN = ['synonym', 'description', 'author', 'date', 'version', 'score', 'organism', 'program', 'database'];

function qualifierOf(element: Element): Qualifier {
  switch (element.name) {
    case 'property':
    case 'output':
      return [element.textOf('type') ?? 'note', element.textOf('value') ?? null];
    case 'dbxref':
      return ['db_xref', `${element.textOf('xref_db') ?? ''}:${element.textOf('db_xref_id') ?? ''}`];
    case 'comment':
      return ['note', element.textOf('text') ?? element.text];
    default:
      return [element.name === 'synonym' ? 'gene_synonym' : element.name, element.text];
  }
}

/** The properties of an element, and its children that hold a plain value. */
export const qualifiersOf = (owner: Element): Qualifier[] =>
  owner.all('property', 'output', 'dbxref', 'db_xref', 'comment', ...PLAIN).map(qualifierOf);

/** The first list, and what the others add to it: GAME says the same thing at several levels. */
export function united(first: readonly Qualifier[], ...others: (readonly Qualifier[])[]): Qualifier[] {
  const seen = new Set(first.map((qualifier) => JSON.stringify(qualifier)));
  return first.concat(others.flat().filter((qualifier) => seen.size < seen.add(JSON.stringify(qualifier)).size));
}

export const typeOf = (element: Element): string | undefined => element.textOf('type')?.trim() || element.attributes.type;

export const nameOf = (element: Element): string | undefined => element.textOf('name') ?? element.attributes.id;

/** Where an element lies on the annotated sequence (`query`), or on the one that it resembles (`subject`). */
export const relationships = (owner: Element, role: 'query' | 'subject'): Element[] =>
  owner.all('seq_relationship').filter(({ attributes }) => (attributes.type ?? 'query') === role);

/** A start after the end means the reverse strand. */
export function spansIn(owner: Element): Span[] {
  return owner.all('span').map((span) => {
    const [from, to] = ['start', 'end'].map((key) => positionFrom(span.textOf(key), `<${key}>`, span.line)) as [number, number];
    return { start: Math.max(1, Math.min(from, to)), end: Math.max(1, from, to), strand: from > to ? -1 : 1 };
  });
}

export const spansOf = (owner: Element): Span[] => relationships(owner, 'query').flatMap(spansIn);
