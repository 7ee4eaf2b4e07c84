import type { Feature, Molecule } from '@seq/core';

/** Residues that follow one another. Across a circle's origin, `start + length` runs on past the end. */
export interface Stretch {
  /** Counted from 0, as both viewers count. */
  readonly start: number;
  readonly length: number;
  readonly strand: 1 | -1;
}

/** A feature's parts that lie on the record, in biological order. Neither viewer has sites, so one is shown as its two neighbours. */
function partsOn({ parts }: Feature, { length, circular }: Molecule): Stretch[] {
  return parts.flatMap(({ start, end, strand, accession }): Stretch[] => {
    if (accession) return [];
    const from = end < start ? Math.max(0, end - 1) : start - 1;
    const to = end < start && circular ? start : Math.min(Math.max(start, end), length);
    return from < Math.min(to, length) ? [{ start: from, length: to - from, strand }] : [];
  });
}

/** A feature's stretches, in biological order. Parts that meet at the origin become one, and so do all that abut if `joinsAll`. */
export function stretchesOf(feature: Feature, molecule: Molecule, joinsAll: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  for (const part of partsOn(feature, molecule)) {
    const last = stretches.at(-1) ?? part;
    const [lower, upper] = part.strand > 0 ? [last, part] : [part, last];
    const seam = lower.start + lower.length;
    const meets =
      (joinsAll && seam === upper.start) ||
      (molecule.circular && seam === molecule.length + upper.start && (joinsAll || upper.start === 0));
    const length = last.length + part.length;
    if (last !== part && meets && last.strand === part.strand && length <= molecule.length)
      stretches.splice(-1, 1, { ...lower, length });
    else stretches.push(part);
  }
  return stretches;
}

/** A `source` that covers the whole record, which would only hide the rest. */
export const isWholeSource = ({ type, start, end }: Feature, length: number): boolean =>
  type === 'source' && start === 1 && end === length;
