// The links that `/ID`, `/Parent` and `/Derives_from` state.
import { isTranscriptKey } from './keys.js';
import { type FeatureNode, holds } from './feature-node.js';
import { addTo, best, countLeading } from './lists.js';

/** How many features with one ID are considered on each side. It keeps the search linear when thousands share it. */
const NEIGHBOURS = 20;

/** Of several features with one ID, a child means the one around it, of the kind above it, and last before it. */
function meantBy(child: FeatureNode, namesakes: readonly FeatureNode[] | undefined): FeatureNode | undefined {
  if (!namesakes || namesakes.length === 1) return namesakes?.[0] === child ? undefined : namesakes?.[0];
  const at = countLeading(namesakes, ({ index }) => index < child.index);
  const near = [...namesakes.slice(Math.max(0, at - NEIGHBOURS), at).reverse(), ...namesakes.slice(at, at + NEIGHBOURS)];
  const { type } = child.feature;
  const isAbove = (key: string): boolean => (isTranscriptKey(type) ? key === 'gene' : isTranscriptKey(key));
  return best(
    near.filter((node) => node !== child),
    ({ extent, feature }) =>
      (holds(extent, child.extent) ? 4 : 0) + (isAbove(feature.type) ? 2 : 0) + (feature.type === type ? 0 : 1),
  );
}

/** Sets the parents that the features state. */
export function linkStated(nodes: readonly FeatureNode[]): void {
  const named = new Map<string, FeatureNode[]>();
  for (const node of nodes) {
    // Nothing is part of an exon, and most IDs of a large annotation are theirs.
    const id = node.feature.type === 'exon' ? undefined : node.feature.get('ID');
    if (id) addTo(named, id, node);
  }
  if (named.size === 0) return;
  for (const node of nodes) {
    for (const [name, id] of node.feature.qualifiers) {
      if (!id || (name !== 'Parent' && name !== 'Derives_from')) continue;
      const other = meantBy(node, named.get(id));
      if (!other || node.parents.includes(other)) continue;
      if (name === 'Parent') node.parents = node.parents.length === 0 ? [other] : [...node.parents, other];
      else if (other.feature.type === 'gene') node.gene ??= other;
    }
  }
}
