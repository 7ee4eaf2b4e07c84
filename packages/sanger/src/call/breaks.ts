// The places where one read stops following the reference.
import { grouped, plural } from '@seq/core/toolkit';
import type { Chain } from '@seq/pairwise';
import { indices, mean, quantile, sizeOf, type Span } from '../numbers.js';
import { isRagged } from '../place/anchors.js';
import type { Placement } from '../place/place.js';
import type { Segment } from '../place/segment.js';
import { looksLikeSequences, overlayShare, signalKept } from '../read/overlay.js';
import type { Peaks } from '../read/peaks.js';
import type { Read } from '../read/read.js';
import type { Interruption } from '../results.js';
import { type MixedIndel, Unmixer } from './alleles.js';
import type { Claim, Observation } from './observe.js';

/** How many calls before an overlay must be good, to show that the read was not just fading. */
const RUN_UP = 20;
/** An overlay that lasts to the end of a read must be this long to be told from a poor end. */
const LEAST_FINAL_OVERLAY = 30;
/** Most reads begin with this many calls that are not resolved. An overlay must last some way beyond them to mean anything. */
const POOR_START = 40;
const LEAST_LEADING_OVERLAY = 15;
/** How much better than for a substitution a read must be, before a mixture in it is confident. */
const MIXTURE_DISCOUNT = 10;
/** How many good calls that do not fit make a departure, and a confident one. */
const LEAST_DEPARTURE = 12;
const CLEAR_DEPARTURE = 30;
const CLEAR_DEPARTURE_WITHOUT_QUALITIES = 100;
/** Polymerase slips on long runs of one or two bases, and the trace after them looks like that of an indel. */
const LONG_RUN = /(.)\1{7}|(..)\2{6}/;
/** On a shorter run it slips by one base, and in few molecules. */
const SHORT_RUN = /(.)\1{5}|(..)\2{6}/;
const MOST_STUTTER = 0.3;

/** An interruption in one read. `at` is the first base that it does not follow. */
export interface Break extends Claim, Pick<Interruption, 'kind' | 'direction' | 'description'> {
  readonly at: number;
  /** For a heterozygous indel, the one or two alleles. */
  readonly indels?: readonly Observation[];
}

/** The mean score of some calls before an overlay. */
const runUp = ({ scores, kept }: Read, { from }: Span, calls: number): number =>
  Math.floor(mean(indices(Math.max(kept.from, from - calls), from).map((call) => scores[call]!)));

/** An overlay that no alleles explain may be a read going bad. It counts in full if it is strong and sets in on a very good read. */
function mixture(segment: Segment, peaks: Peaks, overlay: Span): Pick<Break, 'kind' | 'description' | 'weight' | 'doubt'> {
  const { read } = segment;
  const { thresholds, kept } = read;
  const shares = peaks.minorShares.subarray(overlay.from, Math.min(overlay.to, overlay.from + 2 * RUN_UP));
  const isStrong = quantile(shares, 0.6) >= thresholds.minShare && signalKept(peaks, overlay) >= 0.7;
  const weight = Math.min(runUp(read, overlay, 3 * RUN_UP) - MIXTURE_DISCOUNT, isStrong ? Infinity : thresholds.good);
  const length = overlay.to < kept.to ? `, for ${plural(sizeOf(overlay), 'base')}` : '';
  const description = `sequences are overlaid from call ${grouped(overlay.from + 1)} of the read${length}`;
  return { kind: 'mixture', description, weight: Math.max(0, weight), doubt: 'it may be only noise' };
}

/** Why an overlay may not be in the sample, if there is a reason. */
function doubtAbout({ read, isAmbiguous }: Segment, onset: number, indels: readonly MixedIndel[]): string | undefined {
  const isStutter = indels.some(({ ref, alt, share }) => ref.length + alt.length === 1 && share < MOST_STUTTER);
  const nearby = read.bases.slice(Math.max(0, onset - RUN_UP), onset + 4);
  if ((isStutter ? SHORT_RUN : LONG_RUN).test(nearby))
    return 'it follows a run of repeats, on which the polymerase may have slipped';
  if (indels.some(({ share }) => share < read.thresholds.minShare)) return 'its share is below the threshold for mixed calls';
  return isAmbiguous ? 'the read fits another place as well' : undefined;
}

function overlayBreak(segment: Segment, overlay: Span): Break[] {
  const { read, chain, strand, target } = segment;
  const { peaks, thresholds, kept } = read;
  if (!peaks || overlay.from < chain.queryStart + RUN_UP || overlay.from > chain.queryEnd + RUN_UP) return [];
  const isFinal = overlay.to >= kept.to;
  const quality = runUp(read, overlay, RUN_UP);
  if (quality < thresholds.good || (isFinal && sizeOf(overlay) < LEAST_FINAL_OVERLAY)) return [];
  const share = overlayShare(thresholds.minShare);
  const unmixer = new Unmixer(segment, peaks, overlay, share);
  const explained = unmixer.explain();
  if (!explained && !looksLikeSequences(peaks, overlay, share)) return [];
  const onset = explained?.onset ?? overlay.from;
  const place = { segment, at: unmixer.positionOf(onset), direction: strand };
  if (!target.baseAt(place.at)) return [];
  const doubt = doubtAbout(segment, onset, explained?.indels ?? []);
  const caution = doubt && { weight: thresholds.poor, doubt };
  if (!explained) return [{ ...place, ...mixture(segment, peaks, overlay), ...caution }];

  // Two alleles that fit so many peaks are evidence in themselves, beyond the quality of the calls before them.
  const claim = { segment, weight: Math.max(quality, thresholds.confident), ...caution };
  const unclear = { weight: thresholds.good, doubt: 'its length is sure, but its bases or its exact place are not' };
  const indels = explained.indels.map(({ isClear, ...indel }) => ({
    ...claim,
    ...indel,
    ...(!isClear && unclear),
    ...caution,
    mixed: true,
  }));
  const description = `two alleles are overlaid from call ${grouped(overlay.from + 1)} of the read${indels.length > 1 ? ', and neither is the reference' : ''}`;
  return [{ ...claim, ...place, kind: 'heterozygous-indel', description, indels }];
}

