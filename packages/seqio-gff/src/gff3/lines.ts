// From a feature to its lines.
import { formatLocation } from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';
import type { UniqueNames } from '../names.js';
import { hullOf, isOrder, isPlain, locationOf, sameStretches, type Segment } from '../segment.js';
import { Bytes } from './bytes.js';
import { Columns } from './columns.js';
import { type Entry, idsOf, linksOf } from './entry.js';
import { escapeText } from './escape.js';
import { encodeExact } from './exact-attributes.js';
import { suggestId } from './links.js';
import { OWN_SOURCE } from './options.js';
import { byPosition, type Circle, runsOneWay, wrap } from './origin.js';
import { phasesOf } from './placement.js';
import { TidyCopier } from './tidy-copy.js';
import { tidyEntry } from './tidy-entries.js';
import { TidyFeature } from './tidy-feature.js';
import { keyOf, meaningOf } from './types.js';
import { UsualEncoder } from './usual-attributes.js';

/** The sequence that lines are written for. */
export interface Target {
  /** Escaped. */
  readonly seqid: string;
  readonly circle: Circle;
  readonly isProtein: boolean;
  readonly ids: UniqueNames;
  /** The feature whose line stands for the whole sequence. */
  readonly landmark?: Entry;
}

const listed = (name: string, values: readonly string[]): string =>
  values.length > 0 ? `;${name}=${values.map(escapeText).join(',')}` : '';

const openEnds = ({ start, end, partialStart, partialEnd }: Segment): string =>
  (partialStart ? `;start_range=.,${start}` : '') + (partialEnd ? `;end_range=${end},.` : '');

const isOpen = ({ partialStart, partialEnd }: Segment): boolean => partialStart || partialEnd;

/** What the lines of one source and type have in common. */
interface Kind {
  readonly source: string;
  readonly type: string;
  /** Columns 1 to 3, with the tab after each. */
  readonly head: Bytes;
  /** The key that the type is read as. */
  readonly key: string;
}

const TAB = 9;
/** Lines are passed on once they come to this many bytes. */
const PIECE_SIZE = 65_536;

/** Writes the lines of one sequence after another. Attributes are gathered with a semicolon before each. */
export class LineWriter {
  private readonly bytes: Bytes = new Bytes();
  private readonly columns: Columns = new Columns();
  private readonly usual: UsualEncoder = new UsualEncoder(this.columns);
  private readonly copier: TidyCopier = new TidyCopier(this.bytes);
  private readonly kinds: Map<string, Map<string, Kind>> = new Map();
  private lastKind: Kind | undefined = undefined;
  declare private target: Target;

  constructor(private readonly output: (bytes: Uint8Array) => void) {}

  write(entries: readonly (Entry | TidyFeature)[], target: Target): void {
    this.target = target;
    this.kinds.clear();
    this.lastKind = undefined;
    this.bytes.length = 0;
    const seqid = Bytes.of(`${target.seqid}\t`);
    entries.forEach((entry) => {
      if (!(entry instanceof TidyFeature)) this.addFeature(entry);
      else if (!this.copier.copy(entry, seqid)) for (const feature of entry.build()) this.addFeature(tidyEntry(feature, entry));
      if (this.bytes.length >= PIECE_SIZE) this.flush();
    });
    this.flush();
  }

  private flush(): void {
    this.output(this.bytes.view());
    this.bytes.length = 0;
  }

  /** One line for each part of a feature or, for a spliced RNA, one for the whole and one for each exon. */
  private addFeature(entry: Entry): void {
    const { feature, segments, exons } = entry;
    const { circle } = this.target;
    const isRna = (segments.length > 1 || exons !== undefined) && isTranscriptKey(feature.type);
    const isSpliced = isRna && segments.length > 1 && !isOrder(feature.location);
    const isInOrder =
      segments.length === 1 || (runsOneWay(segments) && (!circle || sameStretches(byPosition(segments, circle), segments)));
    const exonsAgree = !isRna || !exons || sameStretches(byPosition(exons, circle), segments);
    const own = isSpliced && isInOrder && exonsAgree ? [hullOf(segments)] : segments;
    const exonsFallShort = isRna && exons !== undefined && (!exonsAgree || segments.some(isOpen));
    if (entry.placeholder) this.addPlaceholder(entry);
    this.addOwnLines(entry, own, !isInOrder, exonsFallShort);
    if (isSpliced && !exons) this.addExons(entry);
  }

