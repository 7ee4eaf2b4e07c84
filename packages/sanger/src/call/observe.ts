// What one read says, before it is weighed against the others.
import type { ChainEdit } from '@seq/pairwise';
import { allows, codeFor, isBase, onStrand } from '../bases.js';
import { indices, quantile, type Span } from '../numbers.js';
import { isFading } from '../place/anchors.js';
import { NO_CALL } from '../place/facing.js';
import type { Segment } from '../place/segment.js';
import type { Change } from '../place/target.js';
import { doubleAt } from '../read/double.js';
import { LEAST_SCORE } from '../read/read.js';

/** A replacement by as many bases is a row of substitutions if it is no longer than this. */
const MOST_SUBSTITUTIONS = 4;

/** A fading read drops or adds up to this many calls at one place. */
const MOST_MISCOUNTED = 3;

/** A long difference weighs at most this much more than its worst call. */
const ONE_POOR_CALL = 25;

/** What a read has at an N of the reference is worth telling, but contradicts nothing. */
const LEFT_OPEN = 'the reference has an ambiguity code that allows it';

/** One read's word for something. */
export interface Claim {
  readonly segment: Segment;
  readonly weight: number;
  readonly share?: number;
  /** Why the weight is low, if not for the quality. */
  readonly doubt?: string;
}

/** A difference in one read. */
export interface Observation extends Change, Claim {
  readonly mixed: boolean;
}

export const isSubstitution = ({ ref, alt }: Pick<Change, 'ref' | 'alt'>): boolean => ref.length === 1 && alt.length === 1;

/** How sure a read is of what it has across a stretch. A miscounted run can have its poor call anywhere, so nearly all must be good. */
export function weightAcross(segment: Segment, extent: Span): number {
  const weights = segment.callsAcross(extent).map((call) => segment.read.weight(call));
  return segment.limit(Math.min(quantile(weights, 0.08), quantile(weights, 0) + ONE_POOR_CALL), extent);
}

const isRowOfSubstitutions = ({ referenceLength, queryLength }: ChainEdit): boolean =>
  referenceLength === queryLength && queryLength <= MOST_SUBSTITUTIONS;

function observeEdit(segment: Segment, edit: ChainEdit): Observation[] {
  const { read, target, strand } = segment;
  const [at, firstCall] = [edit.referenceStart - 1, edit.queryStart - 1];
  const alt = onStrand(read.bases.slice(firstCall, firstCall + edit.queryLength), strand);
  const change = { at, ref: target.stretch(at, edit.referenceLength), alt };
  const extent = target.extentOf(change);
  // Where sequences are overlaid, the calls belong to neither.
  const calls = segment.callsAcross(extent);
  if (calls.some((call) => read.obscured.has(call))) return [];
  const weight = weightAcross(segment, extent);
  const isNoise = weight < LEAST_SCORE && !calls.some((call) => read.isInGoodSurroundings(call));
  if (isNoise) return [];
  const mayBeMiscount = change.ref.length + alt.length <= MOST_MISCOUNTED && isFading(segment.chain, read, firstCall);
  const caution = mayBeMiscount && {
    weight: Math.min(weight, read.thresholds.good),
    doubt: 'it is late in an untrimmed read without qualities, where bases are often miscounted',
  };
  return [{ ...change, segment, weight, mixed: false, ...caution }];
}

function observeBase(segment: Segment, at: number): Observation[] {
  const { read, target, strand } = segment;
  const [call, ref, extent] = [segment.callAt(at), target.baseAt(at), { from: at, to: at + 1 }];
  const double = doubleAt(read, call);
  if (double) {
    const shares = double.share === undefined ? [] : [1 - double.share, double.share];
    const doubt = read.peaks && 'the second peak may be an artefact';
    const claim = { at, ref, segment, weight: segment.limit(double.weight, extent), mixed: true, doubt };
    const both = double.bases.map((base, rank) => ({ ...claim, alt: onStrand(base, strand), share: shares[rank] }));
    const isExpected = onStrand(codeFor(double.bases), strand) === ref;
    return isExpected || double.weight < LEAST_SCORE ? [] : both.filter(({ alt }) => alt !== ref);
  }
  const alt = onStrand(read.bases[call]!, strand);
  if (alt === ref || !isBase(read.letters[call]!)) return [];
  if (read.weight(call) < LEAST_SCORE && !read.isInGoodSurroundings(call)) return [];
  return [{ at, ref, alt, segment, weight: segment.limit(read.weight(call), extent), mixed: false }];
}

/** The differences of one segment. */
export function observe(segment: Segment): Observation[] {
  const { read, target, strand } = segment;
  const edits = segment.chain.edits.filter((edit) => !isRowOfSubstitutions(edit));
  const isEdited = new Uint8Array(segment.to - segment.from);
  for (const { referenceStart, referenceLength } of edits) {
    const offset = referenceStart - 1 - segment.from;
    isEdited.fill(1, offset, offset + referenceLength);
  }
  const isOfNote = (at: number): boolean => {
    const call = segment.callAt(at);
    if (call === NO_CALL || isEdited[at - segment.from]) return false;
    return onStrand(read.bases[call]!, strand) !== target.baseAt(at) || doubleAt(read, call) !== undefined;
  };
  const places = indices(segment.from, segment.to).filter(isOfNote);
  const all = [...edits.flatMap((edit) => observeEdit(segment, edit)), ...places.flatMap((at) => observeBase(segment, at))];
  return all.map((one) =>
    allows(one.ref, one.alt) ? { ...one, weight: Math.min(one.weight, read.thresholds.poor), doubt: LEFT_OPEN } : one,
  );
}
