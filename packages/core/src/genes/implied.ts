// The links that a flat file only implies, by names and splice sites.
import type { Feature } from '../model/feature.js';
import { isGenePartKey } from './keys.js';
import { geneNames, neighbourFinder } from './neighbours.js';
import { type FeatureNode, holds } from './feature-node.js';
import { best } from './lists.js';
import { isSplicedFrom } from './splicing.js';

/** How many CDSs may be moved in turn to free an mRNA. */
const MAX_MOVES = 50;

/** The `X2` of "transcript variant X2" and "isoform X2". */
const isoformOf = (feature: Feature): string | undefined =>
  /\b(?:variant|isoform) (\w+)$/.exec(feature.get('product') ?? '')?.[1];

/** The mRNAs that a CDS can come from, the likeliest first. */
function sourcesOf({ feature, extent }: FeatureNode, near: readonly FeatureNode[]): FeatureNode[] {
  const id = feature.get('transcript_id');
  const named = id ? near.filter((rna) => rna.feature.get('transcript_id') === id) : [];
  if (named.length > 0) return named;
  const fitting = near.filter((rna) => isSplicedFrom(extent.parts, rna.extent.parts, feature.has('ribosomal_slippage')));
  const isoform = fitting.length > 1 ? isoformOf(feature) : undefined;
  const rank = (rna: FeatureNode): number => (isoformOf(rna.feature) === isoform ? 0 : 1);
  return isoform ? fitting.sort((a, b) => rank(a) - rank(b)) : fitting;
}

/** Gives as many CDSs as possible an mRNA of their own. One that is left over shares its likeliest. */
function pairWithMessengers(sources: ReadonlyMap<FeatureNode, readonly FeatureNode[]>): void {
  const holders = new Map<FeatureNode, FeatureNode>();
  const tried = new Set<FeatureNode>();
  function place(cds: FeatureNode, moves: number): boolean {
    const canFree = (rna: FeatureNode): boolean => !tried.has(rna) && !!tried.add(rna) && place(holders.get(rna)!, moves + 1);
    const own = sources.get(cds)!;
    const rna = own.find((one) => !holders.has(one)) ?? (moves < MAX_MOVES ? own.find(canFree) : undefined);
    if (!rna) return false;
    holders.set(rna, cds);
    cds.parents = [rna];
    return true;
  }
  for (const [cds, own] of sources) {
    // An mRNA that could not be freed stays so until a pair changes.
    if (place(cds, 0)) tried.clear();
    else cds.parents = own.slice(0, 1);
  }
}

/** The gene of a feature, from those that overlap it: one that it names, else one that holds it; then the smallest. */
function geneAmong(near: readonly FeatureNode[], { feature, extent }: FeatureNode): FeatureNode | undefined {
  const isNamed = geneNames(feature).length > 0;
  return best(near, (gene) => {
    const outer = gene.extent;
    if (!outer.parts.some(({ strand }) => strand === extent.parts[0]!.strand)) return -Infinity;
    const isNamedToo = geneNames(gene.feature).length > 0;
    const isInside = holds(outer, extent);
    const sharesEnd = outer.start === extent.start || outer.end === extent.end;
    // Where only one of the two has a name, lying in the gene is too little: it may be in an intron.
    const fits = isNamed === isNamedToo ? isNamed || isInside : isInside && sharesEnd;
    const size = outer.parts.reduce((sum, { start, end }) => sum + end - start + 1, 1);
    return fits ? (isNamed && isNamedToo ? 4 : 0) + (isInside ? 2 : 0) + 1 / size : -Infinity;
  });
}

/** Sets the parents of the RNAs, CDSs, exons, introns and UTRs that state none. */
export function linkImplied(nodes: readonly FeatureNode[]): void {
  const orphans = nodes.filter(
    (node) => node.parents.length === 0 && isGenePartKey(node.feature.type) && node.extent.parts.length > 0,
  );
  if (orphans.length === 0) return;
  function finderOf(key: string): (node: FeatureNode) => FeatureNode[] {
    const candidates = nodes.filter(({ feature }) => feature.type === key);
    return candidates.length > 0 ? neighbourFinder(candidates) : () => [];
  }
  const [messengersNear, genesNear] = [finderOf('mRNA'), finderOf('gene')];
  const coding = orphans.filter(({ feature }) => feature.type === 'CDS');
  pairWithMessengers(new Map(coding.map((cds) => [cds, sourcesOf(cds, messengersNear(cds))])));
  for (const node of orphans) {
    const [rna] = node.parents;
    // A CDS is of its mRNA's gene, unless the mRNA names none, as that of an operon does not.
    if (rna && (geneNames(rna.feature).length > 0 || geneNames(node.feature).length === 0)) continue;
    node.gene ??= geneAmong(genesNear(node), node);
    if (node.gene && !rna) node.parents = [node.gene];
  }
}
