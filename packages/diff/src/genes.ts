// The diff's use of the gene model. Most diffs ask about few genes, so it is worked out for one locus at a time.
import { type Feature, type Gene, geneModel, type GeneModel, type SeqRecord, type Transcript } from '@seq/core';
import { isGenePartKey, isTranscriptKey } from '@seq/core/toolkit';
import { lazy } from './collections.js';
import { partsOn } from './parts.js';

/** Features that overlap in a row. Names and splice sites link no feature to one outside its locus. */
interface Locus {
  readonly features: Feature[];
  model?: GeneModel;
}

const isGenic = ({ type }: Feature): boolean => type === 'gene' || type === 'CDS' || isGenePartKey(type);

function findLoci(record: SeqRecord): (feature: Feature) => Locus | undefined {
  const { features } = record;
  // A stated parent may lie anywhere.
  if (features.some((feature) => feature.has('Parent'))) return lazy(() => ({ features: [...features] }));
  const spans = features.filter(isGenic).map((feature, index) => {
    let [start, end] = [Infinity, 0];
    for (const part of partsOn(record, feature)) {
      start = Math.min(start, part.start);
      end = Math.max(end, part.end);
    }
    return { feature, index, start, end, locus: undefined as Locus | undefined };
  });
  let [locus, reach]: [Locus | undefined, number] = [undefined, 0];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (!locus || span.start > reach) locus = { features: [] };
    span.locus = locus;
    reach = Math.max(reach, span.end);
  }
  const loci = new Map<Feature, Locus>();
  for (const span of spans) {
    span.locus!.features.push(span.feature);
    loci.set(span.feature, span.locus!);
  }
  return (feature) => loci.get(feature);
}

const finders = /* @__PURE__ */ new WeakMap<SeqRecord, ReturnType<typeof findLoci>>();

function modelAround(record: SeqRecord, feature: Feature): GeneModel | undefined {
  if (!finders.has(record)) finders.set(record, findLoci(record));
  const locus = finders.get(record)!(feature);
  return locus && (locus.model ??= geneModel(locus));
}

/** The gene that a feature is, or is part of. */
export const geneOf = (record: SeqRecord, feature: Feature): Gene | undefined => modelAround(record, feature)?.geneOf(feature);

/** The transcript that a feature is, or is part of. An exon that several share has none of its own. */
export function transcriptOf(record: SeqRecord, feature: Feature): Transcript | undefined {
  const transcripts = feature.type === 'gene' ? [] : (modelAround(record, feature)?.transcriptsOf(feature) ?? []);
  return transcripts.length === 1 || transcripts[0]?.feature === feature ? transcripts[0] : undefined;
}

/** A gene's own feature, its RNAs and its CDSs. */
export const featuresOf = ({ feature, transcripts }: Gene): Feature[] =>
  [feature, ...transcripts.flatMap((one) => [one.feature, one.cds])].filter((one) => one !== undefined);

export const isGeneOrProduct = ({ type }: Feature): boolean => type === 'gene' || type === 'CDS' || isTranscriptKey(type);

/** Whether features of this type are exons, introns or UTRs. */
export const isPieceKey = (type: string): boolean =>
  type !== 'gene' && type !== 'CDS' && isGenePartKey(type) && !isTranscriptKey(type);
