import { clipped, extentOf, inReadingOrder, positionFrom, type Span } from '../spans.js';
import type { Element } from '../xml/element.js';

const isSet = (value: string | undefined): boolean => value === '1' || value === 'true';

function spanOf({ name, attributes, line }: Element, record: string | undefined, isInterbase: boolean): Span {
  const keys = name === 'Site-loc' ? ['sitepos', 'sitepos'] : ['startpos', 'endpos'];
  const [first, last] = keys.map((key) => positionFrom(attributes[key], key, line, record)) as [number, number];
  const open = [isSet(attributes.startopen), isSet(attributes.endopen)];
  const [partialStart, partialEnd] = first > last ? open.reverse() : open;
  const start = Math.min(first, last) + Number(isInterbase);
  const strand = isSet(attributes.complement) || first > last ? -1 : 1;
  return { start, end: Math.max(first, last, start), strand, partialStart, partialEnd };
}

/** A feature's spans in biological order. TIGR gives a CDS or transcript as a START and a STOP site, with its `exons` in a group. */
export function readSpans(
  feature: Element,
  exons: (() => readonly Span[]) | undefined,
  record: string | undefined,
  isInterbase: boolean,
): readonly Span[] {
  const elements = feature.all('Interval-loc', 'Site-loc');
  const spans = elements.map((element) => spanOf(element, record, isInterbase));
  const classes = elements.map(({ attributes }) => attributes.class?.toUpperCase());
  if (classes.sort().join() !== 'START,STOP') return inReadingOrder(spans);
  const hull = extentOf(spans);
  // A site between residues was read as the residue after it, which at the far end is outside the feature.
  const extent =
    isInterbase && elements.every(({ name }) => name === 'Site-loc')
      ? { ...hull, end: Math.max(hull.start, hull.end - 1) }
      : hull;
  const spliced = clipped(exons?.() ?? [], extent.start, extent.end);
  return spliced.length > 0 ? inReadingOrder(spliced) : [extent];
}
