// From linked features to genes and transcripts.
import type { LocationPart } from '../location/parts.js';
import type { Feature } from '../model/feature.js';
import type { Gene, Transcript } from './gene.js';
import { isTranscriptKey } from './keys.js';
import { type FeatureNode } from './feature-node.js';
import { addTo } from '../lists.js';
import { untranslated } from './splicing.js';

/** How far up a chain of parents is followed. A damaged file may have a circle of them. */
const MAX_ANCESTORS = 8;

interface GrowingGene extends Gene {
  readonly transcripts: Transcript[];
}

/** The genes of a record, with the way to them from each gene, RNA and CDS. */
export interface Assembly {
  readonly genes: readonly Gene[];
  readonly geneOf: ReadonlyMap<FeatureNode, Gene>;
  readonly transcriptsOf: ReadonlyMap<FeatureNode, readonly Transcript[]>;
}

/** The `id` that the gene model gives the transcript of an RNA. */
export const transcriptIdOf = (rna: Pick<Feature, 'get'>): string | undefined =>
  rna.get('transcript_id') || rna.get('ID') || undefined;

/** Works out its stretches when asked, since most callers want only the links. */
class LinkedTranscript implements Transcript {
  readonly id?: string;

  constructor(
    readonly gene: Gene,
    readonly feature: Feature | undefined,
    readonly cds: Feature | undefined,
  ) {
    this.id = (feature && transcriptIdOf(feature)) || cds?.get('transcript_id') || undefined;
  }

  get exons(): LocationPart[] {
    return (this.feature ?? this.cds!).parts;
  }

  get fivePrimeUtr(): LocationPart[] {
    return untranslated(this.exons, this.cds?.parts ?? [], 5);
  }

  get threePrimeUtr(): LocationPart[] {
    return untranslated(this.exons, this.cds?.parts ?? [], 3);
  }
}

/** The first answer that `ask` gives for a feature or one above it. */
export function upwards<T>(node: FeatureNode | undefined, ask: (node: FeatureNode) => T | undefined): T | undefined {
  for (let at = node, depth = 0; at && depth < MAX_ANCESTORS; at = at.parents[0], depth++) {
    const answer = ask(at);
    if (answer) return answer;
  }
  return undefined;
}

const geneNodeOf = (node: FeatureNode | undefined): FeatureNode | undefined =>
  upwards(node, (one) => (one.feature.type === 'gene' ? one : one.gene));

const firstOf = (feature: Feature, ...names: string[]): string | undefined =>
  names.map((name) => feature.get(name)).find(Boolean) ?? undefined;

const statedGene = (feature: Feature): GrowingGene => ({
  feature,
  id: firstOf(feature, 'gene_id', 'locus_tag', 'ID', 'gene'),
  name: firstOf(feature, 'gene', 'gene_name', 'Name'),
  transcripts: [],
});

/** Returns a function that gives the gene of an RNA or CDS that has no gene feature. */
function unstatedGenes(): (node: FeatureNode) => GrowingGene {
  const latest = new Map<string, { readonly gene: GrowingGene; readonly first: FeatureNode }>();
  return (node) => {
    const { feature, extent, parents } = node;
    const lostParent = parents.length === 0 && feature.type !== 'CDS' ? firstOf(feature, 'Parent') : undefined;
    // `geneID` is gffread's.
    const tag = firstOf(feature, 'locus_tag', 'gene_id', 'geneID') ?? lostParent;
    const key = tag ?? firstOf(feature, 'gene');
    const known = key === undefined ? undefined : latest.get(key);
    // Copies of a gene share its symbol, but not its tag.
    if (known && (tag || (known.first.extent.start <= extent.end && extent.start <= known.first.extent.end))) return known.gene;
    const id = firstOf(feature, 'gene_id') ?? key;
    const gene: GrowingGene = { feature: undefined, id, name: firstOf(feature, 'gene', 'gene_name'), transcripts: [] };
    if (key !== undefined) latest.set(key, { gene, first: node });
    return gene;
  };
}

export function assemble(nodes: readonly FeatureNode[]): Assembly {
  const genes = new Set<Gene>();
  const geneOf = new Map<FeatureNode, GrowingGene>();
  const transcriptsOf = new Map<FeatureNode, Transcript[]>();
  const unstated = unstatedGenes();
  const isRna = ({ feature }: FeatureNode): boolean => isTranscriptKey(feature.type);

  function geneFor(node: FeatureNode): GrowingGene {
    const gene = geneOf.get(node) ?? (node.feature.type === 'gene' ? statedGene(node.feature) : unstated(node));
    geneOf.set(node, gene);
    genes.add(gene);
    return gene;
  }

  function addTranscript(rna: FeatureNode | undefined, cds: FeatureNode | undefined): void {
    const gene = geneFor(cds?.gene ?? geneNodeOf(rna ?? cds) ?? rna ?? cds!);
    const transcript = new LinkedTranscript(gene, rna?.feature, cds?.feature);
    gene.transcripts.push(transcript);
    for (const node of [rna, cds]) {
      if (node) addTo(transcriptsOf, node, transcript);
      if (node && !geneOf.has(node)) geneOf.set(node, gene);
    }
  }

  const coding = new Map<FeatureNode, FeatureNode[]>();
  for (const node of nodes) if (node.feature.type === 'CDS') for (const parent of node.parents) addTo(coding, parent, node);
  for (const node of nodes) {
    const { type } = node.feature;
    if (type === 'gene') geneFor(node);
    else if (isRna(node)) for (const cds of coding.get(node) ?? [undefined]) addTranscript(node, cds);
    else if (type === 'CDS' && !node.parents.some(isRna)) addTranscript(undefined, node);
  }
  return { genes: [...genes], geneOf, transcriptsOf };
}
