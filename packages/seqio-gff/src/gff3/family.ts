// Finds the gene of each RNA and the mRNA or gene of each CDS, which a flat file only implies by names and positions.
import type { Feature } from '@seq/core';
import { isGenePart } from '../keys.js';
import { addTo, countLeading } from '../lists.js';
import { hullOf, type Segment } from '../segment.js';
import { type Circle, runsOneWay } from './origin.js';

/** A feature on its way out. */
export interface Entry {
  readonly feature: Feature;
  readonly index: number;
  readonly segments: readonly Segment[];
  readonly type: string;
  id?: string;
  parents: readonly Entry[];
  derivesFrom?: Entry;
  /** The exon features that name it as their parent. */
  readonly exons: Entry[];
}

/** How many features of one name are considered on each side. It keeps the search linear when thousands share a name. */
const NEIGHBOURS = 100;

const nameOf = ({ feature }: Entry): string => feature.get('locus_tag') ?? feature.get('gene') ?? '';

/** Whether each piece of a CDS lies in the matching exon, with the same introns between. */
function isSplicedFrom(cds: readonly Segment[], exons: readonly Segment[]): boolean {
  const inside = (piece: Segment, exon?: Segment): boolean =>
    exon?.strand === piece.strand && exon.start <= piece.start && piece.end <= exon.end;
  const offset = exons.findIndex((exon) => inside(cds[0]!, exon));
  const [first, last] = cds[0]!.strand > 0 ? (['start', 'end'] as const) : (['end', 'start'] as const);
  const fits = (piece: Segment, at: number, exon = exons[offset + at]!): boolean =>
    inside(piece, exon) && (at === 0 || piece[first] === exon[first]) && (at === cds.length - 1 || piece[last] === exon[last]);
  return (
    offset >= 0 &&
    (exons.length === 1 ? cds.every((piece) => inside(piece, exons[0])) : cds.every((piece, at) => fits(piece, at)))
  );
}

/** Sets the parents of the `orphans` from among `entries`. */
export function findParents(entries: readonly Entry[], orphans: readonly Entry[], circle: Circle): void {
  const [genes, messengers] = [new Map<string, Entry[]>(), new Map<string, Entry[]>()];
  const hulls = entries.map(({ segments }) => hullOf(segments));
  for (const entry of entries) {
    const { feature } = entry;
    const lists = feature.type === 'gene' ? genes : feature.type === 'mRNA' ? messengers : undefined;
    if (lists) for (const name of new Set([nameOf(entry), feature.get('gene') ?? nameOf(entry)])) addTo(lists, name, entry);
  }
  const near = (lists: Map<string, Entry[]>, entry: Entry): Entry[] => {
    const list = lists.get(nameOf(entry)) ?? [];
    const at = countLeading(list, ({ index }) => index < entry.index);
    return list.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
  };
  const holds = (outer: Segment, inner: Segment): boolean =>
    outer.strand === inner.strand &&
    [0, circle ?? 0].some((turn) => outer.start <= inner.start + turn && inner.end + turn <= outer.end);
  const coding = new Set<Entry>();
  for (const entry of orphans.filter(({ feature }) => isGenePart(feature.type))) {
    const isCds = entry.feature.type === 'CDS';
    const sources = isCds ? near(messengers, entry).filter(({ segments }) => isSplicedFrom(entry.segments, segments)) : [];
    const holders = near(genes, entry).filter(({ index }) => holds(hulls[index]!, hulls[entry.index]!));
    const parent =
      sources.find((one) => !coding.has(one)) ?? sources[0] ?? holders.findLast(({ index }) => index < entry.index) ?? holders[0];
    if (!parent) continue;
    // Validators take all the CDS lines under a parent for one protein, in order of position; and nothing codes as part of a pseudogene.
    const isPart = parent.type !== 'pseudogene' && (!isCds || (!coding.has(parent) && runsOneWay(entry.segments)));
    if (isPart) entry.parents = [parent];
    else entry.derivesFrom = parent;
    if (isPart && isCds) coding.add(parent);
  }
}
