import type { Feature, Location, LocationPart, SeqRecord } from '@seq/core';

/** The part of an exact range, which is what nearly every feature of a genome has, found without a walk. */
function plainPart(location: Location): LocationPart | undefined {
  const range = location.kind === 'complement' ? location.location : location;
  if (range.kind !== 'range' || typeof range.start !== 'number' || typeof range.end !== 'number') return undefined;
  return { start: range.start, end: range.end, strand: range === location ? 1 : -1, partialStart: false, partialEnd: false };
}

/** A feature's parts. Ensembl writes some as remote although they name the very record that holds them. */
export function partsOn({ accession, annotations }: SeqRecord, feature: Feature): LocationPart[] {
  const plain = plainPart(feature.location);
  if (plain) return [plain];
  const { parts } = feature;
  if (!parts.some((part) => part.accession)) return parts;
  const isSelf = (name?: string): boolean => name === accession || name === `${accession}.${annotations.version}`;
  return parts.map((part) => (part.accession && isSelf(part.accession) ? { ...part, accession: undefined } : part));
}

/** The local parts, lowest first. */
export const ascending = (parts: readonly LocationPart[]): readonly LocationPart[] =>
  parts.length === 1 && !parts[0]!.accession
    ? parts
    : parts.filter(({ accession }) => !accession).sort((a, b) => a.start - b.start);
