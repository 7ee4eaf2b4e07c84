import type { Feature } from '@seq/core';
import { groupBy, NONE } from '../collections.js';
import { genesOf } from '../genes.js';
import type { DiffOptions } from '../options.js';
import type { Entry } from './entry.js';
import { matchAnywhere, matchFeatures } from './match.js';
import { link, unmatched } from './pairing.js';

/** Matches old features as if they had no place, since theirs is on another record than those of `news`. */
function matchUnplaced(olds: readonly Entry[], news: readonly Entry[], options: DiffOptions): void {
  const standIns = olds.map((entry): Entry => ({
    ...entry,
    places: [{ ...entry.places[0], parts: NONE, key: undefined }],
    span: NONE,
  }));
  matchFeatures(standIns, news, { ...options, onProgress: undefined });
  standIns.forEach(({ partner, matchedBy }, at) => {
    if (!partner) return;
    partner.partner = undefined;
    link(olds[at]!, partner, matchedBy!);
  });
}

/** A gene feature has no protein to be known by, so it follows its CDS or RNA. */
function followProducts(olds: readonly Entry[], news: readonly Entry[]): void {
  const spare = new Map<Feature | undefined, Entry>(unmatched([...olds, ...news]).map((entry) => [entry.feature, entry]));
  const geneOf = ({ record, feature }: Entry): Entry | undefined => spare.get(genesOf(record).geneOf(feature)?.feature);
  for (const entry of olds) {
    const [older, newer] = entry.partner ? [geneOf(entry), geneOf(entry.partner)] : [];
    if (older && newer && older !== newer) link(older, newer, entry.matchedBy!);
  }
}

/**
 * Sets the partner of every feature that has one. Each is sought in the record that its residues went to, then in its
 * own record's partner, and last anywhere. `olds` and `news` hold a list for each record.
 */
export function matchFiles(
  olds: readonly (readonly Entry[])[],
  news: readonly (readonly Entry[])[],
  partners: ReadonlyMap<number, number>,
  options: DiffOptions,
): void {
  if (olds.length === 1 && news.length === 1) return matchFeatures(olds[0]!, news[0]!, options);
  for (const [target, entries] of groupBy(olds.flat(), ({ places }) => places[0].target)) {
    matchFeatures(entries, news[target]!, options);
  }
  for (const [older, newer] of partners) {
    const strays = unmatched(olds[older]!).filter(({ places }) => places[0].target !== newer);
    if (strays.length > 0) matchUnplaced(strays, unmatched(news[newer]!), options);
  }
  const [lost, gained] = [unmatched(olds.flat()), unmatched(news.flat())];
  matchAnywhere(lost, gained, options);
  followProducts(lost, gained);
}
