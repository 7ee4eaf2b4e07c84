import type { LocationPart } from '../location/parts.js';
import type { Feature } from '../model/feature.js';

/** Where a feature lies on its own record. */
export interface Extent {
  readonly parts: readonly LocationPart[];
  readonly start: number;
  readonly end: number;
}

/** A feature with its links to the others of its record. */
export class FeatureNode {
  parents: readonly FeatureNode[] = NONE;
  origins: readonly FeatureNode[] = NONE;
  /** The gene that `Derives_from` or a name gives it, which counts for more than that of its parent. */
  gene: FeatureNode | undefined = undefined;
  private known: Extent | undefined = undefined;

  constructor(
    readonly feature: Feature,
    readonly index: number,
  ) {}

  get key(): string {
    return this.feature.type;
  }

  get source(): string | undefined {
    return this.feature.source;
  }

  get extent(): Extent {
    if (this.known) return this.known;
    const parts = this.feature.parts.filter(({ accession }) => accession === undefined);
    const start = parts.reduce((least, part) => Math.min(least, part.start), Infinity);
    const end = parts.reduce((most, part) => Math.max(most, part.end), 0);
    return (this.known = { parts, start, end });
  }
}

const NONE: readonly FeatureNode[] = [];

/** Whether one extent reaches at least as far as another, both ways. */
export const holds = (outer: Extent, inner: Extent): boolean => outer.start <= inner.start && inner.end <= outer.end;
