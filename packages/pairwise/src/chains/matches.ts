import type { Steps } from '../progress.js';
import { type Bases, firstAbove } from './bases.js';
import { placeOf, positionAt, type SeedTable, strandBetween, WINDOW } from './seeds.js';

/** An exact match that cannot be made longer. `b0` counts along the strand of the query that matches. */
export interface Match {
  readonly reference: number;
  readonly strand: 1 | -1;
  readonly a0: number;
  readonly b0: number;
  readonly length: number;
}

/** A seed with more places than this is a repeat. */
const MAX_PLACES = 32;
/** A repeat is tried at this many places on each side of where the last long match would put it. */
const NEAREST_PLACES = 2;
/** Within a clearly longer match, a shorter one than this is taken for a distant repeat. A seed with many matches is a repeat's. */
const TELLING_LENGTH = { few: 32, many: 120 };
const FEW_MATCHES = 3;
const NEARLY = 0.75;
const BATCH = 256;
const RECENT_DIAGONALS = 1 << 10;

/** Finds the exact matches that hold a seed, for one query after another. */
export class Matcher {
  /** For the diagonals that had a match lately, where it ends. Its other seeds need no second look. */
  private readonly diagonals = new Float64Array(RECENT_DIAGONALS);
  private readonly ends = new Float64Array(RECENT_DIAGONALS);
  /** The bases of earlier queries. Counting on through them keeps their diagonals from being taken for this one's. */
  private passed = 0;
  /** The longest match around the present seed: its end in the query, its diagonal, and that of the lead before it. */
  private lead = { end: 0, length: 0, strand: 1, diagonal: 0, former: 0 };

  constructor(private readonly table: SeedTable) {}

  /** The matches come in order along the query. Each pause says how many of its bases are read. */
  *matches(query: Bases): Steps<Match[]> {
    const found: Match[] = [];
    this.lead = { end: 0, length: 0, strand: 1, diagonal: this.passed, former: 0 };
    for (let from = 0; from < query.length; from += WINDOW) {
      const count = this.table.sampler.read(query.forward, from);
      for (let seed = 0; seed < count; seed += BATCH) {
        this.table.prefetch(seed, Math.min(count, seed + BATCH));
        this.lookUp(query, seed, Math.min(count, seed + BATCH), found);
      }
      yield from / query.length;
    }
    this.passed += query.length;
    return found;
  }

  private lookUp(query: Bases, firstSeed: number, endSeed: number, found: Match[]): void {
    const { table } = this;
    const { buckets, hashes, places, sampler } = table;
    for (let seed = firstSeed; seed < endSeed; seed++) {
      const hash = sampler.hashes[seed]!;
      const place = sampler.places[seed]!;
      const bucket = table.bucketOf(hash);
      let first = buckets[bucket]!;
      let end = buckets[bucket + 1]!;
      if (end - first > MAX_PLACES) {
        const { lead } = this;
        if (positionAt(place) < lead.end) continue;
        const nearest = firstAbove(places, placeOf(lead.diagonal + lead.strand * positionAt(place), 0), first, end);
        first = Math.max(first, nearest - NEAREST_PLACES);
        end = Math.min(end, nearest + NEAREST_PLACES);
      }
      const before = found.length;
      for (let slot = first; slot < end; slot++) {
        if (hashes[slot] === hash)
          this.hit(query, positionAt(place), positionAt(places[slot]!), strandBetween(place, places[slot]!), found);
      }
      if (found.length > before) this.dropOutshone(found, before);
    }
  }

  /** Drops those of the matches from the index `first` on that are short beside the lead. */
  private dropOutshone(found: Match[], first: number): void {
    const least = Math.min(
      NEARLY * this.lead.length,
      found.length - first > FEW_MATCHES ? TELLING_LENGTH.many : TELLING_LENGTH.few,
    );
    let kept = first;
    for (let index = first; index < found.length; index++) if (found[index]!.length >= least) found[kept++] = found[index]!;
    while (found.length > kept) found.pop();
  }

  private hit(query: Bases, inQuery: number, inTable: number, strand: 1 | -1, found: Match[]): void {
    const diagonal = inTable - strand * inQuery;
    const key = 2 * diagonal + (strand > 0 ? 0 : 1);
    const slot = key & (RECENT_DIAGONALS - 1);
    const { lead } = this;
    if (inQuery < lead.end && diagonal === lead.diagonal && strand === lead.strand) return;
    if (this.diagonals[slot] === key && this.passed + inQuery < this.ends[slot]!) return;

    const { offsets, references, sampler } = this.table;
    const reference = firstAbove(offsets, inTable) - 1;
    const a = references[reference]!.forward;
    const b = query.on(strand);
    let a0 = inTable - offsets[reference]!;
    let b0 = strand > 0 ? inQuery : query.length - inQuery - sampler.wordLength;
    let length = sampler.wordLength;
    for (; a0 > 0 && b0 > 0 && a[a0 - 1] === b[b0 - 1]; a0--, b0--) length++;
    for (const most = Math.min(a.length - a0, b.length - b0); length < most && a[a0 + length] === b[b0 + length];) length++;

    const end = strand > 0 ? b0 + length : query.length - b0;
    this.diagonals[slot] = key;
    this.ends[slot] = this.passed + end;
    const former = inQuery < lead.end ? lead.former : lead.diagonal;
    // The units of a tandem repeat match equally well, and the lead must not drift from one to the next.
    const isNearer = length === lead.length && Math.abs(diagonal - former) < Math.abs(lead.diagonal - former);
    if (inQuery >= lead.end || length > lead.length || isNearer) this.lead = { end, length, strand, diagonal, former };
    found.push({ reference, strand, a0, b0, length });
  }
}
