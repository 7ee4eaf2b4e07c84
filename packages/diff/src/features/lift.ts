import type { LocationPart } from '@seq/core';
import { countLeading } from '@seq/core/toolkit';
import type { EditedPath } from '../chains/alignment.js';
import { oldRange } from '../chains/path.js';
import { groupBy, modulo, NONE } from '../collections.js';
import type { Frame, NewFrame } from './frame.js';
import { sizeOf } from './place.js';
import { type EditRun, mirrored, movedTo, Track } from './track.js';

/** Where the parts of an old location lie on the new side, and the edits inside them. Deleted parts are left out. */
export interface Lifted {
  /** The new record that holds them, if any does. */
  readonly target: number | undefined;
  readonly parts: readonly LocationPart[];
  readonly edits: readonly EditRun[];
  /** Whether a rearrangement or a contig's end lies inside it. */
  readonly isCut?: boolean;
  /** Whether it now lies on the other strand. */
  readonly isTurned?: boolean;
}

/** A base on the new side. `strand` is -1 if the old one was turned round. */
export interface Facing {
  readonly target: number;
  readonly position: number;
  readonly strand: 1 | -1;
}

/** The stretch of the old record that a track holds. Adding `offset` gives the track's own counting. */
interface Lane {
  readonly track: Track;
  readonly from: number;
  readonly to: number;
  readonly offset: number;
}

/** One part on its way, with the track that took it. */
interface Carried {
  readonly part: LocationPart | undefined;
  readonly track: Track;
  readonly isCut: boolean;
}

/** A track that crosses the old origin has a lane on either side of it. */
function lanesOf(track: Track): Lane[] {
  const [[from, to], { length }] = [oldRange(track.path), track.path.old];
  const offset = track.path.a0 - from;
  const lanes = [{ track, from, to: Math.min(to, length), offset }];
  return to > length ? [...lanes, { track, from: 0, to: to - length, offset: offset + length }] : lanes;
}

/** Carries the coordinates of one old record over to the new side, through its chains. Without any, they stand as they are. */
export class Lifter implements Frame {
  readonly hasMoves: boolean;
  private readonly tracks: readonly Track[];
  private readonly lanes: readonly Lane[];

  constructor(
    paths: readonly EditedPath[],
    private readonly frames: readonly NewFrame[],
    /** The new record that this one is paired with. */
    private readonly partner: number | undefined,
  ) {
    this.tracks = paths.map((path) => new Track(path));
    this.lanes = this.tracks.flatMap(lanesOf).sort((a, b) => a.from - b.from);
    this.hasMoves = paths.length > 1 || paths.some(({ path, edits }) => edits.length > 0 || frames[path.new.index]!.hasMoves);
  }

  place(parts: readonly LocationPart[]): readonly LocationPart[] {
    return this.lift(parts, false).parts;
  }

  /** `inclusive` takes an edit in a repeat at a part's edge to lie inside the part. */
  lift(parts: readonly LocationPart[], inclusive: boolean): Lifted {
    if (!this.hasMoves) return { target: this.tracks[0]?.path.new.index ?? this.partner, parts, edits: NONE };
    const whole = parts.length === 1 && this.asWhole(parts[0]!);
    if (whole) return whole;
    const edits: EditRun[] = [];
    const carried = parts.map((part) => (part.accession ? undefined : this.carry(part, inclusive, edits)));
    for (let at = 1; at < parts.length; at++) bridgeOrigin(parts, carried, at, edits);
    const local = carried.filter((one) => one !== undefined);
    if (local.length === 0) return { target: this.partner, parts, edits };
    const target = mainTarget(local);
    const kept = carried
      .map((one, at) => (!one ? parts[at] : one.track.path.new.index === target ? one.part : undefined))
      .filter((part) => part !== undefined);
    const isOnOneStrand = parts.every(({ strand }) => strand === parts[0]!.strand);
    const isParted = ({ track: { path } }: Carried): boolean =>
      path.new.index !== target || (isOnOneStrand && path.strand !== local[0]!.track.path.strand);
    const [isCut, isTurned] = [local.some((one) => one.isCut || isParted(one)), local[0]!.track.path.strand < 0];
    return { target, parts: this.frames[target]!.place(kept), edits, isCut, isTurned };
  }

  /** The base that faces an old one, unless that was deleted or replaced. */
  facing(position: number): Facing | undefined {
    const lane = this.lanes[this.laneAt(position - 1)];
    if (!lane) return this.partner === undefined ? undefined : { target: this.partner, position, strand: 1 };
    const there = lane.track.facing(position - 1 + lane.offset);
    if (there === undefined) return undefined;
    const { strand, new: newer } = lane.track.path;
    return { target: newer.index, position: modulo(strand > 0 ? there : -there - 1, newer.length) + 1, strand };
  }

