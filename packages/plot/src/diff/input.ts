import type { PlotOptions } from '../options.js';

/** What became of one feature, as `seqio diff --format json` lists it. */
export interface DiffMapFeature {
  /** The index from 0 among the old record's features, or `null` for one that was gained. */
  readonly old: number | null;
  /** The index from 0 among the new record's features, or `null` for one that was lost. */
  readonly new: number | null;
  readonly status: 'unchanged' | 'shifted' | 'changed' | 'lost' | 'gained';
  /** Where a side has several records, the index from 0 of the one that holds it. */
  readonly oldRecord?: number | null;
  readonly newRecord?: number | null;
  /** A change that is not worth a colour, such as a new tag. */
  readonly minor?: boolean;
  /** A change that is likely to break the gene. */
  readonly broken?: boolean;
}

/** Residues of one record, from 1 and with the end included. Across a circle's origin, `end` counts on. A site ends before its start. */
export interface DiffMapStretch {
  readonly record: number;
  readonly start: number;
  readonly end: number;
}

/** Options for `diffMap`. */
export interface DiffMapOptions extends PlotOptions {
  /** Aligned stretches, to draw as ribbons in place of those between features. */
  readonly chains?: readonly {
    readonly old: DiffMapStretch;
    readonly new: DiffMapStretch;
    readonly strand: 1 | -1;
    readonly copy?: boolean;
  }[];
  /** The residues that each edit took out and put in, to mark on both sides. */
  readonly edits?: readonly { readonly old: DiffMapStretch; readonly new: DiffMapStretch }[];
}

export type Side = 'old' | 'new';
