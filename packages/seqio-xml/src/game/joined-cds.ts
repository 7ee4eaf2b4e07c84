// BioPerl joins the spans of a feature_set only if they are exons, and if a property names a <seq> that holds their protein.
import { type Feature, SeqError, type SeqRecord, translateFeature } from '@seq/core';
import type { Span } from '../spans.js';
import type { Element } from '../xml/element.js';
import { typeOf } from './values.js';

/** The property that names the protein. */
export const PROTEIN_KEY = 'standard_name';

/** The protein of a CDS that can be written as exons. BioPerl sorts them, so they must be in order and on one strand. */
export function proteinOfJoin(record: SeqRecord, feature: Feature, spans: readonly Span[]): string | undefined {
  const isInOrder = spans.every(({ start, strand }, index) => {
    const before = spans[index - 1];
    return !before || (strand === before.strand && strand * (start - before.start) > 0);
  });
  if (feature.type !== 'CDS' || spans.length < 2 || !isInOrder) return undefined;
  try {
    const protein = feature.get('translation') || translateFeature(record, feature).residues;
    return /^[A-Z*]+$/i.test(protein) ? protein : undefined;
  } catch (error) {
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}

/** Makes such a CDS a plain feature again. Its protein is no record. */
export function simplifyJoinedCds(annotation: Element): void {
  const child = (owner: Element | undefined, name: string): Element | undefined =>
    owner?.children.find((one) => one.name === name);
  const set = child(annotation, 'feature_set');
  const protein = child(set, 'seq');
  if (!set || !protein || typeOf(annotation) !== 'CDS' || typeOf(set) !== 'CDS') return;
  const link = child(set, 'property');
  if (link?.textOf('type') !== PROTEIN_KEY || link.textOf('value') !== protein.attributes.id) return;
  for (const unwanted of [protein, link]) set.children.splice(set.children.indexOf(unwanted), 1);
  for (const span of set.all('feature_span')) {
    if (typeOf(span) === 'exon') span.children.splice(span.children.indexOf(child(span, 'type')!), 1);
  }
}
