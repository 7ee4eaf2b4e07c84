// What the gene model adds to extracting: the names of a feature's transcript and gene, and the choice of an isoform.
import type { Feature, Gene, GeneModel, LocationPart, Transcript } from '@seq/core';

const sizeOf = (parts: readonly LocationPart[]): number => parts.reduce((sum, { start, end }) => sum + end - start + 1, 0);

/** The ids of the transcripts that a feature is or belongs to. */
export function transcriptIds(feature: Feature, model: GeneModel): string[] {
  const ids = model
    .transcriptsOf(feature)
    .map(({ id }) => id!)
    .filter(Boolean);
  return ids.length > 1 ? [...new Set(ids)] : ids;
}

/** The value of a qualifier on a feature, or else on its transcript, that one's CDS, or its gene. */
export function inheritedValue(feature: Feature, name: string, model: GeneModel): string | undefined {
  const own = feature.get(name);
  if (own) return own;
  const [transcript] = model.transcriptsOf(feature);
  const gene = model.geneOf(feature);
  if (name === 'transcript_id') return transcript?.id;
  if (name === 'gene_id') return gene?.id;
  return transcript?.feature?.get(name) || transcript?.cds?.get(name) || gene?.feature?.get(name) || undefined;
}

/** The longer CDS wins, and then the longer RNA. */
function isLonger(a: Transcript, b: Transcript): boolean {
  const codingGap = sizeOf(a.cds?.parts ?? []) - sizeOf(b.cds?.parts ?? []);
  return (codingGap || sizeOf(a.exons) - sizeOf(b.exons)) > 0;
}

/** Returns a test that passes, of these features, those of each gene's longest transcript and those of no transcript. */
export function longestIsoformTest(features: readonly Feature[], model: GeneModel): (feature: Feature) => boolean {
  const longest = new Map<Gene, Transcript>();
  for (const transcript of new Set(features.flatMap((feature) => model.transcriptsOf(feature)))) {
    const rival = longest.get(transcript.gene);
    if (!rival || isLonger(transcript, rival)) longest.set(transcript.gene, transcript);
  }
  return (feature) => {
    const own = model.transcriptsOf(feature);
    return own.length === 0 || own.some((transcript) => longest.get(transcript.gene) === transcript);
  };
}
