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

/** Whether positions count the gaps between residues, as in files made for Chado. Only a position of 0 shows it. */
export const countsFromZero = (features: readonly Element[]): boolean =>
  features.some(({ children }) =>
    children.some(({ attributes }) => [attributes.startpos, attributes.endpos, attributes.sitepos].includes('0')),
  );

/** A feature's spans in biological order. TIGR gives a CDS or transcript as a START and a STOP site, with its `exons` in a group. */
export function readSpans(
  feature: Element,
  exons: readonly Span[],
  record: string | undefined,
  isInterbase: boolean,
): readonly Span[] {
  const elements = feature.all('Interval-loc', 'Site-loc');
  const spans = elements.map((element) => spanOf(element, record, isInterbase));
  const classes = elements.map(({ attributes }) => attributes.class?.toUpperCase());
  if (classes.sort().join() !== 'START,STOP') return inReadingOrder(spans);
  const extent = extentOf(spans);
  const spliced = clipped(exons, extent.start, extent.end);
  return spliced.length > 0 ? inReadingOrder(spliced) : [extent];
}
