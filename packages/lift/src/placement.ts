import type { Feature } from '@seq/core';
import type { Span } from './molecule.js';
import type { LiftStatus } from './results.js';
import type { Route } from './route.js';
import type { OldShape, Shape } from './shape.js';

/** A feature to be lifted. */
export interface Traveller extends OldShape {
  readonly feature: Feature;
  readonly runs: readonly (readonly Span[])[];
}

/** Where a feature goes, and how well it fits there. */
export interface Placement extends Shape {
  readonly status: Exclude<LiftStatus, 'unplaced'>;
  readonly reasons: readonly string[];
  /** One for each of its runs that was found. */
  readonly routes: readonly Route[];
  /** Both are shares of 1. */
  readonly identity: number;
  readonly coverage: number;
  /** The bases of the old feature that are missing before the first of these. */
  readonly lost5: number;
  /** Only in a CDS whose frame was checked. */
  readonly frame?: Frame;
  /** Whether it was marked as a pseudogene, and is whole here. */
  readonly isRevived?: boolean;
}

export interface Frame {
  /** The bases before the first whole codon. */
  readonly skip: number;
  /** The bases of a stop codon that the poly(A) tail completes. */
  readonly shortStop: number;
}

export interface Unplaced {
  readonly status: 'unplaced';
  readonly reasons: readonly string[];
}

export type Outcome = Placement | Unplaced;

export const unplaced = (reason: string): Unplaced => ({ status: 'unplaced', reasons: [reason] });
export const isPlaced = (outcome: Outcome | undefined): outcome is Placement => !!outcome && outcome.status !== 'unplaced';

/** Rounded down, so that 100% means all. */
export const percent = (share: number): string => `${Math.floor(100 * share)}%`;

export const tooLittle = (coverage: number): Unplaced =>
  unplaced(coverage > 0 ? `only ${percent(coverage)} of it is found` : 'it is not found in the target');
