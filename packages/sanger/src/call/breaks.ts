// The places where one read stops following the reference.
import { grouped, plural } from '@seq/core/toolkit';
import { indices, mean, sizeOf, type Span } from '../numbers.js';
import type { Placement } from '../place/place.js';
import type { Segment } from '../place/segment.js';
import { looksLikeSequences, overlayShare } from '../read/overlay.js';
import type { Interruption } from '../results.js';
import { Unmixer } from './alleles.js';
import type { Claim, Observation } from './observe.js';

/** How many calls before an overlay must be good, to show that the read was not just fading. */
const RUN_UP = 20;
/** An overlay that lasts to the end of a read must be this long to be told from a poor end. */
const LEAST_FINAL_OVERLAY = 30;
/** How many good calls that do not fit make a departure, and a confident one. */
const LEAST_DEPARTURE = 12;
const CLEAR_DEPARTURE = 30;
const CLEAR_DEPARTURE_WITHOUT_QUALITIES = 100;
/** Polymerase slips on long runs of one or two bases, and the trace after them looks like that of an indel. */
const SLIPPERY = /(.)\1{7}|(..)\2{6}/;
const SLIPPAGE = 'it follows a run of repeats, on which the polymerase may have slipped';

/** An interruption in one read. `at` is the first base that it does not follow. */
export interface Break extends Claim, Pick<Interruption, 'kind' | 'direction' | 'description'> {
  readonly at: number;
  /** For a heterozygous indel, the one or two alleles. */
  readonly indels?: readonly Observation[];
}

function overlayBreak(segment: Segment, overlay: Span): Break[] {
  const { read, chain, strand, target } = segment;
  const { peaks, thresholds, kept } = read;
  if (!peaks || overlay.from < chain.queryStart + RUN_UP || overlay.from > chain.queryEnd + RUN_UP) return [];
  const isFinal = overlay.to >= kept.to;
  const quality = Math.floor(mean(indices(overlay.from - RUN_UP, overlay.from).map((call) => read.scores[call]!)));
  if (quality < thresholds.good || (isFinal && sizeOf(overlay) < LEAST_FINAL_OVERLAY)) return [];
  const share = overlayShare(thresholds.minShare);
  const unmixer = new Unmixer(segment, peaks, overlay, share);
  const explained = isFinal ? unmixer.explain() : undefined;
  if (!explained && !looksLikeSequences(peaks, overlay, share)) return [];
  const onset = explained?.onset ?? overlay.from;
  const at = unmixer.positionOf(onset);
  if (!target.baseAt(at)) return [];
  const doubt = SLIPPERY.test(read.bases.slice(Math.max(0, onset - RUN_UP), onset + 8)) ? SLIPPAGE : undefined;
  const claim = { segment, weight: doubt || segment.isAmbiguous ? thresholds.poor : quality, doubt };
  const start = `from call ${grouped(overlay.from + 1)} of the read`;
  if (!explained) {
    const description = `sequences are overlaid ${start}${isFinal ? '' : `, for ${plural(sizeOf(overlay), 'base')}`}`;
    return [{ ...claim, kind: 'mixture', at, direction: strand, description }];
  }
  const indels = explained.indels.map((indel) => ({ ...claim, ...indel, mixed: true }));
  const description = `two alleles are overlaid ${start}${indels.length > 1 ? ', and neither is the reference' : ''}`;
  return [{ ...claim, kind: 'heterozygous-indel', at, direction: strand, description, indels }];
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

export function breaksOf(placement: Placement): Break[] {
  return placement.segments.flatMap((segment) => [
    ...segment.read.overlays.flatMap((overlay) => overlayBreak(segment, overlay)),
    ...departure(segment, -1, placement),
    ...departure(segment, 1, placement),
  ]);
}
