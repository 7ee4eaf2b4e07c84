import type { Feature } from '@seq/core';
import { type DeferredFeatures, featureLinks, isTranscriptKey, type StatedCds } from '@seq/core/toolkit';
import { TidyFeature } from './tidy-feature.js';

const isInModel = (key: string): boolean => key === 'CDS' || key === 'gene' || isTranscriptKey(key);

/** The features of one sequence, those of tidy genes still as lines. */
export class MixedFeatures implements DeferredFeatures {
  /** In their order. */
  readonly all: (Feature | TidyFeature)[] = [];
  /** Those that are objects. They name no tidy feature as a parent, nor does one name them. */
  readonly built: Feature[] = [];
  /** The digests of the IDs of the others. */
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

  codingFeatures(): Iterable<StatedCds> | undefined {
    const { built } = this;
    const parentOf = new Map<Feature, Feature>();
    for (const { index, parents } of featureLinks(built)) {
      const [cds, parent] = [built[index]!, parents.length === 1 ? built[parents[0]!.index] : undefined];
      if (cds.type !== 'CDS') continue;
      if (!parent || !cds.has('Parent') || parent.get('ID') !== cds.get('Parent')) return undefined;
      parentOf.set(cds, parent);
    }
    const coding = this.all.filter((one) => (one instanceof TidyFeature ? one.key : one.type) === 'CDS');
    return coding.some((one) => one instanceof TidyFeature && !one.parent) ? undefined : withParents(coding, parentOf);
  }
}

function* withParents(coding: readonly (Feature | TidyFeature)[], parentOf: ReadonlyMap<Feature, Feature>): Generator<StatedCds> {
  for (const one of coding) {
    const parent = one instanceof TidyFeature ? one.parent! : parentOf.get(one)!;
    const isRna = isTranscriptKey(parent instanceof TidyFeature ? parent.key : parent.type);
    yield { cds: one instanceof TidyFeature ? one.build()[0]! : one, rna: isRna ? parent : undefined };
  }
}
