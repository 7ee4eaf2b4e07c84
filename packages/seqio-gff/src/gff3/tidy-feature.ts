// A feature of a tidy gene, which stays as its lines until it is needed as an object.
import { Feature, type Qualifier } from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';
import { locationOf, type Segment } from '../segment.js';
import { withOpenEnds } from './coding.js';
import { ASSUMED, FROM_GTF } from './features.js';
import type { Head, Linked } from './group.js';
import type { LineTable } from './line-table.js';
import { type Outline, type Slot, slotNamed } from './outline.js';
import { addMissing, lacks, tidyQualifiers } from './qualifiers.js';

/** What is worked out for a CDS alone. */
export interface Coding {
  /** How many bases a `stop_codon` line adds to its 3' end. */
  readonly stopSize: number;
  readonly startsOpen: boolean;
  readonly endsOpen: boolean;
  readonly isCodeAssumed: boolean;
}

const NONE: readonly never[] = [];

/** Exons of one transcript that follow each other, and have one outline, share one of these. Each of its lines is then a feature. */
export class TidyFeature implements Linked, Head {
  key: string;
  /** Its lines, if it has several. Once its gene is settled, those of one feature are in biological order, as are `exons`. */
  lines: number[] | undefined = undefined;
  /** The slots whose values differ between those lines. */
  varying: readonly Slot[] = NONE;
  hasChildren: boolean = false;
  /** The lines of its exons and of its stop codons. */
  exons: number[] | undefined = undefined;
  stops: number[] | undefined = undefined;
  cds: TidyFeature | undefined = undefined;
  names: readonly Qualifier[] | undefined = undefined;
  /** The qualifiers that it gains, where it has none of their names. */
  implied: readonly Qualifier[] = NONE;
  coding: Coding | undefined = undefined;

  /** `line` is the first in the file. */
  constructor(
    readonly table: LineTable,
    readonly line: number,
    readonly outline: Outline,
    readonly parent: TidyFeature | undefined,
  ) {
    this.key = outline.key;
  }

  /** It answers for its first line itself. */
  get first(): Head {
    return this;
  }

  get source(): string {
    return this.outline.source;
  }

  get type(): string {
    return this.outline.type;
  }

  get gbkey(): string | undefined {
    return this.outline.gbkey;
  }

  get id(): string | undefined {
    return this.outline.id && this.table.loneTextOf(this.line, this.outline.id);
  }

  get start(): number {
    return this.table.start(this.line);
  }

  get end(): number {
    return this.table.end(this.line);
  }

  get isExact(): boolean {
    return false;
  }

  /** Its attributes, with its links as GFF3 spells them. */
  get slots(): readonly Slot[] {
    const { linked, withoutParent } = this.outline;
    return (this.parent ? linked : (withoutParent ?? linked))!;
  }

  get(name: string): string | undefined {
    const slot = slotNamed(this.outline.slots, name);
    return slot && this.table.valuesOf(this.line, slot)[0];
  }

  mark(name: string): string | undefined {
    return this.get(name);
  }

  hasTag(tag: string): boolean {
    for (const slot of this.outline.slots)
      if (slot.rule.name === 'tag' && this.table.valuesOf(this.line, slot).includes(tag)) return true;
    return false;
  }

  has(childKey: 'exon' | 'CDS'): boolean {
    return (childKey === 'exon' ? this.exons : this.cds) !== undefined;
  }

  build(): Feature[] {
    const lines = this.lines ?? [this.line];
    return this.key === 'exon' ? lines.map((line) => this.featureOf([line])) : [this.featureOf(lines)];
  }

  private featureOf(lines: readonly number[]): Feature {
    const { table, slots, outline, coding } = this;
    const qualifiers =
      this.varying.length > 0 || this.key === 'exon'
        ? tidyQualifiers(lines.map((line) => ({ attributes: table.attributesOf(line, slots) })))
        : table.qualifiersOf(lines[0]!, slots);
    if (!outline.meaning && lacks(qualifiers, 'so_type')) qualifiers.unshift(['so_type', outline.type]);
    addMissing(qualifiers, this.implied);
    const mark = table.strandMark(lines[0]!);
    return new Feature({
      type: this.key,
      location: locationOf(this.segmentsOf(this.exons && isTranscriptKey(this.key) ? this.exons : lines)),
      qualifiers: qualifiers.slice(),
      source: outline.source === '.' ? undefined : outline.source,
      soType: outline.type,
      strandMark: mark === '.' || mark === '?' ? mark : undefined,
      assumed: coding?.isCodeAssumed ? ASSUMED : undefined,
      layout: outline.gene ? FROM_GTF : undefined,
    });
  }

  /** The stretch of a line, with `added` bases more at its 3' end. */
  segmentOf(line: number, added: number): Segment {
    const { table } = this;
    const strand = table.strand(line);
    const start = table.start(line) - (strand < 0 ? added : 0);
    return { start, end: table.end(line) + (strand > 0 ? added : 0), strand, partialStart: false, partialEnd: false };
  }

  private segmentsOf(lines: readonly number[]): readonly Segment[] {
    const { coding } = this;
    const segments: Segment[] = [];
    for (const line of lines)
      segments.push(this.segmentOf(line, coding && segments.length === lines.length - 1 ? coding.stopSize : 0));
    return coding ? withOpenEnds(segments, coding.startsOpen, coding.endsOpen) : segments;
  }
}
