import { Feature, type Qualifier } from '@seq/core';
import { plainText } from './markup.js';
import { locationOf, type Setting } from './ranges.js';
import { childrenOf, type Element } from './xml.js';

const DIRECTION = { forward: '1', reverse: '2', both: '3' } as const;

/** A value is text, a number, a choice from a list, or a choice with text, as in `/db_xref="taxon:562"`. */
function valueOf(name: string, { attributes: { text, int, predef } }: Element): string | null {
  const given = text ?? int;
  if (given === undefined) return predef ?? null;
  // A translation has a comma between segments, and shows the stop that ends it.
  if (name === 'translation') return plainText(given).replace(/[,\s]/g, '').replace(/\*$/, '');
  return predef ? `${predef}:${plainText(given)}` : plainText(given);
}

function statedQualifiers(feature: Element): Qualifier[] {
  return childrenOf(feature, 'Q').flatMap((qualifier): Qualifier[] => {
    const name = plainText(qualifier.attributes.name) || 'note';
    const values = childrenOf(qualifier, 'V').map((value) => valueOf(name, value));
    return values.length > 0 ? values.map((value) => [name, value]) : [[name, null]];
  });
}

/** One colour if the segments agree, and otherwise one for each. Names go by the segment's number, as in Biopython. */
function segmentQualifiers(segments: readonly Element[]): Qualifier[] {
  const colours = segments.map(({ attributes: { color = 'noColor' } }) => (color === 'noColor' ? 'none' : color));
  const distinct = new Set(colours);
  const shown = distinct.size > 1 ? colours : [...distinct].filter((colour) => colour !== 'none');
  const names = segments.flatMap(({ attributes: { name } }, index) => (name ? `${index + 1}:${plainText(name)}` : []));
  const qualifiers = shown.map((colour): Qualifier => ['color', colour]);
  return names.length > 0 ? [...qualifiers, ['parts', names.join(';')]] : qualifiers;
}

function readFeature(element: Element, setting: Setting): Feature {
  const { directionality, cleavageArrows } = element.attributes;
  const type = plainText(element.attributes.type) || 'misc_feature';
  const name = plainText(element.attributes.name);
  const strand = directionality === DIRECTION.reverse && !setting.isProtein ? -1 : 1;
  // The file lists segments along the plus strand, whichever way the feature runs.
  const segments = childrenOf(element, 'Segment').filter(({ attributes }) => attributes.type !== 'gap');
  if (strand < 0) segments.reverse();
  const location = locationOf(
    segments.map(({ attributes: { range = '' } }) => range),
    strand,
    1,
    name || type,
    setting,
  );
  const own = segmentQualifiers(segments);
  if (name) own.unshift(['label', name]);
  if (directionality === DIRECTION.both) own.push(['direction', 'BOTH']);
  const said = new Set(own.map(String));
  if (cleavageArrows) setting.leaveOut('cleavage sites');
  const hasStrand = setting.isProtein || directionality === DIRECTION.forward || directionality === DIRECTION.reverse;
  return new Feature({
    type,
    // The residues of a binding site are not one stretch of protein.
    location: setting.isProtein && location.kind === 'join' ? { ...location, kind: 'order' } : location,
    qualifiers: [...own, ...statedQualifiers(element).filter((qualifier) => !said.has(String(qualifier)))],
    strandMark: hasStrand || type === 'source' ? undefined : '.',
  });
}

export const readFeatures = (root: Element | undefined, setting: Setting): Feature[] =>
  childrenOf(root, 'Feature').map((element) => readFeature(element, setting));
