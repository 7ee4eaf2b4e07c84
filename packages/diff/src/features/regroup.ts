import { isPseudo } from '@seq/core/toolkit';
import { sum } from '../collections.js';
import type { Regrouping } from '../results.js';
import { type Entry, overlap, sharedPlace } from './entry.js';
import { Neighbours } from './neighbours.js';
import { sharedSize, sizeOf, threePrime } from './place.js';

/** A piece lies at least this much inside the whole. */
const LEAST_INSIDE = 0.6;
/** Two pieces share at most this much of the shorter. More, and they are isoforms or nested genes. */
const MOST_SHARED = 0.25;
/** The pieces cover at least this much of the whole. */
const LEAST_COVER = 0.5;

/** What an insertion may stretch a gene to. Beyond it, the genes within came with the insertion. */
const MOST_STRETCHED = 3;

/** Whether two CDSs read bases that no edit touched in different frames, and so are different proteins. */
function readsOtherFrame(a: Entry, b: Entry): boolean {
  const isPlain = ({ feature, places: [{ parts, edits }] }: Entry): boolean =>
    feature.type === 'CDS' && !isPseudo(feature) && edits.length === 0 && parts.length === 1 && sizeOf(parts) % 3 === 0;
  return isPlain(a) && isPlain(b) && (threePrime(a.span[0])! - threePrime(b.span[0])!) % 3 !== 0;
}

function piecesOf(whole: Entry, others: Neighbours): Entry[] {
  if (whole.size > MOST_STRETCHED * sizeOf(whole.feature.parts)) return [];
  const isPiece = (entry: Entry): boolean =>
    (!entry.partner || entry.partner === whole) &&
    sharedSize(entry.span, whole.span) >= LEAST_INSIDE * entry.size &&
    !readsOtherFrame(entry, whole);
  // Some databases once gave each isoform a gene feature of its own.
  const isIsoform = ({ feature }: Entry): boolean =>
    feature.type === 'gene' && !!feature.get('gene') && feature.get('gene') === whole.feature.get('gene');
  const pieces: Entry[] = [];
  for (const entry of others
    .around(whole)
    .filter(isPiece)
    .sort((a, b) => Number(!a.partner) - Number(!b.partner) || b.size - a.size)) {
    if (
      isIsoform(entry) ||
      pieces.every(({ span, size }) => sharedSize(span, entry.span) <= MOST_SHARED * Math.min(size, entry.size))
    )
      pieces.push(entry);
  }
  // A whole that lives on as one of its own size, or somewhere else, was not taken apart.
  if (whole.partner && (!pieces.includes(whole.partner) || (overlap(whole, whole.partner) > 0.95 && !pieces.every(isIsoform))))
    return [];
  const covered = sum(pieces, ({ span }) => sharedSize(span, whole.span));
  return covered >= LEAST_COVER * whole.size || pieces.every(isIsoform) ? pieces : [];
}

/** Genes that were split or fused. A CDS counts as a gene where no gene feature tells the same story. */
export function findRegroupings(olds: readonly Entry[], news: readonly Entry[]): Regrouping[] {
  const hasMoved = (entry: Entry): boolean =>
    !entry.partner || !(sharedPlace(entry, entry.partner) ?? sharedPlace(entry.partner, entry));
  const [older, newer] = [olds, news].map((side) =>
    side.filter((entry) => hasMoved(entry) && /^(gene|CDS)$/.test(entry.feature.type)),
  );

  function search(kind: Regrouping['kind'], wholes: readonly Entry[], others: readonly Entry[]): Regrouping[] {
    const index = new Neighbours(others);
    const found = wholes.map((whole) => ({ whole, pieces: piecesOf(whole, index) })).filter(({ pieces }) => pieces.length > 1);
    const asCds = (entry: Entry): Entry => ({ ...entry, feature: entry.feature.with({ type: 'CDS' }) });
    const told = new Neighbours(found.filter(({ whole }) => whole.feature.type === 'gene').map(({ whole }) => asCds(whole)));
    return found
      .filter(({ whole }) => !told.around(whole).some(({ span }) => sharedSize(span, whole.span) >= LEAST_INSIDE * whole.size))
      .map(({ whole, pieces }) => {
        const [one, several] = [[whole.index], pieces.map((piece) => piece.index).sort((a, b) => a - b)];
        return kind === 'split' ? { kind, old: one, new: several } : { kind, old: several, new: one };
      });
  }
  return [...search('split', older!, newer!), ...search('fusion', newer!, older!)];
}
