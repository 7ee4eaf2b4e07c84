// In EXP and PLN a clipped end is a feature, so that it follows the residues when they are cut or reversed.
import { Feature, type LocationPart, type SeqRecord } from '@seq/core';
import { cutoffsOf } from '@seq/core/toolkit';

/** The qualifier that marks such a feature. */
export const CLIP = 'clip';

/** Why a stretch is clipped. */
export type ClipKind = 'quality' | 'sequencing_vector' | 'cloning_vector';

/** Whether a part covers residues of its own record, as tags and clips must. */
export const isOwnStretch = ({ start, end, accession }: LocationPart): boolean => start >= 1 && end >= start && !accession;

export function clipFeature(kind: ClipKind, start: number, end: number): Feature {
  return new Feature({ type: 'misc_feature', location: `${start}..${end}`, qualifiers: [[CLIP, kind]] });
}

/** The features for the last clipped residue on the left and the first on the right. */
export function clippedEnds(kind: ClipKind, left: number, right: number, length: number): Feature[] {
  return [
    ...(left > 0 && length > 0 ? [clipFeature(kind, 1, Math.min(left, length))] : []),
    ...(right > 0 && right <= length ? [clipFeature(kind, right, length)] : []),
  ];
}

/** Whether a feature clips one end of the record, for this reason. */
export function isClippedEnd(feature: Feature, kind: ClipKind, length: number): boolean {
  const [part, ...others] = feature.parts;
  return feature.get(CLIP) === kind && part !== undefined && others.length === 0 && (part.start === 1 || part.end === length);
}

/** The inverse of `clippedEnds`. The trace's clip counts as one for quality. */
export function cutoffsFor({ features, length, trace }: SeqRecord, kind: ClipKind): [left: number, right: number] {
  let [left, right] = cutoffsOf(kind === 'quality' ? trace?.clip : undefined, length);
  for (const feature of features) {
    if (!isClippedEnd(feature, kind, length)) continue;
    const { start, end } = feature.parts[0]!;
    if (start === 1) left = Math.max(left, Math.min(end, length));
    else right = Math.min(right, start);
  }
  return [left, right];
}
