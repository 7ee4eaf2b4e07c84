// From the lines of a feature to its location.
import { type Location, parseLocation, SeqError } from '@seq/core';
import { isTranscript } from '../keys.js';
import { hullOf, locationOf, sameStretches, type Segment } from '../segment.js';
import type { Group } from './group.js';
import { byPosition, type Circle, wrap } from './origin.js';
import { segmentsOf } from './placement.js';
import { firstValue, isTransSpliced, type Row, type Warn } from './row.js';

const partNumber = (row: Row): number => parseInt(firstValue(row, 'part') ?? '');

/** A feature's lines in biological order. */
export function inOrder(rows: readonly Row[], circle: Circle): readonly Row[] {
  if (rows.length === 1) return rows;
  if (rows.every((row) => partNumber(row) > 0)) return rows.toSorted((a, b) => partNumber(a) - partNumber(b));
  return isTransSpliced(rows[0]!) && !rows[0]!.isExact ? rows : byPosition(rows, circle);
}

/** Where a file gives no exons, they are what the CDS and the UTRs cover, out to the RNA's ends. */
function impliedExons(own: Row, children: Group['children']): readonly Segment[] {
  const pieces = children
    .filter(({ group, rows }) => group.key === 'CDS' || /UTR$/i.test(rows[0]!.type))
    .flatMap(({ rows }) => rows);
  if (pieces.some(({ start, end, strand }) => strand !== own.strand || start < own.start || end > own.end)) return [];
  const exons: Segment[] = [];
  for (const { start, end } of pieces.sort((a, b) => a.start - b.start)) {
    const last = exons.at(-1);
    // A gap of a residue or two is a frameshift.
    if (last && start <= last.end + 3) exons[exons.length - 1] = { ...last, end: Math.max(last.end, end) };
    else exons.push({ start: last ? start : own.start, end, strand: own.strand, partialStart: false, partialEnd: false });
  }
  if (exons.length > 0) exons.push({ ...exons.pop()!, end: own.end });
  return own.strand > 0 ? exons : exons.reverse();
}

/** The exons of an RNA that is written as one line, with that line's open ends. */
function exonsOf({ key, rows: [own, more], children }: Group, circle: Circle): readonly Segment[] {
  if (more || !own || !isTranscript(key)) return [];
  const stated = children.filter(({ group }) => group.key === 'exon').flatMap(({ rows }) => rows);
  const distinct = [...new Map(stated.map((row) => [`${row.start} ${row.end}`, row])).values()];
  const exons = stated.length > 0 ? inOrder(distinct, circle) : own.isExact ? [] : impliedExons(own, children);
  return exons.map(({ start, end, strand, partialStart, partialEnd }) => ({
    start,
    end,
    strand,
    partialStart: partialStart || (start === own.start && own.partialStart),
    partialEnd: partialEnd || (end === own.end && own.partialEnd),
  }));
}

function parseKept(text: string): Location {
  try {
    return parseLocation(text);
  } catch (error) {
    if (error instanceof SeqError) return { kind: 'unparsed', text };
    throw error;
  }
}

/** The location of a feature whose `rows` are in biological order. `startsOpen` marks its 5' end as partial. */
export function locate(group: Group, rows: readonly Row[], circle: Circle, startsOpen: boolean, warn: Warn): Location {
  const own = rows[0]!;
  const exons = exonsOf(group, circle);
  const text = firstValue(own, 'insdc_location');
  if (text !== undefined) {
    const location = parseKept(text);
    const written = segmentsOf(location, circle);
    if (sameStretches(written, rows) || sameStretches(written, exons)) return location;
    warn('repaired', 'an insdc_location no longer fits the columns of its line, and is left out', own.line);
  }
  if (exons.length > 0 && (hullOf(exons).start !== own.start || hullOf(exons).end !== own.end) && !circle)
    warn('suspicious', 'the exons of an RNA do not reach from its start to its end; the exons give its location', own.line);
  const segments: readonly Segment[] = exons.length > 0 ? exons : rows;
  const opened = startsOpen ? segments.with(0, { ...own, [own.strand > 0 ? 'partialStart' : 'partialEnd']: true }) : segments;
  return locationOf(wrap(opened, circle), firstValue(own, 'is_ordered') === 'true' ? 'order' : 'join');
}
