import type { Feature } from '@seq/core';
import { groupBy, NONE } from '../collections.js';
import { genesOf, isGeneOrProduct } from '../genes.js';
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

/** A gene feature that no rule matched follows its CDS or RNA. */
function followProducts(olds: readonly Entry[], spareGenes: readonly (readonly Entry[])[]): void {
  if (spareGenes.some(({ length }) => length === 0)) return;
  const spare = new Map<Feature | undefined, Entry>(spareGenes.flat().map((entry) => [entry.feature, entry]));
  const geneOf = ({ record, feature }: Entry): Entry | undefined => spare.get(genesOf(record).geneOf(feature)?.feature);
  for (const entry of olds) {
    const older = entry.partner && isGeneOrProduct(entry.feature) && geneOf(entry);
    const newer = older && geneOf(entry.partner!);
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
  for (const [target, entries] of groupBy(olds.flat(), ({ places }) => places[0].target)) {
    matchFeatures(entries, news[target]!, options);
  }
  for (const [older, newer] of partners) {
    const strays = unmatched(olds[older]!).filter(({ places }) => places[0].target !== newer);
    if (strays.length > 0) matchUnplaced(strays, unmatched(news[newer]!), options);
  }
  const [lost, gained] = [unmatched(olds.flat()), unmatched(news.flat())];
  if (olds.length + news.length > 2) matchAnywhere(lost, gained, options);
  if (!options.match)
    followProducts(
      olds.flat(),
      [lost, gained].map((side) => side.filter(({ feature }) => feature.type === 'gene')),
    );
}
