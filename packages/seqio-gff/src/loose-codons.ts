// A CDS in GTF need not have an RNA. Its codon lines then have no parent but the gene, and only their ids tie them to it.
import type { Feature } from '@seq/core';

const isCodon = ({ soType }: Feature): boolean => soType === 'start_codon' || soType === 'stop_codon';

function idsOf(feature: Feature): string | undefined {
  const transcript = feature.get('transcript_id');
  return transcript ? `${feature.get('gene_id')}\t${transcript}` : undefined;
}

/** The CDS of each start or stop codon that has the same `gene_id` and `transcript_id` as one. */
export function cdsOfCodons(features: readonly Feature[]): Map<Feature, Feature> {
  const found = new Map<Feature, Feature>();
  const codons = features.filter(isCodon);
  if (codons.length === 0) return found;
  const coding = new Map(features.filter(({ type }) => type === 'CDS').map((cds) => [idsOf(cds), cds]));
  coding.delete(undefined);
  for (const codon of codons) {
    const cds = coding.get(idsOf(codon));
    if (cds) found.set(codon, cds);
  }
  return found;
}
