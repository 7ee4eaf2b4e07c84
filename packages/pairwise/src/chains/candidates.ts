import type { Steps } from '../progress.js';
import type { Match } from './matches.js';

/** Matches that lie in a row, in order along the reference. Candidates may overlap one another. */
export interface Candidate {
  readonly query: number;
  readonly matches: readonly Match[];
  readonly score: number;
}

/** Matches are filed by diagonal, in bands of this width. Repeats lie in other bands, and so cost nothing to pass over. */
const BAND = 256;
const LOOK_BACK = 12;
const MAX_DISTANCE = 2000;
const MAX_BANDS = 1 << 16;
const NONE = -1;
const MATCHES_PER_STEP = 1 << 14;

/** What a row gains by the step between two matches, one of which is `added`. They are named by their order along the reference. */
function gain(earlier: Match, later: Match, added: Match): number {
  const alongA = later.a0 - earlier.a0 - earlier.length;
  const alongB = later.b0 - earlier.b0 - earlier.length;
  const distance = Math.min(alongA, alongB);
  if (distance > MAX_DISTANCE || -distance >= Math.min(earlier.length, later.length)) return -Infinity;
  const shift = Math.abs(alongA - alongB);
  const gapCost = shift === 0 ? 0 : 34 - Math.clz32(shift) + shift / 32;
  return added.length - gapCost - (distance < 0 ? -distance : distance / 100);
}

/** For each match, the best row that ends with it. */
class Rows {
  readonly scores: Float64Array;
  readonly previous: Int32Array;
  private readonly previousInBand: Int32Array;
  /** Distant bands share a slot, which does no harm. */
  private readonly lastInBand: Int32Array;

  constructor(
    private readonly matches: readonly Match[],
    private readonly offsets: readonly number[],
  ) {
    this.scores = new Float64Array(matches.length);
    this.previous = new Int32Array(matches.length).fill(NONE);
    this.previousInBand = new Int32Array(matches.length);
    this.lastInBand = new Int32Array(Math.min(MAX_BANDS, 2 ** (36 - Math.clz32(matches.length)))).fill(NONE);
  }

  add(index: number): void {
    const { matches, scores, previousInBand, lastInBand } = this;
    const match = matches[index]!;
    const band = 2 * Math.floor((this.offsets[match.reference]! + match.a0 - match.b0) / BAND) + (match.strand > 0 ? 0 : 1);
    const mask = lastInBand.length - 1;
    scores[index] = match.length;
    for (let near = band - 2; near <= band + 2; near += 2) {
      let other = lastInBand[near & mask]!;
      if (near === band) previousInBand[index] = other;
      for (let tried = 0; other !== NONE && tried < LOOK_BACK; other = previousInBand[other]!, tried++) {
        const before = matches[other]!;
        if ((match.strand > 0 ? match.b0 - before.b0 - before.length : before.b0 - match.b0 - match.length) > MAX_DISTANCE) break;
        if (before.reference !== match.reference || scores[other]! + match.length <= scores[index]!) continue;
        const score = scores[other]! + (match.strand > 0 ? gain(before, match, match) : gain(match, before, match));
        if (score <= scores[index]!) continue;
        scores[index] = score;
        this.previous[index] = other;
      }
    }
    lastInBand[band & mask] = index;
  }
}

/** Sorts one query's matches, which come in order along it, into the rows that score at least `minScore`. */
export function* findCandidates(
  query: number,
  matches: readonly Match[],
  offsets: readonly number[],
  minScore: number,
): Steps<Candidate[]> {
  const rows = new Rows(matches, offsets);
  const { scores, previous } = rows;
  const ends: number[] = [];
  for (let index = 0; index < matches.length; index++) {
    rows.add(index);
    if (scores[index]! >= minScore) ends.push(index);
    if (index % MATCHES_PER_STEP === 0) yield index / matches.length;
  }
  const used = new Uint8Array(matches.length);
  const candidates: Candidate[] = [];
  for (const end of ends.sort((x, y) => scores[y]! - scores[x]!)) {
    if (used[end]) continue;
    const row: Match[] = [];
    let first = end;
    for (let index = end; index !== NONE && !used[index]; index = previous[index]!) {
      first = index;
      used[index] = 1;
      row.push(matches[index]!);
    }
    // A row that branches off a better one counts only its own matches.
    const score = scores[end]! - scores[first]! + matches[first]!.length;
    if (score >= minScore) candidates.push({ query, score, matches: row[0]!.strand > 0 ? row.reverse() : row });
  }
  return candidates;
}
