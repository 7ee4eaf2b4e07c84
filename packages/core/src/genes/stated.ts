// The links that `/ID`, `/Parent` and `/Derives_from` state.
import type { FeatureNode } from './feature-node.js';
import { addTo } from '../lists.js';
import { namesakeMeant } from './namesakes.js';

function byId(nodes: readonly FeatureNode[], areExons: boolean): Map<string, FeatureNode[]> {
  const named = new Map<string, FeatureNode[]>();
  nodes.forEach((node) => {
    const id = (node.key === 'exon') === areExons ? node.feature.get('ID') : undefined;
    if (id) addTo(named, id, node);
  });
  return named;
}

/** Sets the parents that the features state. */
export function linkStated(nodes: readonly FeatureNode[]): void {
  const named = byId(nodes, false);
  // Most IDs of a large annotation are those of exons, and hardly anything names one.
  let exons: Map<string, FeatureNode[]> | undefined;
  function find(id: string, child: FeatureNode): FeatureNode | undefined {
    const namesakes = named.get(id) ?? (exons ??= byId(nodes, true)).get(id);
    const found = namesakes && namesakes.length > 1 ? namesakeMeant(child, namesakes) : namesakes?.[0];
    return found === child ? undefined : found;
  }
  nodes.forEach((node) => {
    let parents: FeatureNode[] | undefined;
    for (const qualifier of node.feature.qualifiers) {
      const name = qualifier[0];
      const other = (name === 'Parent' || name === 'Derives_from') && qualifier[1] ? find(qualifier[1], node) : undefined;
      if (!other) continue;
      if (name === 'Derives_from') {
        node.origins = [...node.origins, other];
        if (other.key === 'gene') node.gene ??= other;
      } else if (parents) parents.push(other);
      else parents = [other];
    }
    if (parents) node.parents = parents.length > 1 ? [...new Set(parents)] : parents;
  });
}