  /** What covered the whole old record covers the whole of its partner, whatever happened in between. */
  private asWhole(part: LocationPart): Lifted | undefined {
    const { partner, tracks } = this;
    if (partner === undefined || part.accession || part.start !== 1 || part.end !== tracks[0]!.path.old.length) return undefined;
    const frame = this.frames[partner]!;
    const edits = tracks.map(({ allEdits }) => allEdits).filter(([first, end]) => end > first);
    const isTurned = tracks.every(({ path }) => path.strand < 0);
    const stretched = { ...part, end: frame.length };
    const parts = frame.place([isTurned ? mirrored(stretched, 1) : stretched]);
    return { target: partner, parts, edits, isCut: tracks.length > 1, isTurned };
  }

  private laneAt(position: number): number {
    const { lanes } = this;
    return Math.min(
      countLeading(lanes, ({ to }) => to <= position),
      lanes.length - 1,
    );
  }

  private along({ track, offset }: Lane, part: LocationPart, inclusive: boolean, edits: EditRun[]): LocationPart | undefined {
    const there = track.carry(movedTo(part, part.start + offset, part.end + offset), inclusive, edits);
    return there && track.path.strand < 0 ? mirrored(there, track.path.new.length + 1 - there.end) : there;
  }

  private carry(part: LocationPart, inclusive: boolean, edits: EditRun[]): Carried {
    const first = this.laneAt(part.start - 1);
    const last = Math.max(first, this.laneAt(part.end - 1));
    const lane = this.lanes[first]!;
    if (first === last) return { part: this.along(lane, part, inclusive, edits), track: lane.track, isCut: false };
    return this.acrossLanes(this.lanes.slice(first, last + 1), part, inclusive, edits);
  }

  private acrossLanes(lanes: readonly Lane[], part: LocationPart, inclusive: boolean, edits: EditRun[]): Carried {
    const clipped = ({ from, to }: Lane): LocationPart => ({
      ...part,
      start: Math.max(part.start, from + 1),
      end: Math.min(part.end, to),
    });
    const main = lanes.toSorted((a, b) => sizeOf([clipped(b)]) - sizeOf([clipped(a)]))[0]!;
    if (goesOnMatching(main, part)) return { part: this.along(main, part, inclusive, edits), track: main.track, isCut: false };
    const pieces = lanes.map((lane) => this.along(lane, clipped(lane), inclusive, edits));
    const [head, tail] = [lanes[0]!.track.path, lanes.at(-1)!.track.path];
    const [low, high] = head.strand > 0 ? [pieces[0], pieces.at(-1)] : [pieces.at(-1), pieces[0]];
    const size = low && high && head.new === tail.new && head.strand === tail.strand ? high.end - low.start + 1 : 0;
    // Its ends may have stayed together while something between them was turned round or taken out.
    if (size > 0 && size <= 2 * sizeOf([part])) return { part: { ...low!, end: high!.end }, track: lanes[0]!.track, isCut: true };
    return { part: pieces[lanes.indexOf(main)], track: main.track, isCut: true };
  }
}

/** Two parts that only the old origin keeps apart are one stretch, so what is inserted between them lies within the feature. */
function bridgeOrigin(parts: readonly LocationPart[], carried: (Carried | undefined)[], at: number, edits: EditRun[]): void {
  const [last, first] = parts[at]!.strand > 0 ? [at - 1, at] : [at, at - 1];
  const track = carried[at]?.track;
  if (!track || track !== carried[at - 1]?.track || parts[last]!.end !== track.path.old.length || parts[first]!.start !== 1)
    return;
  const [below, above] = track.path.strand > 0 ? [last, first] : [first, last];
  const [low, high, { length }] = [carried[below]!.part, carried[above]!.part, track.path.new];
  const insertions = track.insertionsAtOrigin();
  if (!low || !high || insertions.length === 0) return;
  const gap = modulo(high.start - low.end - 1, length);
  const beforeOrigin = Math.min(gap, modulo(-low.end, length));
  carried[below] = { ...carried[below]!, part: movedTo(low, low.start, low.end + beforeOrigin) };
  carried[above] = { ...carried[above]!, part: movedTo(high, high.start - gap + beforeOrigin, high.end) };
  edits.push(...insertions);
}

/** Whether the bases by which a part overhangs a lane follow it on the new side too. Where a breakpoint lies in a repeat, they do. */
function goesOnMatching({ track: { path }, from, to }: Lane, part: LocationPart): boolean {
  const [before, after] = [Math.max(0, from + 1 - part.start), Math.max(0, part.end - to)];
  const [b0, b1] = [path.b0 - before, path.b1 + after];
  return (
    (path.new.circular || (b0 >= 0 && b1 <= path.new.length)) &&
    path.old.read(1, from - before, from) === path.new.read(path.strand, b0, path.b0) &&
    path.old.read(1, to, to + after) === path.new.read(path.strand, path.b1, b1)
  );
}

/** The new record that holds most of a feature. */
function mainTarget(carried: readonly Carried[]): number {
  if (carried.length === 1) return carried[0]!.track.path.new.index;
  const size = (members: readonly Carried[]): number => sizeOf(members.flatMap(({ part }) => part ?? []));
  return [...groupBy(carried, ({ track }) => track.path.new.index)].sort((a, b) => size(b[1]) - size(a[1]))[0]![0];
}
