import type { LocationPart } from '../location/parts.js';

/** A gap of up to this many bases inside a CDS is a frameshift, and no intron. */
const MAX_FRAMESHIFT = 3;

/** Whether a part lies within another, on its strand. */
export const isInside = (piece: LocationPart, exon: LocationPart | undefined): boolean =>
  exon?.strand === piece.strand && exon.start <= piece.start && piece.end <= exon.end;

const fivePrime = ({ start, end, strand }: LocationPart): number => (strand > 0 ? start : end);
const threePrime = ({ start, end, strand }: LocationPart): number => (strand > 0 ? end : start);

/** Whether a CDS lies in these exons and has their splice sites. One that `slips` may skip any bases inside an exon. */
export function isSplicedFrom(cds: readonly LocationPart[], exons: readonly LocationPart[], slips: boolean): boolean {
  let at = cds[0] ? exons.findIndex((exon) => isInside(cds[0]!, exon)) : -1;
  if (at < 0) return false;
  return cds.slice(1).every((piece, index) => {
    const [before, exon, next] = [cds[index]!, exons[at]!, exons[at + 1]];
    if (isInside(piece, next) && threePrime(before) === threePrime(exon) && fivePrime(piece) === fivePrime(next!)) {
      at++;
      return true;
    }
    const gap = (fivePrime(piece) - threePrime(before)) * piece.strand - 1;
    return isInside(piece, exon) && (slips || gap <= MAX_FRAMESHIFT);
  });
}

function between(exon: LocationPart, start: number, end: number): LocationPart[] {
  const [partialStart, partialEnd] = [exon.partialStart && start === exon.start, exon.partialEnd && end === exon.end];
  return start <= end ? [{ ...exon, start, end, partialStart, partialEnd }] : [];
}

/** The stretches of the exons before a CDS starts, or after it ends. */
export function untranslated(exons: readonly LocationPart[], cds: readonly LocationPart[], side: 5 | 3): LocationPart[] {
  const piece = cds.at(side === 5 ? 0 : -1);
  if (!piece) return [];
  const edge = side === 5 ? fivePrime(piece) : threePrime(piece);
  const at = exons.findIndex((exon) => isInside({ ...piece, start: edge, end: edge }, exon));
  const exon = exons[at];
  if (!exon) return [];
  const rest = (side === 5) === exon.strand > 0 ? between(exon, exon.start, edge - 1) : between(exon, edge + 1, exon.end);
  return side === 5 ? [...exons.slice(0, at), ...rest] : [...rest, ...exons.slice(at + 1)];
}
