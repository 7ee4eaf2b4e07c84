// Finds the features that a cut can keep, so that many cuts of one record do not each go through them all.
import type { Feature, Location, RecordFields, SeqRecord } from '@seq/core';

interface Span {
  readonly start: number;
  readonly end: number;
  /** Its feature's place in the record. */
  readonly index: number;
}

/** A balanced tree of spans in order of their starts. `reach` is the furthest end in it. */
interface Tree {
  readonly span: Span;
  readonly reach: number;
  readonly left?: Tree;
  readonly right?: Tree;
}

function treeOf(rising: readonly Span[], from: number, to: number): Tree | undefined {
  if (from >= to) return undefined;
  const middle = (from + to) >>> 1;
  const [left, span, right] = [treeOf(rising, from, middle), rising[middle]!, treeOf(rising, middle + 1, to)];
  return { span, left, right, reach: Math.max(span.end, left?.reach ?? 0, right?.reach ?? 0) };
}

function collect(tree: Tree | undefined, start: number, end: number, found: Set<number>): void {
  if (!tree || tree.reach < start) return;
  collect(tree.left, start, end, found);
  if (tree.span.start > end) return;
  if (tree.span.end >= start) found.add(tree.span.index);
  collect(tree.right, start, end, found);
}

/** Whether all of a location has a known place on its own record. */
function isPlaced(location: Location): boolean {
  if (location.kind === 'complement') return isPlaced(location.location);
  if ('parts' in location) return location.parts.every(isPlaced);
  if (location.kind === 'between') return location.right === location.left + 1;
  const ends = location.kind === 'range' ? [location.start, location.end] : location.kind === 'point' ? [location.position] : [];
  return ends.length > 0 && ends.every((end) => typeof end === 'number' || end.kind !== 'unknown');
}

/** A site goes with either neighbour, so each part counts one wider. An odd location counts as everywhere. */
function spansOf({ location, parts }: Feature, index: number, length: number): Span[] {
  if (!isPlaced(location) || parts.some(({ start }) => start > length)) return [{ start: 0, end: Infinity, index }];
  return parts.map(({ start, end }) => ({ start: start - 1, end: end + 1, index }));
}

/** The first cut of a list of features only leaves a mark here, since an index for one cut would be wasted. */
const indexes = new WeakMap<readonly Feature[], { readonly length: number; tree?: Tree }>();

/** At least the features that lie partly between `start` and `end`, in order. A start after the end crosses the origin. */
function featuresNear({ features, length }: SeqRecord, start: number, end: number): readonly Feature[] {
  const known = indexes.get(features);
  if (known?.length !== length) {
    indexes.set(features, { length });
    return features;
  }
  if (!known.tree) {
    const spans = features.flatMap((feature, index) => spansOf(feature, index, length)).sort((a, b) => a.start - b.start);
    known.tree = treeOf(spans, 0, spans.length);
  }
  const found = new Set<number>();
  collect(known.tree, start, start > end ? length : end, found);
  if (start > end) collect(known.tree, 1, end, found);
  return [...found].sort((a, b) => a - b).map((index) => features[index]!);
}

/** The record, perhaps less features that lie wholly outside `start` to `end`. */
export function withFeaturesNear(record: SeqRecord, start: number, end: number): SeqRecord {
  const features = record.features.length > 0 ? featuresNear(record, start, end) : record.features;
  // `with` would check all the residues again.
  const Class = record.constructor as new (fields: RecordFields, validate: boolean) => SeqRecord;
  return features === record.features ? record : new Class({ ...record, features }, false);
}
