import { wrongShape } from '../error.js';
import type { Feature } from '../model/feature.js';
import { assemble, type Assembly, upwards } from './assemble.js';
import type { GeneModel } from './gene.js';
import { linkedNodes } from './links.js';
import type { FeatureNode } from './feature-node.js';
import { addTo } from '../lists.js';

/** Makes a value when it is first asked for. */
function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/**
 * A record's features as genes, their transcripts, and each one's exons, CDS and UTRs, whatever format it came from.
 * It follows `/ID`, `/Parent` and `/Derives_from` where they are stated, and otherwise names and splice sites.
 */
export function geneModel({ features = [] }: { readonly features?: readonly Feature[] }): GeneModel {
  if (features[0] && !features[0].get) throw wrongShape('a Feature; recordFromJSON() rebuilds a cloned record', features[0]);
  const nodes = linkedNodes(features);
  const assembly = lazy((): Assembly => assemble(nodes));
  const byFeature = lazy(() => {
    const map = new Map<Feature, FeatureNode>();
    for (const node of nodes) map.set(node.feature, node);
    return map;
  });
  const children = lazy(() => {
    const lists = new Map<Feature, Feature[]>();
    for (const { feature, parents } of nodes) for (const parent of parents) addTo(lists, parent.feature, feature);
    return lists;
  });
  return {
    get genes() {
      return assembly().genes;
    },
    geneOf: (feature) => upwards(byFeature().get(feature), (node) => assembly().geneOf.get(node.gene ?? node)),
    transcriptsOf(feature) {
      const { transcriptsOf } = assembly();
      const node = byFeature().get(feature);
      return node ? (transcriptsOf.get(node) ?? node.parents.flatMap((parent) => transcriptsOf.get(parent) ?? [])) : [];
    },
    parentsOf: (feature) =>
      byFeature()
        .get(feature)
        ?.parents.map((parent) => parent.feature) ?? [],
    childrenOf: (feature) => children().get(feature) ?? [],
  };
}
