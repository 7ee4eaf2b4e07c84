// From a feature to its lines.
import { formatLocation } from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';
import type { UniqueNames } from '../names.js';
import { hullOf, isOrder, isPlain, locationOf, sameStretches, type Segment } from '../segment.js';
import { type Entry, idsOf, linksOf } from './entry.js';
import { escapeText } from './escape.js';
import { encodeExact } from './exact-attributes.js';
import { suggestId } from './links.js';
import { OWN_SOURCE } from './options.js';
import { byPosition, type Circle, runsOneWay, wrap } from './origin.js';
import { phasesOf } from './placement.js';
import { keyOf, meaningOf } from './types.js';
import { type Encoded, UsualEncoder } from './usual-attributes.js';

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

/** Writes the lines of one sequence's features. Attributes are gathered with a semicolon before each. */
export class LineWriter {
  private readonly usual: UsualEncoder = new UsualEncoder();
  /** Columns 1 to 3, by source and then type. */
  private readonly heads: Map<string, Map<string, string>> = new Map();

  constructor(private readonly target: Target) {}

  /** One line for each part of a feature or, for a spliced RNA, one for the whole and one for each exon. */
  linesOf(entry: Entry): string {
    const { feature, segments, exons } = entry;
    const isRna = isTranscriptKey(feature.type);
    const isSpliced = isRna && segments.length > 1 && !isOrder(feature.location);
    const isInOrder =
      segments.length === 1 || (runsOneWay(segments) && sameStretches(byPosition(segments, this.target.circle), segments));
    const exonsAgree = !isRna || !exons || sameStretches(byPosition(exons, this.target.circle), segments);
    const own = isSpliced && isInOrder && exonsAgree ? [hullOf(segments)] : segments;
    const exonsFallShort = isRna && exons !== undefined && (!exonsAgree || segments.some(isOpen));
    const lines = this.ownLines(entry, own, !isInOrder, exonsFallShort);
    if (entry.placeholder) return this.placeholderLine(entry) + lines;
    return isSpliced && !exons ? lines + this.exonLines(entry) : lines;
  }

  private ownLines(entry: Entry, own: readonly Segment[], isNumbered: boolean, exonsFallShort: boolean): string {
    const { feature, segments, type } = entry;
    const { scores, columns, isExact } = this.encode(entry, own.length);
    const head = this.head(feature.source ?? (feature.soType ? '.' : OWN_SOURCE), type);
    const shared = this.controls(entry, isExact);
    const phases = feature.type === 'CDS' ? phasesOf(feature, segments) : undefined;
    let text = '';
    for (let at = 0; at < own.length; at++) {
      const segment = own[at]!;
      let pairs = (columns[at] ?? columns[0]!) + shared + (isNumbered ? `;part=${at + 1}` : '') + openEnds(segment);
      // On every line, the text of a long join would grow with the square of its parts.
      if (at === 0 && (exonsFallShort || this.needsText(entry)))
        pairs += `;insdc_location=${escapeText(formatLocation(feature.location))}`;
      text += this.line(entry, head, segment, scores[at] ?? scores[0]!, phases ? (phases[at] ?? 0) : '.', pairs);
    }
    return text;
  }

  private encode(entry: Entry, lineCount: number): Encoded {
    const { feature } = entry;
    const { soType, source, qualifiers } = feature;
    if (soType && source !== OWN_SOURCE) {
      const hasTypeFirst = qualifiers[0]?.[0] === 'so_type' && !meaningOf(soType);
      const usual = this.usual.encode(feature, linksOf(entry), lineCount, hasTypeFirst);
      if (usual) return usual;
    }
    // Only an ID joins exact lines.
    if (lineCount > 1) entry.id ??= this.target.ids.take(suggestId(feature, entry.type, this.target.seqid));
    return encodeExact(feature, linksOf(entry), lineCount);
  }

  /** The attributes that say what the columns cannot. */
  private controls(entry: Entry, isExact: boolean): string {
    const { landmark, circle } = this.target;
    const { type: key, location } = entry.feature;
    const isKeyLost = keyOf(entry.type, undefined, isExact) !== key && (isExact || (key !== '' && entry !== landmark));
    return (
      (isKeyLost ? `;gbkey=${escapeText(key)}` : '') +
      (entry === landmark && circle ? ';Is_circular=true' : '') +
      (isOrder(location) ? ';is_ordered=true' : '')
    );
  }

  private needsText({ feature: { location }, segments }: Entry): boolean {
    const { circle } = this.target;
    if (!circle && isPlain(location)) return false;
    return formatLocation(locationOf(wrap(segments, circle), isOrder(location) ? 'order' : 'join')) !== formatLocation(location);
  }

  private placeholderLine(entry: Entry): string {
    const { feature, segments, placeholder, parents, derivesFrom } = entry;
    const links =
      listed('Parent', idsOf(parents)) + listed('Derives_from', feature.has('Derives_from') ? [] : idsOf(derivesFrom));
    const pairs = `;ID=${escapeText(placeholder!)}${links};derived=true${listed('stated_parent', linksOf(entry).Parent)}`;
    return this.line(entry, this.head(OWN_SOURCE, 'mRNA'), hullOf(segments), '.', '.', pairs);
  }

  private exonLines(entry: Entry): string {
    const isNumbered = !runsOneWay(entry.segments);
    const lines = entry.segments.map((segment, at) => {
      const id = this.target.ids.take(`${entry.id}.exon${at + 1}`);
      const pairs = `;ID=${escapeText(id)};Parent=${escapeText(entry.id!)};derived=true${isNumbered ? `;part=${at + 1}` : ''}`;
      return this.line(entry, this.head(OWN_SOURCE, 'exon'), segment, '.', '.', pairs + openEnds(segment));
    });
    return lines.join('');
  }

  private head(source: string, type: string): string {
    let byType = this.heads.get(source);
    if (!byType) this.heads.set(source, (byType = new Map<string, string>()));
    let head = byType.get(type);
    if (!head) byType.set(type, (head = [this.target.seqid, escapeText(source), escapeText(type), ''].join('\t')));
    return head;
  }

  private line(
    { feature }: Entry,
    head: string,
    { start, end, strand }: Segment,
    score: string,
    phase: number | string,
    pairs: string,
  ): string {
    const mark = strand < 0 ? '-' : (feature.strandMark ?? (this.target.isProtein && !feature.soType ? '.' : '+'));
    return `${head}${start}\t${end}\t${score}\t${mark}\t${phase}\t${pairs.slice(1) || '.'}\n`;
  }
}
