import { type Anchors, noAnchors } from '../coding/anchors.js';
import type { Guide } from '../coding/guide.js';
import type { Molecule, Span } from '../molecule.js';
import type { Hit } from './hits.js';

/** A place where a protein may lie. */
export interface Locus extends Span {
  readonly guide: Guide;
  readonly target: Molecule;
  readonly score: number;
  readonly hits: readonly Hit[];
}

const MAX_HITS = 100;
const MAX_LOCI = 8;

/** The best rows of one protein's hits, the best first. */
export function lociOf(guide: Guide, found: readonly Hit[]): Locus[] {
  const old = guide.coordinates();
  const margin = guide.introns.length > 0 ? 3000 : 300;
  const hits = found
    .toSorted((x, y) => y.score - x.score)
    .slice(0, MAX_HITS)
    .sort((x, y) => x.from - y.from);
  const rows: { hit: Hit; score: number; previous?: (typeof rows)[number] }[] = [];
  for (const hit of hits) {
    const row: (typeof rows)[number] = { hit, score: hit.score };
    for (const previous of rows) {
      const before = previous.hit;
      const added = Math.min(
        hit.length,
        hit.index + hit.length - before.index - before.length,
        (hit.from - before.from) / 3 + hit.length - before.length,
      );
      if (before.target !== hit.target || before.strand !== hit.strand || before.index >= hit.index || added <= 0) continue;
      if (hit.from - before.from > 3 * (old[hit.index]! - old[before.index]!) + margin) continue;
      const score = previous.score + (hit.score * added) / hit.length - 10;
      if (score > row.score) Object.assign(row, { score, previous });
    }
    rows.push(row);
  }
  const loci: Locus[] = [];
  for (const last of rows.sort((x, y) => y.score - x.score)) {
    const members: Hit[] = [];
    for (let row: typeof last | undefined = last; row; row = row.previous) members.unshift(row.hit);
    const { target, strand, from, length } = last.hit;
    const locus = { guide, target, strand, from: members[0]!.from, to: from + 3 * length - 1, score: last.score, hits: members };
    const overlaps = (other: Locus): boolean =>
      other.target === target && other.strand === strand && other.from <= locus.to && locus.from <= other.to;
    if (!loci.some(overlaps) && loci.push(locus) === MAX_LOCI) break;
  }
  return loci;
}

export function anchorsOf({ guide, hits }: Locus): Anchors {
  const anchors = noAnchors(guide);
  let [doneIndex, doneAt] = [0, -Infinity];
  for (const { index, from, length } of hits) {
    for (let step = 0; step < length; step++) {
      if (index + step >= doneIndex && from + 3 * step > doneAt)
        [anchors[index + step], doneIndex, doneAt] = [from + 3 * step, index + step + 1, from + 3 * step];
    }
  }
  return anchors;
}

/** The share of the amino acids in a locus's hits that are unchanged. */
export function identityOf({ guide, target, strand, hits }: Locus): number {
  let [same, all] = [0, 0];
  for (const { index, from, length } of hits) {
    const bases = target.read({ strand, from, to: from + 3 * length - 1 });
    for (let step = 0; step < length; step++)
      same += Number(guide.code.letter(bases, 3 * step) === guide.protein.charCodeAt(index + step));
    all += length;
  }
  return same / all;
}
