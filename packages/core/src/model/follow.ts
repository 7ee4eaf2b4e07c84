import { mapRange, type PositionMap } from '../edit/position-map.js';
import { report, SeqError, type WarningOptions } from '../error.js';
import type { Annotations, Reference } from './annotations.js';
import type { Feature, FeatureEdit } from './feature.js';
import type { Sequence } from './sequence.js';

type Ranges = NonNullable<Reference['ranges']>;

function moveRanges(ranges: Ranges, map: PositionMap): Ranges {
  const { length, oldLength } = map;
  const moved: [number, number][] = [];
  let endsAtOrigin = false;
  for (const [low, high] of ranges) {
    if (low === 1 && high === oldLength && length && !map.embedded) return [[1, length]];
    for (const { from, to, start, end } of mapRange(map, low, high)) {
      const last = moved.at(-1);
      if (endsAtOrigin && from === 1 && last![1] + 1 === start) last![1] = end;
      else moved.push([start, end]);
      endsAtOrigin = to === oldLength;
    }
  }
  return map.flipped ? moved.map(([start, end]) => [length + 1 - end, length + 1 - start] as const).reverse() : moved;
}

/** CONTIG, REGION and PRIMARY say how the old sequence was put together, and MD5 is its checksum, so they all go. */
function moveAnnotations({ contig, region, ...kept }: Annotations, edit: FeatureEdit): Annotations {
  const stale = new Set([contig && 'CONTIG', region && 'REGION'].filter(Boolean));
  const holds = (name: string, staleName: string): boolean => name !== staleName || !stale.add(name);
  kept.other &&= kept.other.filter(([key]) => holds(key, 'PRIMARY'));
  kept.crossReferences &&= kept.crossReferences.filter(({ database }) => holds(database, 'MD5'));
  if (stale.size > 0) edit.warn('data-loss', `header fields that no longer hold are removed: ${[...stale].join(', ')}`);
  // A reference stays even if its residues go, because /citation may still name it.
  kept.references &&= kept.references.map(({ ranges = [], ...rest }) => {
    const moved = moveRanges(ranges, edit);
    return moved.length > 0 ? { ...rest, ranges: moved } : rest;
  });
  return kept;
}

/** A record's features and annotations, as they stand once its residues have moved. */
export function followEdit(
  record: Sequence & { readonly features: readonly Feature[]; readonly annotations: Annotations },
  map: PositionMap & Pick<FeatureEdit, 'differs' | 'retranslate'>,
  options: WarningOptions,
): { features: Feature[]; annotations: Annotations } {
  const edit: FeatureEdit = {
    ...map,
    record,
    warn: (code, reason) => report(new SeqError(code, reason, { record: record.id }), options),
  };
  const annotations = moveAnnotations(record.annotations, edit);
  return { features: record.features.flatMap((feature) => feature.moved(edit) ?? []), annotations };
}

/** The map of keeping `start` to `end`, across the origin if the start is after the end. */
export function truncationMap({ length: oldLength, circular }: Sequence, start: number, end: number): PositionMap {
  const wraps = start > end;
  const length = end - start + 1 + (wraps ? oldLength : 0);
  const runs = [{ from: start, to: wraps ? oldLength : end, start: 1 }];
  if (wraps) runs.unshift({ from: 1, to: end, start: length - end + 1 });
  return { runs, oldLength, length, circular: circular && length === oldLength };
}
