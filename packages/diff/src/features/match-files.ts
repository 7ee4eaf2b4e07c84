import type { Feature } from '@seq/core';
import { flattened, groupBy, lazy, NONE } from '../collections.js';
import { featuresOf, geneOf } from '../genes.js';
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
function followProducts(olds: readonly Entry[], news: readonly Entry[]): void {
  const isSpareGene = ({ feature, partner }: Entry): boolean => !partner && feature.type === 'gene';
  const spare = new Map<Feature | undefined, Entry>(news.filter(isSpareGene).map((entry) => [entry.feature, entry]));
  const partners = lazy(() => new Map(olds.map(({ feature, partner }) => [feature, partner])));
  for (const older of spare.size > 0 ? olds.filter(isSpareGene) : []) {
    const gene = geneOf(older.record, older.feature);
    for (const product of gene ? featuresOf(gene) : []) {
      const partner = partners().get(product);
      const newer = partner && spare.get(geneOf(partner.record, partner.feature)?.feature);
      if (newer) link(older, newer, partner.partner!.matchedBy!);
    }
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
  const [before, after] = [flattened(olds), flattened(news)];
  for (const [target, entries] of groupBy(before, ({ places }) => places[0].target)) {
    matchFeatures(entries, news[target]!, options);
  }
  for (const [older, newer] of partners) {
    const strays = unmatched(olds[older]!).filter(({ places }) => places[0].target !== newer);
    if (strays.length > 0) matchUnplaced(strays, unmatched(news[newer]!), options);
  }
  if (olds.length + news.length > 2) matchAnywhere(unmatched(before), unmatched(after), options);
  if (!options.match) followProducts(before, after);
}