/** An overlay that ends where the clean part of a read begins. A second product of the reaction looks the same, so it is doubtful. */
function leadingOverlay(segment: Segment, overlay: Span): Break[] {
  const { read, chain, strand, target } = segment;
  const { peaks, thresholds } = read;
  const visible = { from: Math.max(overlay.from, POOR_START), to: overlay.to };
  const isLeading = overlay.from < chain.queryStart + RUN_UP && overlay.to < chain.queryEnd - RUN_UP;
  if (!peaks || !isLeading || sizeOf(visible) < LEAST_LEADING_OVERLAY) return [];
  const obscured = indices(visible.from, visible.to).filter((call) => read.obscured.has(call));
  if (obscured.length < LEAST_LEADING_OVERLAY || !looksLikeSequences(peaks, visible, overlayShare(thresholds.minShare), 1))
    return [];
  const firstBase = strand > 0 ? segment.from : segment.to - 1;
  const at = firstBase + strand * (overlay.to - chain.queryStart);
  if (!target.baseAt(at)) return [];
  const description = `sequences are overlaid in calls ${grouped(overlay.from + 1)}..${grouped(overlay.to)} of the read, before its clean part`;
  const doubt = 'it may come from a second, short product of the reaction';
  return [{ kind: 'mixture', at, direction: strand > 0 ? -1 : 1, description, segment, weight: thresholds.poor, doubt }];
}

/** The break at one end of a segment, if good calls go on there while the reference goes on differently. */
function departure(segment: Segment, direction: 1 | -1, { strays }: Placement): Break[] {
  const { read, chain, strand, target } = segment;
  const { kept, thresholds } = read;
  const at = direction > 0 ? segment.to : segment.from - 1;
  const rest = direction === strand ? { from: chain.queryEnd, to: kept.to } : { from: kept.from, to: chain.queryStart - 1 };
  const weights = indices(rest.from, rest.to).map((call) => read.weight(call));
  const good = weights.filter((weight) => weight >= thresholds.good);
  if (good.length < LEAST_DEPARTURE || !target.isSound(at + direction * LEAST_DEPARTURE)) return [];
  // Without qualities, a read that fades into nonsense looks the same, but for the errors that lead up to it.
  if (read.qualities === 'none' && isRagged(chain, direction)) return [];
  const within = strays.filter(({ queryStart, queryEnd }) => queryEnd > rest.from && queryStart <= rest.to);
  const next = within.sort((a, b) => a.queryStart - b.queryStart).at(direction === strand ? 0 : -1);
  // A read that is longer than a circle comes round to its own start.
  if (next?.strand === strand && sizeOf(segment) >= target.length && next.matches > 0.9 * sizeOf(rest)) return [];
  const clear = read.qualities === 'none' && !next ? CLEAR_DEPARTURE_WITHOUT_QUALITIES : CLEAR_DEPARTURE;
  const isClear = good.length >= clear && !segment.isAmbiguous;
  const doubt = good.length < clear ? 'too little of the read lies beyond it' : undefined;
  const elsewhere =
    next &&
    (next.reference === chain.reference
      ? `from ${grouped(target.wrap(next.referenceStart - 1) + 1)}..${grouped(target.wrap(next.referenceEnd - 1) + 1)}` +
        (next.strand === strand ? '' : ', inverted')
      : `from record ${next.reference + 1} of the reference`);
  const description = `the read goes on with ${elsewhere ? `bases ${elsewhere}` : `${plural(sizeOf(rest), 'base')} that the reference lacks`}`;
  const weight = isClear ? Math.floor(mean(good)) : thresholds.poor;
  return [{ kind: 'departure', at, direction, description, segment, weight, doubt }];
}

/** A read that leaves one end of a linear record and comes back near the other, but not base for base, has a difference there. */
function unevenJoin(segment: Segment, direction: 1 | -1, { strays }: Placement): Break[] {
  const { read, chain, strand, target } = segment;
  const toEnd = ({ referenceStart, referenceEnd }: Chain, side: number): number =>
    side > 0 ? target.length - referenceEnd : referenceStart - 1;
  const comesBack = (stray: Chain): boolean =>
    stray.reference === chain.reference &&
    stray.strand === strand &&
    stray.queryStart > chain.queryStart === (direction === strand) &&
    toEnd(stray, -direction) <= LEAST_DEPARTURE;
  if (target.circular || toEnd(chain, direction) > LEAST_DEPARTURE || !strays.some(comesBack)) return [];
  const description = 'the read goes on at the other end of the record, but the two ends do not meet exactly';
  const doubt = 'the record is linear; if it is a plasmid, check it as a circle';
  const at = direction > 0 ? segment.to - 1 : segment.from;
  return [{ kind: 'departure', at, direction, description, segment, weight: read.thresholds.poor, doubt }];
}

export function breaksOf(placement: Placement): Break[] {
  return placement.segments.flatMap((segment) => [
    ...segment.read.overlays.flatMap((overlay) => [...overlayBreak(segment, overlay), ...leadingOverlay(segment, overlay)]),
    ...departure(segment, -1, placement),
    ...departure(segment, 1, placement),
    ...unevenJoin(segment, -1, placement),
    ...unevenJoin(segment, 1, placement),
  ]);
}
