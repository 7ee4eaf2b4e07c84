import { Feature, locationFromParts, type Qualifier } from '@seq/core';
import { type LocationSetting, readLocation } from '@seq/core/toolkit';
import { LOCATION_KEY, type Span } from '../spans.js';
import type { Element } from '../xml/element.js';
import { crossReferenceIn } from './attributes.js';
import { type BsmlContext, hasPositionZero, looksInterbase } from './counting.js';
import { readSpans } from './spans.js';

const MIXED_CASE_KEYS =
  "CDS mRNA tRNA rRNA ncRNA tmRNA snRNA snoRNA misc_RNA precursor_RNA LTR STS RBS 5'UTR 3'UTR D-loop polyA_site polyA_signal";

/** Writers put the class in upper or lower case, and some keep its true spelling in the title. */
function typeOf({ attributes }: Element): string {
  const { title, class: name = attributes['value-type'] ?? title ?? 'misc_feature' } = attributes;
  const lower = name.toLowerCase();
  if (title?.toLowerCase() === lower) return title;
  return MIXED_CASE_KEYS.split(' ').find((key) => key.toLowerCase() === lower) ?? (name === name.toUpperCase() ? lower : name);
}

function qualifiersOf(feature: Element, type: string, group: string | undefined): Qualifier[] {
  const { id, title, comment } = feature.attributes;
  const listed = feature.all('Qualifier', 'Attribute', 'Cross-reference', 'Link').map((element): Qualifier => {
    const { attributes } = element;
    if (element.name === 'Qualifier') return [attributes['value-type'] ?? 'note', attributes.value ?? null];
    if (element.name === 'Attribute') return [attributes.name ?? 'note', attributes.content ?? null];
    return element.name === 'Link'
      ? ['link', `${attributes.rel ?? ''} ${attributes.href ?? ''}`.trim()]
      : ['db_xref', crossReferenceIn(element)];
  });
  // The EBI and BioPerl number their features, which says nothing.
  const named = { ID: /^(FTR_|FEAT-io)/.test(id ?? '') ? '' : id, label: title === type ? '' : title, note: comment, group };
  return Object.entries(named)
    .flatMap(([name, value]): Qualifier[] => (value ? [[name, value]] : []))
    .concat(listed);
}

export function readFeatures(
  tables: readonly Element[],
  groups: readonly Element[],
  setting: LocationSetting,
  context: BsmlContext,
): Feature[] {
  const { record } = setting;
  const elements = tables.flatMap((table) => table.all('Feature'));
  const isInterbase = context.options.interbase || hasPositionZero(elements);
  if (isInterbase && !context.options.interbase)
    context.warn('repaired', 'a position is 0, so positions are read as lying between residues', {
      line: elements[0]!.line,
      record,
    });
  const byId = new Map(elements.map((element) => [element.attributes.id, element]));
  const groupOf = new Map<Element, { readonly name?: string; readonly exons: () => readonly Span[] }>();
  for (const group of groups) {
    group.all('Link');
    const members = group.all('Feature-group-member').flatMap(({ attributes }) => byId.get(attributes.featref) ?? []);
    let spans: Span[] | undefined;
    // Only on demand: any number of groups may name one exon.
    const exons = (): Span[] =>
      (spans ??= [...new Set(members)]
        .filter((member) => typeOf(member) === 'exon')
        .flatMap((exon) => readSpans(exon, undefined, record, isInterbase)));
    for (const member of members) groupOf.set(member, { name: group.attributes['group-set'], exons });
  }
  const features = elements.map((element) => {
    const [type, group, { line }] = [typeOf(element), groupOf.get(element), element];
    const spans = readSpans(element, group?.exons, record, isInterbase);
    const qualifiers = qualifiersOf(element, type, group?.name);
    const text = qualifiers.find(([name]) => name === LOCATION_KEY)?.[1];
    const location =
      text || spans.length === 0 ? readLocation(text ?? '?', { ...setting, line }, context) : locationFromParts(spans);
    return new Feature({ type, location, qualifiers: qualifiers.filter(([name]) => name !== LOCATION_KEY) });
  });
  if (!isInterbase && looksInterbase(features)) {
    const reason =
      'every whole CDS has a residue too many for its codons; if the file counts from 0, read it with interbase=true';
    context.warn('suspicious', reason, { line: elements[0]!.line, record });
  }
  return features;
}
