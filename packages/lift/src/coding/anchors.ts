import { times } from '../molecule.js';
import { type Block, facing, type Route } from '../route.js';
import type { Guide } from './guide.js';

/** For each amino acid of a guide, the coordinate on the target at which its codon starts, or NaN. */
export type Anchors = Float64Array;

export const noAnchors = (guide: Guide): Anchors => new Float64Array(guide.length).fill(NaN);

/** `routes` has an entry for each of the guide's runs. */
export function anchorsAlong(guide: Guide, routes: readonly (Route | undefined)[]): Anchors {
  const anchors = noAnchors(guide);
  guide.eachCodon((index, { strand }, coordinate, run) => {
    const route = routes[run];
    if (route) anchors[index] = times(strand, route.strand) * (facing(route, strand * coordinate) ?? NaN);
  });
  return anchors;
}

/** The route that takes each aligned codon of a plain guide to its anchor. `same` says which amino acids are unchanged. */
export function routeThrough(guide: Guide, anchors: Anchors, same: Uint8Array, place: Pick<Route, 'target' | 'strand'>): Route {
  const blocks: Block[] = [];
  guide.eachCodon((index, span, coordinate) => {
    const anchor = anchors[index]!;
    if (Number.isNaN(anchor)) return;
    // A codon that an intron parts is known only up to the intron.
    const length = Math.min(3, span.to - coordinate + 1);
    const low = span.strand > 0 ? 0 : length - 1;
    blocks.push({
      old: span.strand * (coordinate + low),
      new: times(span.strand, place.strand) * (anchor + low),
      length,
      matches: same[index]! * length,
    });
  });
  return { ...place, blocks: guide.traveller.spans[0]!.strand > 0 ? blocks : blocks.reverse(), foundBy: 'protein' };
}
