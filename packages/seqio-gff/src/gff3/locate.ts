// From the lines of a feature to its location.
import type { Location } from '@seq/core';
import { isTranscriptKey, tryLocation } from '@seq/core/toolkit';
import { hullOf, locationOf, sameStretches, type Segment, spans } from '../segment.js';
import type { Warn } from '../warn.js';
import type { Group } from './group.js';
import { byPosition, type Circle, runsOneWay, wrap } from './origin.js';
import { segmentsOf } from './placement.js';
import type { Row } from './row.js';

const NONE: readonly Segment[] = [];

const partNumber = (row: Row): number => parseInt(row.mark('part') ?? '0');

/** A feature's lines in biological order. */
export function inOrder(rows: readonly Row[], circle: Circle): readonly Row[] {
  if (rows.length === 1) return rows;
  if (rows.every((row) => partNumber(row) > 0)) return rows.toSorted((a, b) => partNumber(a) - partNumber(b));
  return rows[0]!.isTransSpliced && !rows[0]!.isExact ? rows : byPosition(rows, circle);
}

const isCovered = ({ key, first }: Group): boolean => key === 'CDS' || /UTR$|^stop_codon$/i.test(first.type);

/** The pieces of a trans-spliced RNA stay in the order of the file, and those that touch are made one. */
function mergedInOrder(pieces: readonly Segment[]): Segment[] {
  const exons: Segment[] = [];
  for (const piece of pieces) {
    const last = exons.at(-1);
    const touches = last?.strand === piece.strand && piece.start <= last.end + 1 && last.start <= piece.end + 1;
    if (touches) exons[exons.length - 1] = hullOf([last, piece]);
    else exons.push(piece);
  }
  return exons;
}

/** Where a file gives no exons, they are what the CDS and the UTRs cover, out to the RNA's ends. */
function impliedExons({ first: own, children = [] }: Group): readonly Segment[] {
  const pieces = children.filter(isCovered).flatMap(({ rows }) => inOrder(rows, undefined));
  if (pieces.length === 0 || !pieces.every((piece) => spans(own, piece))) return NONE;
  const { strand } = pieces[0]!;
  if (pieces.some((piece) => piece.strand !== strand || piece.isTransSpliced)) return mergedInOrder(pieces);
  if (strand !== own.strand) return NONE;
  const exons: Segment[] = [];
  for (const { start, end } of pieces.sort((a, b) => a.start - b.start)) {
    const last = exons.at(-1);
    // A gap of a residue or two is a frameshift.
    if (last && start <= last.end + 3) exons[exons.length - 1] = { ...last, end: Math.max(last.end, end) };
    else exons.push({ start: last ? start : own.start, end, strand, partialStart: false, partialEnd: false });
  }
  exons.push({ ...exons.pop()!, end: own.end });
  return strand > 0 ? exons : exons.reverse();
}

function statedExons(own: Row, rows: readonly Row[], circle: Circle): readonly Segment[] {
  if (!circle && runsOneWay(rows)) return inOrder(rows, circle);
  const distinct = [...new Map(rows.map((row) => [`${row.start} ${row.end}`, row])).values()];
  return own.isTransSpliced && !own.isExact && !distinct.some(partNumber) ? distinct : inOrder(distinct, circle);
}

/** The exons of an RNA that is written as one line, with that line's open ends. */
function exonsOf(group: Group, circle: Circle): readonly Segment[] {
  const { first: own } = group;
  if (!group.children || group.rows.length > 1 || !isTranscriptKey(group.key)) return NONE;
  const exons = group.exons ? statedExons(own, group.exons, circle) : own.isExact ? NONE : impliedExons(group);
  if (!own.partialStart && !own.partialEnd) return exons;
  return exons.map(({ start, end, strand, partialStart, partialEnd }) => ({
    start,
    end,
    strand,
    partialStart: partialStart || (start === own.start && own.partialStart),
    partialEnd: partialEnd || (end === own.end && own.partialEnd),
  }));
}

/** The location of a feature that covers `segments`. `own` is its first line in biological order. */
export function locate(group: Group, own: Row, segments: readonly Segment[], circle: Circle, warn: Warn): Location {
  const exons = exonsOf(group, circle);
  const text = own.mark('insdc_location');
  if (text !== undefined) {
    const location: Location = tryLocation(text) ?? { kind: 'unparsed', text };
    const written = segmentsOf(location, circle);
    if (sameStretches(written, segments) || sameStretches(written, exons)) return location;
    warn('repaired', 'an insdc_location no longer fits the columns of its line, and is left out', own.line);
  }
  const hull = exons.length > 0 && !circle ? hullOf(exons) : own;
  if (hull.start !== own.start || hull.end !== own.end)
    warn('suspicious', 'the exons of an RNA do not reach from its start to its end; the exons give its location', own.line);
  return locationOf(wrap(exons.length > 0 ? exons : segments, circle), own.mark('is_ordered') === 'true' ? 'order' : 'join');
}
