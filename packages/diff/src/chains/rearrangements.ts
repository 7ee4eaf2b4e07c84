import { groupBy } from '../collections.js';
import type { Rearrangement, Stretch, StretchPair } from '../results.js';
import { type Backbone, backboneOf } from './backbone.js';
import { type Link, shareOfShorter } from './links.js';
import type { Molecule } from './molecule.js';
import { newRange, oldRange, type Path, type Range } from './path.js';

/** A rearrangement whose chains have no numbers yet. */
export interface Event extends Omit<Rearrangement, 'chains'> {
  readonly paths: readonly Path[];
}

/** Contigs often end in the same short repeat, which does not make them neighbours. */
const SHORTEST_OVERLAP = 2000;

/** The shortest stretch that holds all the ranges. On a circle, it leaves out the widest gap between them. */
function hull(molecule: Molecule, ranges: Range[]): Stretch {
  ranges.sort((a, b) => a[0] - b[0]);
  let [from, to] = [ranges[0]![0], ranges.at(-1)![1]];
  for (let at = 1; molecule.circular && at < ranges.length; at++) {
    const [start, end] = [ranges[at]![0], ranges[at - 1]![1] + molecule.length];
    if (end - start < to - from) [from, to] = [start, end];
  }
  return { record: molecule.index, start: from + 1, end: to };
}

/** Where paths between the same two records lie, taken together. */
export function stretchesOf(paths: readonly Path[], strand: 1 | -1 = paths[0]!.strand): StretchPair {
  const ranges = (rangeOf: typeof oldRange): Range[] => paths.map((path) => rangeOf(path, path.core));
  return { old: hull(paths[0]!.old, ranges(oldRange)), new: hull(paths[0]!.new, ranges(newRange)), strand };
}

const eventOf = (kind: Event['kind'], paths: readonly Path[]): Event => ({ kind, pieces: [stretchesOf(paths)], paths });

/** Paths that follow one another on both sides went together, though something small came or went between them. */
function travellingTogether(paths: readonly Path[]): Path[][] {
  const groups: Path[][] = [];
  for (const path of paths.toSorted((a, b) => a.a0 - b.a0)) {
    const group = groups.at(-1);
    const last = group?.at(-1);
    const reach = group ? last!.a1 - group[0]!.a0 + path.a1 - path.a0 : 0;
    const follows = last && path.b0 >= last.b1 && Math.max(path.a0 - last.a1, path.b0 - last.b1) < reach / 2;
    if (follows) group!.push(path);
    else groups.push([path]);
  }
  return groups;
}

function eventsWithin(link: Link, backbone: Backbone): Event[] {
  const stayed = new Set(backbone.paths);
  const bySlots = groupBy(link.paths, (path) => (stayed.has(path) ? undefined : `${backbone.slotsOf(path)} ${path.strand}`));
  return [...bySlots.values()].flatMap(travellingTogether).map((paths) => {
    const [oldSlot, newSlot] = backbone.slotsOf(paths[0]!);
    const isTurned = paths[0]!.strand !== backbone.strand;
    return eventOf(isTurned && oldSlot === newSlot ? 'inversion' : 'move', paths);
  });
}

/** Whether the end of one record is the end of the other, as where two assemblies broke a chromosome at different places. */
function meetsAtEnds({ old: older, new: newer, paths, size }: Link): boolean {
  const endsOld = paths.some(({ a0, a1 }) => a0 === 0 || a1 === older.length);
  const endsNew = paths.some(({ b0, b1 }) => b0 === 0 || b1 === newer.length);
  return size >= SHORTEST_OVERLAP && endsOld && endsNew;
}

/** Inversions, moves and copies, then the records that were split, joined or renamed. */
export function findEvents(links: readonly Link[], copies: readonly Path[], isPair: (link: Link) => boolean): Event[] {
  const isMajor = (link: Link): boolean => isPair(link) || shareOfShorter(link) >= 0.5 || meetsAtEnds(link);
  const backbones = new Map(links.filter(isMajor).map((link) => [link, backboneOf(link.paths)]));
  const local = links.flatMap((link) => {
    if (backbones.has(link)) return link.paths.length > 1 ? eventsWithin(link, backbones.get(link)!) : [];
    const byStrand = groupBy(link.paths, ({ strand }) => strand);
    return [...byStrand.values()].flatMap(travellingTogether).map((paths) => eventOf('move', paths));
  });

  function ofRecords(kind: Event['kind'], members: readonly Link[]): Event {
    const side = kind === 'join' ? 'new' : 'old';
    const pieces = members.map((link) => stretchesOf(backbones.get(link)!.paths, backbones.get(link)!.strand));
    return { kind, pieces: pieces.sort((a, b) => a[side].start - b[side].start), paths: members.flatMap(({ paths }) => paths) };
  }
  const [byOld, byNew] = [groupBy(backbones.keys(), (link) => link.old), groupBy(backbones.keys(), (link) => link.new)];
  const several = (groups: Map<Molecule, Link[]>): Link[][] => [...groups.values()].filter(({ length }) => length > 1);
  const isRenamed = (link: Link): boolean =>
    link.old.sequence.id !== link.new.sequence.id &&
    byOld.get(link.old)!.length + byNew.get(link.new)!.length === 2 &&
    shareOfShorter(link) >= 0.5;
  return [
    ...local,
    ...copies.map((path) => eventOf('copy', [path])),
    ...several(byOld).map((members) => ofRecords('split', members)),
    ...several(byNew).map((members) => ofRecords('join', members)),
    ...[...backbones.keys()].filter(isRenamed).map((link) => ofRecords('rename', [link])),
  ];
}
