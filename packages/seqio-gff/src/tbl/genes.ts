// In a table, an RNA or CDS that names no gene belongs to the smallest gene around it.
import type { Feature, Qualifier } from '@seq/core';
import { countLeading, isGenePartKey } from '@seq/core/toolkit';
import { localParts, type Segment } from '../segment.js';

/** How many genes that start before a feature are considered. It keeps the search linear. */
const NEIGHBOURS = 100;

const isName = ([name]: Qualifier): boolean => name === 'gene' || name === 'locus_tag';

/** Returns a test of whether one of the `parts` holds a segment. It searches, since a gene may have thousands. */
function holder(parts: readonly Segment[]): (inner: Segment) => boolean {
  const [plus, minus] = [1, -1].map((wanted) => {
    let reach = 0;
    const rising = parts.filter(({ strand }) => strand === wanted).sort((a, b) => a.start - b.start);
    return rising.map(({ start, end }) => ({ start, reach: (reach = Math.max(reach, end)) }));
  });
  return ({ start, end, strand }) => {
    const rising = strand > 0 ? plus! : minus!;
    return end <= (rising[countLeading(rising, (part) => part.start <= start) - 1]?.reach ?? -1);
  };
}

/** Returns a function that gives the names that a feature takes from a gene, if there is one. */
export function geneFinder(features: readonly Feature[]): (feature: Feature) => readonly Qualifier[] | undefined {
  const isNamed = (feature: Feature): boolean => feature.qualifiers.some(isName);
  const spans = features
    .filter((feature) => feature.type === 'gene' && isNamed(feature))
    .flatMap(({ location, qualifiers }) => {
      const parts = localParts(location);
      const size = parts.reduce((sum, { start, end }) => sum + end - start + 1, 0);
      // The first value of each name.
      const all = qualifiers.filter(isName);
      const names = all.slice(0, 1).concat(all.filter(([name]) => name !== all[0]![0]).slice(0, 1));
      const holds = holder(parts);
      return parts.map(({ start }) => ({ names, holds, size, start }));
    })
    .sort((a, b) => a.start - b.start);
  return (feature) => {
    const own = isGenePartKey(feature.type) && !isNamed(feature) ? localParts(feature.location) : [];
    if (own.length === 0) return undefined;
    const count = countLeading(spans, ({ start }) => start <= own[0]!.start);
    const around = spans
      .slice(Math.max(0, count - NEIGHBOURS), count)
      .filter(({ holds }) => holds(own[0]!) && holds(own.at(-1)!));
    return around.sort((a, b) => a.size - b.size)[0]?.names;
  };
}

/** The features with the names of their genes. The value `-` for `gene` says that a feature has none. */
export function withGeneNames(features: readonly Feature[]): Feature[] {
  const namesFor = geneFinder(features);
  return features.map((feature) => {
    if (feature.type !== 'gene' && feature.get('gene') === '-') return feature.withQualifier('gene');
    const names = namesFor(feature);
    return names ? feature.with({ qualifiers: names.concat(feature.qualifiers) }) : feature;
  });
}
