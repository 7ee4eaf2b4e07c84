import type { Feature, Gene, Qualifier } from '@seq/core';
import { grouped, isPseudo, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import { featuresOf, geneOf, isGeneOrProduct, transcriptOf } from '../genes.js';
import type { FeatureDiff } from '../results.js';
import { DAMAGE_NAMES, EFFECT_NAMES, otherTerms, proteinTerms, PSEUDOGENE_FRAME } from '../words.js';
import { goesBeyondColumns } from './details.js';
import { type Change, featureOf, latest, latestSide, recordOf, type Scene } from './scene.js';
import { isPseudoNews } from './severity.js';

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

/** Questions about the genes of a diff's features. */
class GeneLookup {
  private readonly alone: Set<Feature> = new Set();
  /** A type that the diff was told to pass over has no partners. */
  private readonly types: Set<string> = new Set();
  private readonly regrouped: Set<Feature | undefined> = new Set();

  constructor(private readonly scene: Scene) {
    scene.changes.forEach((change) => {
      const feature = latest(scene, change);
      this.types.add(feature.type);
      if (!change.matchedBy) this.alone.add(feature);
    });
    for (const { diff } of scene.pairs) {
      for (const side of ['old', 'new'] as const) {
        for (const index of diff.regroupings.flatMap((regrouping) => regrouping[side]))
          this.regrouped.add(diff[side].features[index]);
      }
    }
  }

  count(changes: readonly Change[]): number {
    return new Set(changes.map((change) => this.geneIn(change) ?? change)).size;
  }

  /** Whether any feature of its gene has a partner. */
  livesOn(change: Change): boolean {
    return this.kinOf(change).some((feature) => this.isMatched(feature));
  }

  wasRegrouped(change: Change): boolean {
    return this.kinOf(change).some((feature) => this.regrouped.has(feature));
  }

  /** Where its `gene` feature is matched, that alone speaks for a gene. */
  speaksForGene(change: Change): boolean {
    return latest(this.scene, change).type === 'gene' || !this.isMatched(this.geneIn(change)?.feature);
  }

  private isMatched(feature: Feature | undefined): boolean {
    return feature !== undefined && this.types.has(feature.type) && !this.alone.has(feature);
  }

  private geneIn(change: Change): Gene | undefined {
    return geneOf(recordOf(this.scene, change, latestSide(change)), latest(this.scene, change));
  }

  private kinOf(change: Change): Feature[] {
    const gene = this.geneIn(change);
    return gene ? featuresOf(gene) : [latest(this.scene, change)];
  }
}

const TELLING = ['gene', 'label', 'pseudo', 'pseudogene'];

const isTelling = (qualifier: Qualifier): boolean => TELLING.includes(qualifier[0]);

/** A first sieve, since most features of a genome only had some qualifier reworded. */
const mayCount = ({ matchedBy, changes, qualifiers: { lost, gained } }: Change): boolean =>
  !matchedBy || changes.includes('location') || lost.some(isTelling) || gained.some(isTelling);

export function countGenes(scene: Scene): GeneCounts {
  const genes = new GeneLookup(scene);
  const all = scene.changes.filter((change) => mayCount(change) && isGeneOrProduct(latest(scene, change)));
  const alone = all.filter(({ status }) => status === 'lost' || status === 'gained');
  const whole = alone.filter((change) => !genes.livesOn(change) && !genes.wasRegrouped(change));
  const kept = all.filter((change) => change.matchedBy);
  const countKept = (changes: readonly Change[]): number => genes.count(changes.filter((change) => genes.speaksForGene(change)));
  const regroupings = scene.pairs.flatMap(({ diff }) => diff.regroupings);
  const turned = kept.filter(isPseudoNews);
  const became = (pseudo: boolean): Change[] =>
    turned.filter((change) => isPseudo(latest(scene, change)) === pseudo && isPseudo(featureOf(scene, change, 'old')) !== pseudo);
  return {
    text: counted([
      [genes.count(whole.filter(({ status }) => status === 'lost')), 'lost'],
      [genes.count(whole.filter(({ status }) => status === 'gained')), 'gained'],
      [countKept(kept.filter(isRenamed)), 'renamed'],
      [countKept(kept.filter((change) => goesBeyondColumns(change, 'location'))), 'with new bounds'],
      [regroupings.filter(({ kind }) => kind === 'split').length, 'split'],
      [regroupings.filter(({ kind }) => kind === 'fusion').length, 'fused'],
      [countKept(became(true)), 'now pseudo'],
      [countKept(became(false)), 'no longer pseudo'],
    ]),
    wrappers: alone.filter((change) => latest(scene, change).type === 'gene' && genes.livesOn(change)),
  };
}

/** How many proteins have each kind of change, the worst first. A broken splice site counts once for its transcript. */
export function countProteins(scene: Scene): string {
  const bearers = new Map(
    [...Object.values(DAMAGE_NAMES), ...Object.values(EFFECT_NAMES), PSEUDOGENE_FRAME].map((term) => [term, new Set<object>()]),
  );
  for (const change of scene.changes.filter(({ protein, damage }) => protein || damage)) {
    for (const term of proteinTerms(change)) bearers.get(term)!.add(change);
    if (!change.damage || change.status !== 'changed') continue;
    const transcript = transcriptOf(recordOf(scene, change, 'old'), featureOf(scene, change, 'old'));
    if (transcript?.cds) for (const term of otherTerms(change)) bearers.get(term)!.add(transcript);
  }
  const isCoding = (change: Change): boolean => latest(scene, change).type === 'CDS' && !isPseudo(latest(scene, change));
  const alone = groupBy(scene.changes, (change) => (!change.matchedBy && isCoding(change) ? change.status : undefined));
  const isNoun = (term: string): boolean => !/(lost|breakpoint|splicing|pseudogene)$/.test(term);
  return [
    ...[...bearers].flatMap(([term, { size }]) =>
      size === 0 ? [] : isNoun(term) ? plural(size, term) : `${grouped(size)} ${term}`,
    ),
    counted((['lost', 'gained'] as const).map((status) => [alone.get(status)?.length ?? 0, status])),
  ]
    .filter(Boolean)
    .join(', ');
}
