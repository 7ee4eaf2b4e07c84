// The diff's use of the gene model. Most diffs ask about few genes, so it is worked out for one locus at a time.
import { type Feature, type Gene, geneModel, type GeneModel, type SeqRecord, type Transcript } from '@seq/core';
import { countLeading, isGenePartKey, isTranscriptKey } from '@seq/core/toolkit';
import { lazy } from './collections.js';
import { ascending, partsOn } from './parts.js';

type ModelFinder = (feature: Feature) => GeneModel | undefined;

const isGenic = ({ type }: Feature): boolean => type === 'gene' || type === 'CDS' || isGenePartKey(type);

/** A stated parent may lie anywhere. */
const mayStateLinks = ({ qualifiers }: Feature): boolean => qualifiers.some((one) => one[0] === 'ID' || one[0] === 'Parent');

/** A locus is a row of features that overlap. Names and splice sites link no feature to one outside its own. */
function findLoci(record: SeqRecord): ModelFinder {
  const whole = lazy(() => geneModel(record));
  function extentOf(feature: Feature, index: number): { index: number; start: number; end: number } {
    const parts = ascending(partsOn(record, feature));
    let end = 0;
    for (let at = 0; at < parts.length; at++) end = Math.max(end, parts[at]!.end);
    return { index, start: parts[0]?.start ?? 0, end };
  }
  const genic = record.features.filter(isGenic);
  const extents = genic.map(extentOf).sort((a, b) => a.start - b.start);
  /** Where each locus starts among the extents. */
  const firsts: number[] = [];
  let reach = -1;
  extents.forEach(({ start, end }, at) => {
    if (start > reach) firsts.push(at);
    reach = Math.max(reach, end);
  });
  const models = new Map<number, GeneModel>();
  return (feature) => {
    if (!isGenic(feature)) return mayStateLinks(feature) ? whole() : undefined;
    const { start } = extentOf(feature, 0);
    const next = countLeading(firsts, (first) => extents[first]!.start <= start);
    if (!models.has(next)) {
      const members = extents.slice(firsts[next - 1], firsts[next]).sort((a, b) => a.index - b.index);
      const features = members.map(({ index }) => genic[index]!);
      models.set(next, features.some(mayStateLinks) ? whole() : geneModel({ features }));
    }
    return models.get(next);
  };
}

const finders = /* @__PURE__ */ new WeakMap<SeqRecord, ModelFinder>();

function modelAround(record: SeqRecord, feature: Feature): GeneModel | undefined {
  if (!finders.has(record)) finders.set(record, findLoci(record));
  return finders.get(record)!(feature);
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
