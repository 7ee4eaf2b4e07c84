import { report, SeqError, type WarningOptions } from '../error.js';
import type { Annotations, Reference } from '../model/annotations.js';
import { isSelf } from '../model/extract.js';
import type { Feature } from '../model/feature.js';
import type { SeqRecord } from '../model/record.js';
import type { FeatureEdit } from './move-feature.js';
import { mapRange, type PositionMap } from './position-map.js';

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

/** These fields say how the old sequence was put together, or are its checksum. */
function withoutStaleFields({ contig, region, ...kept }: Annotations, warn: FeatureEdit['warn']): Annotations {
  const other = kept.other?.filter(([key]) => key !== 'PRIMARY');
  const crossReferences = kept.crossReferences?.filter(({ database }) => database !== 'MD5');
  const stale = [
    contig && 'CONTIG',
    region && 'REGION',
    other?.length !== kept.other?.length && 'PRIMARY',
    crossReferences?.length !== kept.crossReferences?.length && 'MD5',
  ].filter(Boolean);
  if (stale.length > 0) warn('data-loss', `header fields that no longer hold are removed: ${stale.join(', ')}`);
  return { ...kept, ...(other && { other }), ...(crossReferences && { crossReferences }) };
}

/** A record's features and annotations, as they stand once its residues have moved. */
export function followEdit(
  record: SeqRecord,
  map: PositionMap & Pick<FeatureEdit, 'differs' | 'retranslate'>,
  options: WarningOptions,
): { features: Feature[]; annotations: Annotations } {
  const edit: FeatureEdit = {
    ...map,
    protein: record.alphabet === 'protein',
    isSelf: (accession) => isSelf(record, accession),
    warn: (code, reason) => report(new SeqError(code, reason, { record: record.id }), options),
  };
  const annotations = { ...withoutStaleFields(record.annotations, edit.warn) };
  if (annotations.references) {
    // A reference stays even if its residues go, because /citation may still name it.
    annotations.references = annotations.references.map(({ ranges, ...rest }) => {
      const moved = ranges && moveRanges(ranges, map);
      return moved?.length ? { ...rest, ranges: moved } : rest;
    });
  }
  return { features: record.features.flatMap((feature) => feature.moved(edit) ?? []), annotations };
}

/** The map of keeping `start` to `end`, across the origin if the start is after the end. */
export function truncationMap({ length: oldLength, circular }: SeqRecord, start: number, end: number): PositionMap {
  const tail = { from: start, to: start <= end ? end : oldLength, start: 1 };
  const runs = start <= end ? [tail] : [{ from: 1, to: end, start: oldLength - start + 2 }, tail];
  const length = end - start + 1 + (start <= end ? 0 : oldLength);
  return { runs, oldLength, length, circular: circular && length === oldLength };
}

/** The part of a record from `start` to `end`. `retranslate` is given that part's residues first. */
export function truncateRecord<R extends SeqRecord>(
  record: R,
  start: number,
  end: number,
  options: WarningOptions,
  retranslator?: (residues: string) => FeatureEdit['retranslate'],
): R {
  const residues = record.subseq(start, end);
  const map = truncationMap(record, start, end);
  const quality = record.quality && new Uint8Array(map.length);
  for (const run of map.runs) quality?.set(record.quality!.subarray(run.from - 1, run.to), run.start - 1);
  if (record.trace && start > end)
    report(new SeqError('data-loss', 'the trace is removed, because it cannot cross the origin', { record: record.id }), options);
  const trace = start > end ? undefined : record.trace?.truncate(start, end);
  const followed = followEdit(record, { ...map, retranslate: retranslator?.(residues) }, options);
  return record.with({ residues, circular: map.circular, quality, trace, ...followed });
}
