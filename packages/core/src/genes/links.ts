import type { Feature } from '../model/feature.js';
import { FeatureNode } from './feature-node.js';
import { linkImplied } from './implied.js';
import { linkStated } from './stated.js';

/** A feature's links to the others of its record. */
export interface FeatureLinks {
  /** Its place in the record. */
  readonly index: number;
  /** Those that `/Parent` names, or else that names and splice sites imply. */
  readonly parents: readonly FeatureLinks[];
  /** Those that `/Derives_from` names. */
  readonly origins: readonly FeatureLinks[];
}

export function linkedNodes(features: readonly Feature[]): FeatureNode[] {
  const nodes = features.map((feature, index) => new FeatureNode(feature, index));
  linkStated(nodes);
  linkImplied(nodes);
  return nodes;
}

/** The links that `geneModel` is built on, for each feature in order. A writer that needs no more saves the rest. */
export const featureLinks: (features: readonly Feature[]) => readonly FeatureLinks[] = linkedNodes;
