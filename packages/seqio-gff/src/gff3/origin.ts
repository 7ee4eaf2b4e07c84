// GFF3 has no start after an end: on a circle, a feature runs on past the length instead.
import type { Segment } from '../segment.js';

/** The length of a circular sequence, or nothing for a linear one. */
export type Circle = number | undefined;

/** Brings segments that run past the end of a circle back on to it. */
export function wrap(segments: readonly Segment[], circle: Circle): readonly Segment[] {
  if (!circle) return segments;
  return segments.flatMap((segment) => {
    const { start, end, strand } = segment;
    if (end <= circle || end > 2 * circle) return segment;
    if (start > circle) return { ...segment, start: start - circle, end: end - circle };
    const halves = [
      { ...segment, end: circle, partialEnd: false },
      { ...segment, start: 1, end: end - circle, partialStart: false },
    ];
    return strand > 0 ? halves : halves.reverse();
  });
}

/** The inverse of `wrap`, for segments on one strand that run through the origin. */
export function unwrap(segments: readonly Segment[], circle: Circle): readonly Segment[] {
  const strand = segments[0]?.strand;
  if (!circle || segments.length < 2 || segments.some((segment) => segment.strand !== strand)) return segments;
  const rising = strand === 1 ? segments : segments.toReversed();
  const at = rising.findIndex(({ end }, index) => end === circle && rising[index + 1]?.start === 1);
  if (at < 0) return segments;
  const after = rising.slice(at + 1).map((segment) => ({ ...segment, start: segment.start + circle, end: segment.end + circle }));
  const through = { ...after[0]!, start: rising[at]!.start, partialStart: rising[at]!.partialStart };
  const result = rising.slice(0, at).concat(through, after.slice(1));
  return strand === 1 ? result : result.reverse();
}

/** Whether segments are on one strand and follow each other along it. */
export const runsOneWay = (segments: readonly Segment[]): boolean =>
  segments.every(
    ({ start, strand }, at) => at === 0 || (strand === segments[0]!.strand && (start - segments[at - 1]!.start) * strand > 0),
  );

/** Whether segments also leave each other's residues alone. */
export const followEachOther = (segments: readonly Segment[]): boolean =>
  runsOneWay(segments) &&
  segments.every((one, at) => at === 0 || one.start > segments[at - 1]!.end || one.end < segments[at - 1]!.start);

/** Puts the lines of one feature in biological order, when nothing but their positions tells it. */
export function byPosition<S extends Segment>(segments: readonly S[], circle: Circle): readonly S[] {
  const { strand } = segments[0]!;
  if ((!circle && runsOneWay(segments)) || segments.length === 1 || segments.some((segment) => segment.strand !== strand))
    return segments;
  const rising = segments.toSorted((a, b) => a.start - b.start);
  const along = (list: S[]): S[] => (strand > 0 ? list : list.toReversed());
  if (!circle || rising.at(-1)!.end > circle) return along(rising);
  // On a circle the feature may start after its widest gap, and pass the origin.
  const gapBefore = (at: number): number => rising[at]!.start - rising.at(at - 1)!.end + (at === 0 ? circle : 0);
  const widest = rising.reduce((best, _, at) => (gapBefore(at) > gapBefore(best) ? at : best), 0);
  const turned = along(rising.slice(widest).concat(rising.slice(0, widest)));
  return gapBefore(0) === 1 || turned.every((segment, at) => segment === segments[at]) ? turned : along(rising);
}
