import type { Segment } from '../segment.js';
import { type Attribute, byName } from './attribute.js';
import { OWN_SOURCE } from './options.js';

/** What a feature line says. */
export interface RowFields {
  readonly line: number;
  readonly source: string;
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** Column 7 as written. */
  readonly strandMark: string;
  readonly phase: number | undefined;
  /** Column 6 counts as the first attribute, `score`. */
  readonly attributes: readonly Attribute[];
  /** Whether the line stands for a feature exactly as it was. */
  readonly isExact: boolean;
}

const NONE: readonly string[] = [];

/** One feature line of GFF3 or GTF. */
export class Row implements RowFields, Segment {
  declare readonly line: number;
  declare readonly source: string;
  declare readonly type: string;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly strandMark: string;
  declare readonly phase: number | undefined;
  declare readonly attributes: readonly Attribute[];
  declare readonly isExact: boolean;
  declare readonly strand: 1 | -1;
  declare readonly id: string | undefined;
  declare readonly parentIds: readonly string[];
  declare readonly gbkey: string | undefined;
  declare readonly partialStart: boolean;
  declare readonly partialEnd: boolean;
  declare private readonly hasMarks: boolean;

  constructor({ line, source, type, start, end, strandMark, phase, attributes, isExact }: RowFields) {
    this.line = line;
    this.source = source;
    this.type = type;
    this.start = start;
    this.end = end;
    this.strandMark = strandMark;
    this.strand = strandMark === '-' ? -1 : 1;
    this.phase = phase;
    this.attributes = byName(attributes);
    this.isExact = isExact;
    let id: string | undefined;
    let gbkey: string | undefined;
    let parentIds: string[] | undefined;
    let hasMarks = false;
    for (const { rule, value } of attributes) {
      const { role } = rule;
      if (role === 'none') continue;
      if (role === 'mark') hasMarks = true;
      else if (role === 'ID') id ||= value || undefined;
      else if (role === 'gbkey') gbkey ??= value;
      else if (value && parentIds) parentIds.push(value);
      else if (value) parentIds = [value];
    }
    this.id = id;
    this.parentIds = parentIds ?? NONE;
    this.gbkey = gbkey;
    this.hasMarks = hasMarks;
    this.partialStart = hasMarks && this.isOpen('start_range', 0);
    this.partialEnd = hasMarks && this.isOpen('end_range', 1);
  }

  /** The first value of an attribute. */
  get(name: string): string | undefined {
    for (const { rule, value } of this.attributes) if (rule.name === name) return value;
    return undefined;
  }

  getAll(name: string): string[] {
    return this.attributes.filter(({ rule }) => rule.name === name).map(({ value }) => value);
  }

  /** As `get`, but quicker, for the names whose role is `mark`. */
  mark(name: string): string | undefined {
    return this.hasMarks ? this.get(name) : undefined;
  }

  hasTag(tag: string): boolean {
    return this.attributes.some(({ rule, value }) => value === tag && rule.name === 'tag');
  }

  /** Whether it only restates other lines, as the exons that are written for a spliced RNA do. */
  get isDerived(): boolean {
    return this.hasMarks && this.source === OWN_SOURCE && this.get('derived') !== undefined;
  }

  get isTransSpliced(): boolean {
    return this.hasMarks && (this.get('trans_splicing') !== undefined || this.getAll('exception').includes('trans-splicing'));
  }

  with(changes: Partial<RowFields>): Row {
    return new Row({ ...this, ...changes });
  }

  withAttributes(attributes: readonly Attribute[]): Row {
    const { line, source, type, start, end, strandMark, phase, isExact } = this;
    return new Row({ line, source, type, start, end, strandMark, phase, attributes, isExact });
  }

  /** Prodigal marks the two ends of a gene as `partial=10`; NCBI gives a range that is open at one end. */
  private isOpen(range: string, side: 0 | 1): boolean {
    if (this.getAll(range)[side] === '.') return true;
    const marks = this.isExact ? undefined : this.get('partial');
    return marks?.length === 2 && marks[side] === '1';
  }
}
