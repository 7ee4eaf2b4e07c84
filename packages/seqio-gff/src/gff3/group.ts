import type { Qualifier } from '@seq/core';
import type { Row } from './row.js';
import { keyOf } from './types.js';

const NONE: readonly never[] = [];

/** The lines of one feature, with the links that they state. */
export class Group {
  key: string;
  rows: Row[];
  parents: readonly Group[] = NONE;
  children: Group[] | undefined = undefined;
  /** The exon lines that name it as their parent. */
  exons: Row[] | undefined = undefined;
  /** The gene that its `Derives_from` names. */
  gene: Group | undefined = undefined;
  /** The CDS that this line became a piece of. */
  whole: Group | undefined = undefined;
  /** A gene's `/gene` and `/locus_tag`, once they are worked out. */
  names: readonly Qualifier[] | undefined = undefined;

  constructor(readonly first: Row) {
    this.key = keyOf(first.type, first.gbkey, first.isExact);
    this.rows = [first];
  }

  has(key: string): boolean {
    return key === 'exon' ? this.exons !== undefined : (this.children?.some((child) => child.key === key) ?? false);
  }
}
