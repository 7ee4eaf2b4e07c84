import type { Shape } from '../shape.js';
import type { Anchors } from './anchors.js';
import { type Guide, intronsOf, isDonor, offsetIn } from './guide.js';

/** What it counts against a start codon that it is this one, in codons of distance. */
export function startPenalty({ code, bases: own }: Guide, bases: string, at: number): number {
  if (!code.isStart(bases, at)) return Infinity;
  const codon = bases.slice(at, at + 3);
  if (codon === 'ATG' || own.startsWith(codon)) return 0;
  // The standard code allows other starts, but they are so rare that one is likelier to be a lost ATG.
  if (code.id === 1) return Infinity;
  return codon === 'GTG' || codon === 'TTG' || (code.id !== 11 && code.id !== 4) ? 2 : RARE_START;
}

export const RARE_START = 12;

/** The indices among a shape's bases at which a codon of a `/transl_except` stands unchanged. */
export function recodedOffsets(guide: Guide, anchors: Anchors, spans: Shape['spans'], bases: string): Set<number> {
  const offsets = new Set<number>();
  for (const index of guide.recoded) {
    const offset = offsetIn(spans, anchors[index] ?? NaN);
    const own = guide.skip + 3 * index;
    if (offset >= 0 && bases.startsWith(guide.bases.slice(own, own + 3), offset)) offsets.add(offset);
  }
  return offsets;
}

/** What is wrong with the first intron that lacks a splice site which the old ones have. */
export function spliceFault(guide: Guide, { molecule, spans }: Pick<Shape, 'molecule' | 'spans'>): string | undefined {
  if (guide.introns.length === 0) return undefined;
  const introns = intronsOf(molecule, spans, 0);
  for (const [index, { donor, acceptor }] of introns.entries()) {
    const models = introns.length === guide.introns.length ? [guide.introns[index]!] : guide.introns;
    if (models.some(({ isSpliceosomal }) => !isSpliceosomal) || /N/.test(donor + acceptor)) continue;
    if (!isDonor(donor) && !models.some((old) => old.donor === donor)) return `intron ${index + 1} has lost its splice donor`;
    if (acceptor !== 'AG' && !models.some((old) => old.acceptor === acceptor))
      return `intron ${index + 1} has lost its splice acceptor`;
  }
  return undefined;
}

/** Whether a shape with both of the old ends reads as the old CDS does: in frame, from a start to a stop, through good splice sites. */
export function isSound(guide: Guide, shape: Shape, anchorsOf: () => Anchors): boolean {
  const { code, skip, hasStart, hasStop, shortStop } = guide;
  const bases = shape.molecule.spliced(shape.spans);
  if ((bases.length - guide.bases.length) % 3 !== 0 || spliceFault(guide, shape)) return false;
  if (hasStart && startPenalty(guide, bases, 0) >= RARE_START) return false;
  if (hasStop && !code.isStop(bases, bases.length - 3)) return false;
  if (shortStop && !bases.endsWith(guide.bases.slice(-shortStop))) return false;
  const endsInStop = hasStop || (shape.open3 && guide.protein.endsWith('*'));
  const stops = code.stops(bases, skip, bases.length - (endsInStop ? 3 : 0));
  if (stops.length === 0 || guide.recoded.size === 0) return stops.length === 0;
  const recoded = recodedOffsets(guide, anchorsOf(), shape.spans, bases);
  return stops.every((at) => recoded.has(at));
}
