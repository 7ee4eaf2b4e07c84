import type { SeqRecord } from '@seq/core';
import type { Cut } from './cuts.js';
import type { Mark } from './marks.js';

/** What a map shows, whatever its shape and size. */
export interface Drawing {
  readonly record: SeqRecord;
  readonly name: string;
  readonly marks: readonly Mark[];
  readonly cuts: readonly Cut[];
  /** Whether a genome's features may share one path. */
  readonly mayMerge: boolean;
  /** Whether the picture has a frame of a given size, which the circle is to fill. */
  readonly isFramed?: boolean;
}