  private addOwnLines(entry: Entry, own: readonly Segment[], isNumbered: boolean, exonsFallShort: boolean): void {
    const { feature, segments, type } = entry;
    const { bytes, columns } = this;
    const kind = this.kindOf(feature.source ?? (feature.soType ? '.' : OWN_SOURCE), type);
    this.addControls(entry, kind, this.encode(entry, own.length));
    const phases = feature.type === 'CDS' ? phasesOf(feature, segments) : undefined;
    for (let at = 0; at < own.length; at++) {
      const segment = own[at]!;
      const score = columns.scores[at < columns.scores.length ? at : 0]!;
      const start = this.beginLine(entry, kind, segment, score, phases && (phases[at] ?? 0));
      columns.writePairs(bytes, at);
      if (isNumbered) bytes.addText(`;part=${at + 1}`);
      if (isOpen(segment)) bytes.addText(openEnds(segment));
      // On every line, the text of a long join would grow with the square of its parts.
      if (at === 0 && (exonsFallShort || this.needsText(entry)))
        bytes.addText(`;insdc_location=${escapeText(formatLocation(feature.location))}`);
      bytes.endPairs(start);
    }
  }

  /** Fills in the columns, and says whether they had to be exact. */
  private encode(entry: Entry, lineCount: number): boolean {
    const { feature } = entry;
    const { soType, source, qualifiers } = feature;
    this.columns.clear();
    if (soType && source !== OWN_SOURCE) {
      const hasTypeFirst = qualifiers[0]?.[0] === 'so_type' && qualifiers[0][1] === soType && !meaningOf(soType);
      if (this.usual.encode(entry, lineCount, hasTypeFirst ? 1 : 0)) return false;
      this.columns.clear();
    }
    // Only an ID joins exact lines.
    if (lineCount > 1) entry.id ??= this.target.ids.take(suggestId(feature, entry.type, this.target.seqid));
    encodeExact(feature, linksOf(entry), lineCount, this.columns);
    return true;
  }

  /** The attributes that say what the columns cannot. */
  private addControls(entry: Entry, kind: Kind, isExact: boolean): void {
    const { landmark, circle } = this.target;
    const { type: key, location } = entry.feature;
    const { shared } = this.columns;
    if (kind.key !== key && (isExact || (key !== '' && entry !== landmark))) shared.addText(`;gbkey=${escapeText(key)}`);
    if (entry === landmark && circle) shared.addText(';Is_circular=true');
    if (isOrder(location)) shared.addText(';is_ordered=true');
  }

  private needsText({ feature: { location }, segments }: Entry): boolean {
    const { circle } = this.target;
    if (!circle && isPlain(location)) return false;
    return formatLocation(locationOf(wrap(segments, circle), isOrder(location) ? 'order' : 'join')) !== formatLocation(location);
  }

  private addPlaceholder(entry: Entry): void {
    const { feature, segments, placeholder, parents, derivesFrom } = entry;
    const links =
      listed('Parent', idsOf(parents)) + listed('Derives_from', feature.has('Derives_from') ? [] : idsOf(derivesFrom));
    const pairs = `;ID=${escapeText(placeholder!)}${links};derived=true${listed('stated_parent', linksOf(entry).Parent)}`;
    this.addDerived(entry, 'mRNA', hullOf(segments), pairs);
  }

  private addExons(entry: Entry): void {
    const isNumbered = !runsOneWay(entry.segments);
    entry.segments.forEach((segment, at) => {
      const id = this.target.ids.take(`${entry.id}.exon${at + 1}`);
      const pairs = `;ID=${escapeText(id)};Parent=${escapeText(entry.id!)};derived=true${isNumbered ? `;part=${at + 1}` : ''}`;
      this.addDerived(entry, 'exon', segment, pairs + openEnds(segment));
    });
  }

  private addDerived(entry: Entry, type: string, segment: Segment, pairs: string): void {
    const start = this.beginLine(entry, this.kindOf(OWN_SOURCE, type), segment, '.', undefined);
    this.bytes.addText(pairs);
    this.bytes.endPairs(start);
  }

  private kindOf(source: string, type: string): Kind {
    if (this.lastKind?.type === type && this.lastKind.source === source) return this.lastKind;
    const byType = this.kinds.get(source) ?? this.kinds.set(source, new Map()).get(source)!;
    if (!byType.has(type)) {
      const head = Bytes.of(`${this.target.seqid}\t${escapeText(source)}\t${escapeText(type)}\t`);
      byType.set(type, { source, type, head, key: keyOf(type, undefined, false) });
    }
    return (this.lastKind = byType.get(type)!);
  }

  /** Adds eight columns, and returns where the ninth starts. */
  private beginLine({ feature }: Entry, kind: Kind, segment: Segment, score: string, phase: number | undefined): number {
    const { bytes } = this;
    const mark = segment.strand < 0 ? '-' : (feature.strandMark ?? (this.target.isProtein && !feature.soType ? '.' : '+'));
    bytes.addFrom(kind.head);
    bytes.addNumber(segment.start);
    bytes.addByte(TAB);
    bytes.addNumber(segment.end);
    bytes.addByte(TAB);
    bytes.addText(score);
    bytes.addByte(TAB);
    bytes.addText(mark);
    bytes.addByte(TAB);
    if (phase === undefined) bytes.addText('.');
    else bytes.addNumber(phase);
    return bytes.length;
  }
}
