import type { Qualifier } from '@seq/core';
import type { Row } from './row.js';
import { keyOf } from './types.js';

const NONE: readonly never[] = [];

/** What the rules for keys and qualifiers ask of a feature's first line. */
export type Head = Pick<Row, 'source' | 'type' | 'gbkey' | 'id' | 'start' | 'end' | 'isExact' | 'get' | 'mark' | 'hasTag'>;

/** What they ask of a feature that is linked to others. */
export interface Linked {
  readonly key: string;
  readonly first: Head;
  readonly parent: Linked | undefined;
  readonly hasChildren: boolean;
  /** The gene that its `Derives_from` names. */
  readonly gene?: Linked;
  /** A gene's `/gene` and `/locus_tag`, once they are worked out. */
  names: readonly Qualifier[] | undefined;
  has(childKey: 'exon' | 'CDS'): boolean;
}

/** The lines of one feature, with the links that they state. */
export class Group implements Linked {
  key: string;
  rows: Row[];
  parents: readonly Group[] = NONE;
  children: Group[] | undefined = undefined;
  /** The exon lines that name it as their parent. */
  exons: Row[] | undefined = undefined;
  gene: Group | undefined = undefined;
  /** The CDS that this line became a piece of. */
  whole: Group | undefined = undefined;
  names: readonly Qualifier[] | undefined = undefined;

  constructor(readonly first: Row) {
    this.key = keyOf(first.type, first.gbkey, first.isExact);
    this.rows = [first];
  }

  get parent(): Group | undefined {
    return this.parents[0];
  }

  get hasChildren(): boolean {
    return this.children !== undefined;
  }

  has(key: string): boolean {
    return key === 'exon' ? this.exons !== undefined : (this.children?.some((child) => child.key === key) ?? false);
  }
}
