// What other lines say about a CDS: its stop codon, its open ends, its selenocysteines and its genetic code.
import { formatLocation, type Qualifier } from '@seq/core';
import { addTo } from '@seq/core/toolkit';
import { locationOf, type Segment, sizeOf, spans } from '../segment.js';
import type { Warn } from '../warn.js';
import type { Group, Linked } from './group.js';
import { inOrder } from './locate.js';
import { nextPhase } from './placement.js';
import type { Row } from './row.js';
import { isRecodedType } from './types.js';

/** How many codon lines of one parent are considered. It keeps the search linear. */
const MAX_CODON_LINES = 100;

const fivePrime = ({ start, end, strand }: Segment): number => (strand > 0 ? start : end);
const threePrime = ({ start, end, strand }: Segment): number => (strand > 0 ? end : start);
const liesIn = (row: Segment, cds: readonly Segment[]): boolean =>
  cds.some((part) => part.strand === row.strand && spans(part, row));

/** The lines of one sequence that mark single codons, by their parents. */
export class Codons {
  private readonly stops: Map<Group, Row[]> = new Map();
  private readonly recoded: Map<Group, Row[]> = new Map();

  constructor(groups: readonly Group[]) {
    for (const { key, first, rows, parents } of groups) {
      if (key !== 'misc_feature' || first.isExact) continue;
      const lists = first.type === 'stop_codon' ? this.stops : isRecodedType(first.type) ? this.recoded : undefined;
      if (lists) for (const parent of parents) for (const row of rows) addTo(lists, parent, row);
    }
  }

  /** The stretches of a CDS, with a stop codon that follows them: GTF leaves it out of the CDS, as do some GFF3 files. */
  withStop(group: Group, cds: readonly Segment[]): readonly Segment[] {
    const stops = linesFor(this.stops, group).filter((row) => !liesIn(row, cds));
    if (stops.length === 0) return cds;
    const whole = [...cds];
    const isSplit = sizeOf(stops) <= 3;
    for (const stop of inOrder(stops, undefined)) {
      const last = whole.at(-1)!;
      const isNext = stop.strand === last.strand && fivePrime(stop) === threePrime(last) + last.strand;
      if (isNext && sizeOf(whole) + sizeOf([stop]) <= sizeOf(cds) + 3) whole[whole.length - 1] = joined(last, stop);
      else if (isSplit && isAfterIntron(stop, last, group.parents[0])) whole.push(stop);
    }
    return whole;
  }

  /** A `/transl_except` for each codon of a CDS that a line marks as selenocysteine or pyrrolysine. */
  exceptions(group: Group, cds: readonly Segment[]): Qualifier[] {
    const rows = linesFor(this.recoded, group).filter((row) => liesIn(row, cds));
    const exceptions: Qualifier[] = [];
    let codon: Row[] = [];
    for (const row of rows.length > 0 ? inOrder(rows, undefined) : rows) {
      codon.push(row);
      if (sizeOf(codon) < 3) continue;
      const acid = row.type.endsWith('cysteine') ? 'Sec' : 'Pyl';
      exceptions.push(['transl_except', `(pos:${formatLocation(locationOf(codon))},aa:${acid})`]);
      codon = [];
    }
    return exceptions;
  }
}

function linesFor(lists: ReadonlyMap<Group, readonly Row[]>, cds: Group): readonly Row[] {
  return lists.size === 0 ? [] : (lists.get(cds) ?? lists.get(cds.parents[0] ?? cds) ?? []).slice(0, MAX_CODON_LINES);
}

function joined(last: Segment, stop: Segment): Segment {
  const [lower, upper] = last.strand > 0 ? [last, stop] : [stop, last];
  return {
    start: lower.start,
    end: upper.end,
    strand: last.strand,
    partialStart: lower.partialStart,
    partialEnd: upper.partialEnd,
  };
}

function isAfterIntron(stop: Row, last: Segment, parent: Group | undefined): boolean {
  if (stop.mark('part') !== undefined) return true;
  if (!parent || stop.strand !== last.strand || (fivePrime(stop) - threePrime(last)) * last.strand <= 0) return false;
  if (!parent.exons)
    return parent.children!.every(
      ({ key, rows }) => key !== 'CDS' || liesIn(last, rows) || rows.some((row) => fivePrime(row) === fivePrime(last)),
    );
  const exons = inOrder(parent.exons, undefined);
  const next = exons[exons.findIndex((exon) => threePrime(exon) === threePrime(last)) + 1 || exons.length];
  return next !== undefined && fivePrime(next) === fivePrime(stop);
}

function opened(segment: Segment, isFivePrime: boolean): Segment {
  const { start, end, strand, partialStart, partialEnd } = segment;
  const isLower = isFivePrime === strand > 0;
  return { start, end, strand, partialStart: partialStart || isLower, partialEnd: partialEnd || !isLower };
}

/** Whether Ensembl's tags, on a CDS or its parent, say that this end of it was not found. */
export const lacksEnd = ({ first, parent }: Linked, tag: 'cds_start_NF' | 'cds_end_NF'): boolean =>
  !first.isExact && (first.hasTag(tag) || (parent?.first.hasTag(tag) ?? false));

/** The stretches of a CDS, open at its 5' end, its 3' end, both or neither. */
export function withOpenEnds(cds: readonly Segment[], startsOpen: boolean, endsOpen: boolean): readonly Segment[] {
  const started = startsOpen ? cds.with(0, opened(cds[0]!, true)) : cds;
  return endsOpen ? started.with(-1, opened(started.at(-1)!, false)) : started;
}

/** Warns of a line whose phase is not what the lines before it give. */
export function checkPhases(rows: readonly Row[], warn: Warn): void {
  let expected = rows[0]!.phase ?? 0;
  for (const row of rows) {
    if (row.phase !== undefined && row.phase !== expected) {
      const reason = `a phase disagrees with the CDS lines before it, and is not followed: expected ${expected}, found ${row.phase}`;
      return warn('suspicious', reason, row.line);
    }
    expected = nextPhase(expected, row);
  }
}

/** Warns if the phase of a CDS's first line is not what its `codon_start` gives. */
export function checkCodonStart({ phase, line }: Row, codonStart: string | null, warn: Warn): void {
  const expected = ['1', '2', '3'].indexOf(codonStart ?? '');
  if (phase !== undefined && expected >= 0 && phase !== expected)
    warn('suspicious', `a phase disagrees with codon_start, and is not followed: expected ${expected}, found ${phase}`, line);
}
