import type { Feature } from '@seq/core';
import { type DeferredFeatures, featureLinks, isTranscriptKey, type StatedCds } from '@seq/core/toolkit';
import { TidyFeature } from './tidy-feature.js';

type Either = Feature | TidyFeature;

const keyOf = (one: Either): string => (one instanceof TidyFeature ? one.key : one.type);

const isInModel = (key: string): boolean => key === 'CDS' || key === 'gene' || isTranscriptKey(key);

/** The features of one sequence, those of tidy genes still as lines. */
export class MixedFeatures implements DeferredFeatures {
  /** In their order. */
  readonly all: Either[] = [];
  /** Those that are not tidy, and so are objects already. */
  readonly others: Feature[] = [];
  /** The digests of the IDs of the tidy ones. */
  readonly tidyIds: number[] = [];

  build(isWanted?: (key: string) => boolean): Feature[] {
    const features: Feature[] = [];
    for (const one of this.all) {
      if (!(one instanceof TidyFeature)) features.push(one);
      else if (!isWanted || one.hasChildren || isInModel(one.key) || isWanted(one.key))
        for (const feature of one.build()) features.push(feature);
    }
    return features;
  }

  codingFeatures(isWanted: (key: string) => boolean): Iterable<StatedCds> | undefined {
    const wanted = this.all.filter((one) => isWanted(keyOf(one)));
    if (wanted.some((one) => keyOf(one) !== 'CDS')) return undefined;
    const stated = statedParents(wanted.every((one) => one instanceof TidyFeature) ? [] : this.others);
    const parents = wanted.map((one) => (one instanceof TidyFeature ? one.parent : stated.get(one)));
    return parents.every((parent) => parent !== undefined) ? withParents(wanted, parents) : undefined;
  }
}

/** The parent of each feature that names just one, and finds it among these. */
function statedParents(features: readonly Feature[]): Map<Feature, Feature> {
  const found = new Map<Feature, Feature>();
  for (const { index, parents } of featureLinks(features)) {
    const [child, parent] = [features[index]!, parents[0] && features[parents[0].index]];
    const ids = child.getAll('Parent');
    if (ids.length === 1 && parent && parent.get('ID') === ids[0]) found.set(child, parent);
  }
  return found;
}

function* withParents(coding: readonly Either[], parents: readonly Either[]): Generator<StatedCds> {
  for (let at = 0; at < coding.length; at++) {
    const one = coding[at]!;
    const rna = isTranscriptKey(keyOf(parents[at]!)) ? parents[at] : undefined;
    yield { cds: one instanceof TidyFeature ? one.build()[0]! : one, rna };
  }
}
