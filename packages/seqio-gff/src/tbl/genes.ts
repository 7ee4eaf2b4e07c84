// In a table, an RNA or CDS that names no gene belongs to the smallest gene around it.
import type { Feature } from '@seq/core';
import { isGenePart } from '../keys.js';
import { countLeading } from '../lists.js';
import { localParts, type Segment } from '../segment.js';

/** How many genes that start before a feature are considered. It keeps the search linear. */
const NEIGHBOURS = 100;

/** Returns a function that gives the gene whose names a feature takes, if there is one. */
export function geneFinder(features: readonly Feature[]): (feature: Feature) => Feature | undefined {
  const isNamed = (feature: Feature): boolean => feature.has('gene') || feature.has('locus_tag');
  const spans = features
    .filter((feature) => feature.type === 'gene' && isNamed(feature))
    .flatMap((gene) => {
      const parts = localParts(gene.location);
      const size = parts.reduce((sum, { start, end }) => sum + end - start + 1, 0);
      return parts.map(({ start }) => ({ gene, parts, size, start }));
    })
    .sort((a, b) => a.start - b.start);
  const holds = (outer: readonly Segment[], inner: Segment): boolean =>
    outer.some(({ start, end, strand }) => strand === inner.strand && start <= inner.start && inner.end <= end);
  return (feature) => {
    const own = isGenePart(feature.type) && !isNamed(feature) ? localParts(feature.location) : [];
    if (own.length === 0) return undefined;
    const count = countLeading(spans, ({ start }) => start <= own[0]!.start);
    const around = spans
      .slice(Math.max(0, count - NEIGHBOURS), count)
      .filter(({ parts }) => holds(parts, own[0]!) && holds(parts, own.at(-1)!));
    return around.sort((a, b) => a.size - b.size)[0]?.gene;
  };
}

/** The features with the names of their genes. The value `-` for `gene` says that a feature has none. */
export function withGeneNames(features: readonly Feature[]): Feature[] {
  const geneOf = geneFinder(features);
  return features.map((feature) => {
    if (feature.type !== 'gene' && feature.get('gene') === '-') return feature.withQualifier('gene');
    const names = geneOf(feature)?.qualifiers.filter(([name]) => name === 'gene' || name === 'locus_tag');
    return names ? feature.with({ qualifiers: names.concat(feature.qualifiers) }) : feature;
  });
}
