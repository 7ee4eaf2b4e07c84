/** A residue's number, or one of the ways in which a file says that it is not sure. */
export type Position =
  | number
  /** `<5`, `>5`, and UniProt's `?5` */
  | { readonly kind: 'before' | 'after' | 'uncertain'; readonly position: number }
  /** `(5.9)`: one residue somewhere in this stretch */
  | { readonly kind: 'within'; readonly low: number; readonly high: number }
  /** `one-of(5,9)` */
  | { readonly kind: 'one-of'; readonly positions: readonly number[] }
  /** UniProt's `?` */
  | { readonly kind: 'unknown' };

/** Where a feature lies: a tree shaped like the INSDC grammar. Positions count from 1 and include both ends. */
export type Location =
  /** `467` */
  | { readonly kind: 'point'; readonly position: Position }
  /** `340..565` */
  | { readonly kind: 'range'; readonly start: Position; readonly end: Position }
  /** `123^124`, or `5386^1` at a circle's origin */
  | { readonly kind: 'between'; readonly left: number; readonly right: number }
  /** `complement(…)` */
  | { readonly kind: 'complement'; readonly location: Location }
  /** `join(…)`, `order(…)`, and GenPept's `bond(…)` */
  | { readonly kind: 'join' | 'order' | 'bond'; readonly parts: readonly Location[] }
  /** `J00194.1:100..202` */
  | { readonly kind: 'remote'; readonly accession: string; readonly location: Location }
  /** `gap(100)`, `gap(unk100)` and `gap()`, in a CONTIG expression */
  | { readonly kind: 'gap'; readonly length?: number; readonly estimated: boolean }
  /** Text that is no location, kept so that its feature is not lost */
  | { readonly kind: 'unparsed'; readonly text: string };

/** How deeply a location may nest, unless the caller raises the limit. */
export const MAX_NESTING = 100;

/** What to tell a caller who gives something else for a location. */
export const LOCATION_SHAPE = 'a location from parseLocation() or locationFromParts()';
