import { type LocationPart, type RecordFields, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { quote, report, requireResidues } from '@seq/core/toolkit';
import { toRecord } from '../record.js';
import { findMotif } from '../search/motif.js';

/** Where a circle is to begin: at a position, at the gene with this name or locus tag, or at a motif. */
export type Origin = number | { readonly gene: string } | { readonly motif: string };

/** Options for `rotate`. */
export interface RotateOptions extends WarningOptions {
  /** Turn the record over if the gene or motif is on the minus strand, so that it reads forwards from position 1. */
  readonly orient?: boolean;
}

/** A place on a circle, by the ends that it has on the plus strand. The start is after the end if it crosses the origin. */
type Site = Pick<LocationPart, 'start' | 'end' | 'strand'>;

const GENE_QUALIFIERS = ['gene', 'locus_tag', 'label'];

function geneSites({ features }: SeqRecord, name: string): Site[] {
  const named = features.filter((feature) => GENE_QUALIFIERS.some((key) => feature.getAll(key).includes(name)));
  const genes = named.filter(({ type }) => type === 'gene');
  const coding = named.filter(({ type }) => type === 'CDS');
  return (genes.length > 0 ? genes : coding.length > 0 ? coding : named).flatMap((feature) => {
    const parts = feature.parts.filter(({ accession }) => accession === undefined);
    const [first, last] = [parts[0], parts.at(-1)];
    if (!first || !last) return [];
    return first.strand > 0
      ? { start: first.start, end: last.end, strand: 1 }
      : { start: last.start, end: first.end, strand: -1 };
  });
}

function findSite(record: SeqRecord, origin: Exclude<Origin, number>, options: WarningOptions): Site {
  const what = 'gene' in origin ? `the gene ${quote(origin.gene)}` : `the motif ${quote(origin.motif)}`;
  const found = 'gene' in origin ? geneSites(record, origin.gene) : findMotif(record, origin.motif);
  const [site] = found;
  const place = { record: record.id };
  if (!site) throw new SeqError('not-found', `${what} is not in the record`, place);
  // A palindrome is found on both strands of one place.
  const count = new Set(found.map(({ start }) => start)).size;
  if (count > 1)
    report(new SeqError('suspicious', `${what} is in ${count} places; the one at ${site.start} is used`, place), options);
  return site;
}

/** The same circle, with `origin` as position 1. A feature that the new origin falls in becomes a join, and none is lost. */
export function rotate(record: RecordFields, origin: Origin, options: RotateOptions = {}): SeqRecord {
  const circle = toRecord(record);
  const { id, length } = circle;
  requireResidues(circle);
  if (!circle.circular)
    throw new SeqError('invalid-argument', 'cannot rotate a linear sequence: expected a circular one', { record: id });
  const site = typeof origin === 'number' ? { start: origin, end: origin, strand: 1 } : findSite(circle, origin, options);
  const turns = options.orient && site.strand < 0;
  const start = turns ? (site.end % length) + 1 : site.start;
  if (!Number.isInteger(start) || start < 1 || start > length)
    throw new SeqError('out-of-range', `the origin ${start} is not within 1..${length}`, { record: id });
  const rotated = start === 1 ? circle : circle.truncate(start, start - 1, options);
  return turns ? rotated.reverseComplement(options) : rotated;
}
