import { type Feature, geneModel, type GeneModel, type SeqRecord, type Transcript } from '@seq/core';
import { isGenePartKey, isTranscriptKey } from '@seq/core/toolkit';

const models = /* @__PURE__ */ new WeakMap<SeqRecord, GeneModel>();

/** A record's gene model, worked out once for the comparison and its reports. */
export function genesOf(record: SeqRecord): GeneModel {
  if (!models.has(record)) models.set(record, geneModel(record));
  return models.get(record)!;
}

/** The transcript that a feature is, or is part of. An exon that several share has none of its own. */
export function transcriptOf(record: SeqRecord, feature: Feature): Transcript | undefined {
  if (feature.type === 'gene') return undefined;
  const transcripts = genesOf(record).transcriptsOf(feature);
  return transcripts.length === 1 || transcripts[0]?.feature === feature ? transcripts[0] : undefined;
}

export const isGeneOrProduct = ({ type }: Feature): boolean => type === 'gene' || type === 'CDS' || isTranscriptKey(type);

/** Whether features of this type are exons, introns or UTRs. */
export const isPieceKey = (type: string): boolean => isGenePartKey(type) && type !== 'CDS' && !isTranscriptKey(type);
