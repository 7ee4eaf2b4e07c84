import { formatLocation, type Location, type LocationPart, locationFromParts, locationParts, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** One stretch, as both formats give locations. */
export type Span = Pick<LocationPart, 'start' | 'end' | 'strand'> & Partial<LocationPart>;

/** The name under which a location is also written as INSDC text, where spans cannot say it all. */
export const LOCATION_KEY = 'insdc_location';

export function positionFrom(text: string | undefined, what: string, line: number, record?: string): number {
  if (/^\d{1,15}$/.test(text?.trim() ?? '')) return Number(text);
  throw new SeqError('invalid-location', `expected a position as ${what}, found ${quote(text ?? '')}`, { line, record });
}

/** Spans in biological order. A file may list the exons of one strand in any order. */
export function inReadingOrder(spans: readonly Span[]): readonly Span[] {
  const strand = spans[0]?.strand ?? 1;
  return spans.every((span) => span.strand === strand) ? spans.toSorted((a, b) => (a.start - b.start) * strand) : spans;
}

/** One span from the lowest to the highest position of several. */
export function extentOf(spans: readonly Span[]): Span {
  return spans.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end), strand: a.strand }));
}

/** What lies of the spans between two positions. */
export function clipped(spans: readonly Span[], low: number, high: number): Span[] {
  const inside = spans.filter(({ start, end }) => end >= low && start <= high);
  return inside.map(({ start, end, strand }) => ({ start: Math.max(start, low), end: Math.min(end, high), strand }));
}

/** A location's spans, and its text too if reading what `asWritten` keeps of them would not give it back. */
export function spansFor(location: Location, asWritten: (span: Span) => Span): { spans: Span[]; text?: string } {
  const spans = locationParts(location)
    .filter(({ accession, end }) => accession === undefined && end > 0)
    .map((part) => ({ ...part, start: Math.max(1, Math.min(part.start, part.end)) }));
  const text = formatLocation(location);
  const isExact = spans.length > 0 && formatLocation(locationFromParts(inReadingOrder(spans.map(asWritten)))) === text;
  return isExact ? { spans } : { spans, text };
}
