import type { Feature, Gene, Qualifier } from '@seq/core';
import { grouped, isPseudo, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import { featuresOf, geneOf, isGeneOrProduct, transcriptOf } from '../genes.js';
import type { FeatureDiff } from '../results.js';
import { DAMAGE_NAMES, EFFECT_NAMES, otherTerms, proteinTerms } from '../words.js';
import { goesBeyondColumns } from './details.js';
import { type Change, featureOf, latest, latestSide, recordOf, type Scene } from './scene.js';

/** What happened to genes, which a count of features hides. */
export interface GeneCounts {
  readonly text: string;
  /** The `gene` features that came or went while their products stayed. */
  readonly wrappers: readonly Change[];
}

const has = (list: readonly Qualifier[], name: string): boolean => list.some((qualifier) => qualifier[0] === name);

export const isRenamed = ({ qualifiers: { lost, gained } }: FeatureDiff): boolean =>
  (has(lost, 'gene') && has(gained, 'gene')) || (has(lost, 'label') && has(gained, 'label'));

const counted = (counts: readonly (readonly [number, string])[]): string =>
  counts.flatMap(([number, what]) => (number > 0 ? `${grouped(number)} ${what}` : [])).join(', ');

export function countGenes(scene: Scene): GeneCounts {
  const all = scene.changes.filter((change) => isGeneOrProduct(latest(scene, change)));
  const geneIn = (change: Change): Gene | undefined => geneOf(recordOf(scene, change, latestSide(change)), latest(scene, change));
  const matched = new Set<Feature | undefined>();
  for (const change of all) if (change.matchedBy) matched.add(featureOf(scene, change, 'old')).add(latest(scene, change));
  const regroupings = scene.pairs.flatMap(({ diff }) => diff.regroupings);
  const regrouped = new Set<Feature | undefined>(
    scene.pairs.flatMap(({ diff }) =>
      diff.regroupings.flatMap((one) =>
        (['old', 'new'] as const).flatMap((side) => one[side].map((at) => diff[side].features[at])),
      ),
    ),
  );
  const livesOn = (change: Change, among: ReadonlySet<Feature | undefined>): boolean => {
    const gene = geneIn(change);
    return (gene ? featuresOf(gene) : [latest(scene, change)]).some((part) => among.has(part));
  };
  const genes = (test: (change: Change) => boolean): number =>
    new Set(all.filter(test).map((change) => geneIn(change) ?? change)).size;
  const came = (status: string): number =>
    genes((one) => one.status === status && !livesOn(one, matched) && !livesOn(one, regrouped));
  /** Where its `gene` feature is matched, that speaks for a gene. */
  const changed = (test: (change: Change) => boolean): number =>
    genes(
      (one) =>
        one.status === 'changed' &&
        one.new !== null &&
        test(one) &&
        (latest(scene, one).type === 'gene' || !matched.has(geneIn(one)?.feature)),
    );
  const turned = (to: boolean): number =>
    changed((one) => {
      const values = to ? one.qualifiers.gained : one.qualifiers.lost;
      return (
        (has(values, 'pseudo') || has(values, 'pseudogene')) &&
        isPseudo(latest(scene, one)) === to &&
        isPseudo(featureOf(scene, one, 'old')) !== to
      );
    });
  return {
    text: counted([
      [came('lost'), 'lost'],
      [came('gained'), 'gained'],
      [changed(isRenamed), 'renamed'],
      [changed((one) => goesBeyondColumns(one, 'location')), 'with new bounds'],
      [regroupings.filter(({ kind }) => kind === 'split').length, 'split'],
      [regroupings.filter(({ kind }) => kind === 'fusion').length, 'fused'],
      [turned(true), 'now pseudo'],
      [turned(false), 'no longer pseudo'],
    ]),
    wrappers: all.filter(
      (one) => (one.status === 'lost' || one.status === 'gained') && latest(scene, one).type === 'gene' && livesOn(one, matched),
    ),
  };
}

/** How many proteins have each kind of change, the worst first. A broken splice site counts once for its transcript. */
export function countProteins(scene: Scene): string {
  const bearers = new Map(
    [...Object.values(DAMAGE_NAMES), ...Object.values(EFFECT_NAMES)].map((term) => [term, new Set<object>()]),
  );
  for (const change of scene.changes) {
    for (const term of proteinTerms(change)) bearers.get(term)!.add(change);
    if (!change.damage || change.status !== 'changed') continue;
    const transcript = transcriptOf(recordOf(scene, change, 'old'), featureOf(scene, change, 'old'));
    if (transcript?.cds) for (const term of otherTerms(change)) bearers.get(term)!.add(transcript);
  }
  const isCoding = (change: Change): boolean => latest(scene, change).type === 'CDS' && !isPseudo(latest(scene, change));
  const alone = groupBy(scene.changes, (change) => (!change.matchedBy && isCoding(change) ? change.status : undefined));
  const isNoun = (term: string): boolean => !/(lost|rearrangement|splicing)$/.test(term);
  return [
    ...[...bearers].flatMap(([term, { size }]) =>
      size === 0 ? [] : isNoun(term) ? plural(size, term) : `${grouped(size)} ${term}`,
    ),
    counted((['lost', 'gained'] as const).map((status) => [alone.get(status)?.length ?? 0, status])),
  ]
    .filter(Boolean)
    .join(', ');
}
