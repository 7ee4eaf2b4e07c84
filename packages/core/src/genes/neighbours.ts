// Finds the genes or RNAs that a feature could belong to, by name and position.
import type { Feature } from '../model/feature.js';
import { type FeatureNode } from './feature-node.js';
import { addTo, countLeading } from '../lists.js';

/** The qualifiers that name a gene, the most exact first. */
const NAMES = ['locus_tag', 'gene_id', 'gene'];
/** How many features that start before one ends are considered. It keeps the search linear when thousands overlap. */
const NEIGHBOURS = 200;

/** A feature's names for its gene, the most exact first. */
export const geneNames = (feature: Feature): string[] => NAMES.map((name) => feature.get(name)!).filter(Boolean);

/** Whether two features are said to be of different genes, by the most exact kind of name that both have. */
function differ(a: Feature, b: Feature): boolean {
  const name = NAMES.find((one) => a.get(one) && b.get(one));
  return name !== undefined && a.get(name) !== b.get(name);
}

/** Features in order of position, each with the furthest end so far. */
type Shelf = readonly { readonly node: FeatureNode; readonly reach: number }[];

function shelfOf(nodes: readonly FeatureNode[]): Shelf {
  let reach = 0;
  const rising = nodes.toSorted((a, b) => a.extent.start - b.extent.start);
  return rising.map((node) => ({ node, reach: (reach = Math.max(reach, node.extent.end)) }));
}

function overlapping(shelf: Shelf, { extent }: FeatureNode): FeatureNode[] {
  const count = countLeading(shelf, ({ node }) => node.extent.start <= extent.end);
  const first = countLeading(shelf, ({ reach }) => reach < extent.start);
  const near = shelf.slice(Math.max(first, count - NEIGHBOURS), count).map(({ node }) => node);
  return near.filter((node) => node.extent.end >= extent.start);
}

/** Returns a search for those of `nodes` that overlap a feature and share a name with it, or where either has none. */
export function neighbourFinder(nodes: readonly FeatureNode[]): (node: FeatureNode) => FeatureNode[] {
  const NAMELESS = '';
  const lists = new Map<string, FeatureNode[]>();
  for (const node of nodes) {
    const names = geneNames(node.feature);
    for (const name of names.length > 0 ? new Set(names) : [NAMELESS]) addTo(lists, name, node);
  }
  const shelves = new Map(Array.from(lists, ([name, list]) => [name, shelfOf(list)]));
  let all: Shelf | undefined;
  return (node) => {
    const names = geneNames(node.feature);
    const searched = names.length > 0 ? [...names, NAMELESS].map((name) => shelves.get(name) ?? []) : [(all ??= shelfOf(nodes))];
    const found = new Set<FeatureNode>();
    for (const shelf of searched) for (const other of overlapping(shelf, node)) found.add(other);
    return [...found].filter(({ feature }) => !differ(feature, node.feature)).sort((a, b) => a.index - b.index);
  };
}
