// The tables that NCBI serves spell an accession with its database, as `ref|NC_000913.3|`. A flat file has the accession alone.
import type { Feature, Layout, Qualifier } from '@seq/core';

const TAGGED = /^(?:ref|gb|emb|dbj|tpg|tpe|tpd)\|([A-Z][\w.]*)\|$/;

const holdsAccession = (name: string): boolean => name === 'protein_id' || name === 'transcript_id';

/** The accession in a tagged one. Any other text stays as it is. */
export const untagged = (text: string): string => TAGGED.exec(text)?.[1] ?? text;

/** A hint that keeps the spelling of those texts that are tagged. */
export function tagHint(texts: readonly string[]): Layout | undefined {
  const tagged = texts.filter((text) => TAGGED.test(text));
  return tagged.length > 0 ? { tblAccessions: tagged } : undefined;
}

/** Returns a function that spells an accession as the table that it came from did. */
export function retagger(layout: Layout | undefined): (accession: string) => string {
  const hint: unknown = layout?.tblAccessions;
  const texts = Array.isArray(hint) ? hint.filter((text): text is string => typeof text === 'string') : [];
  const spellings = new Map(texts.map((text) => [untagged(text), text]));
  return (accession) => spellings.get(accession) ?? accession;
}

const respelled = (qualifiers: readonly Qualifier[], spell: (text: string) => string): Qualifier[] =>
  qualifiers.map(([name, value]) => [name, value && holdsAccession(name) ? spell(value) : value]);

/** A feature's qualifiers with plain accessions, and the hint that restores them. */
export function untagQualifiers(qualifiers: readonly Qualifier[]): Pick<Feature, 'qualifiers' | 'layout'> {
  const layout = tagHint(qualifiers.flatMap(([name, value]) => (value && holdsAccession(name) ? value : [])));
  return { qualifiers: layout ? respelled(qualifiers, untagged) : qualifiers, layout };
}

/** The inverse of `untagQualifiers`. */
export const retagQualifiers = ({ qualifiers, layout }: Feature): readonly Qualifier[] =>
  layout ? respelled(qualifiers, retagger(layout)) : qualifiers;
