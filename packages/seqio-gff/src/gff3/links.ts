// Gives features their IDs, and spells the gene model's links so that other programs follow them.
import type { Feature, SeqRecord } from '@seq/core';
import { type FeatureLinks, featureLinks, isGenePartKey } from '@seq/core/toolkit';
import type { UniqueNames } from '../names.js';
import type { Segment } from '../segment.js';
import type { Entry } from './entry.js';
import { type Circle, followEachOther } from './origin.js';
import { phasesFollowPositions, segmentsOf } from './placement.js';
import { typeOf } from './types.js';

/** An entry while its links are worked out. */
interface Linking extends Entry {
  parents: readonly Linking[];
  derivesFrom: readonly Linking[];
  exons: Segment[] | undefined;
  /** Its place in the record. */
  readonly index: number;
  /** How many CDSs, and how many parts of a gene in all, have it as a parent. */
  cdsCount: number;
  partCount: number;
  placeholder: string | undefined;
}

const NONE: readonly Linking[] = [];

/** An ID in the manner of NCBI's: `gene-b0001`. */
export function suggestId(feature: Feature, type: string, seqid: string): string {
  const name =
    feature.get('protein_id') || feature.get('transcript_id') || feature.get('locus_tag') || feature.get('gene') || seqid;
  return `${type === 'CDS' ? 'cds' : type}-${name.replace(/\s+/g, '_')}`;
}

/** A feature from GFF3 keeps the parents that it states, even if that is none. */
const takesParents = ({ feature, id }: Linking): boolean => (!id && !feature.soType) || feature.has('Parent');

/** The lines of a CDS need no ID where a reader joins them by their parent. */
const isJoinedByParent = ({ feature, parents, segments }: Linking): boolean =>
  feature.type === 'CDS' && parents.length === 1 && followEachOther(segments);

function adopt(entry: Linking, parents: readonly Linking[]): void {
  const { type: key } = entry.feature;
  // Nothing codes or is transcribed as part of a pseudogene, for a validator.
  if (parents[0]?.type === 'pseudogene' && !entry.feature.has('Parent'))
    return void (entry.derivesFrom = entry.derivesFrom.length > 0 ? entry.derivesFrom : parents);
  entry.parents = parents;
  for (const parent of parents) {
    if (key === 'exon') for (const segment of entry.segments) (parent.exons ??= []).push(segment);
    if (key === 'CDS') parent.cdsCount++;
    if (parent.feature.type === 'gene' && isGenePartKey(key)) parent.partCount++;
  }
}

/** gffread and GenomeTools take all the CDS lines under a parent for one protein, and each line without a parent for another. */
function needsPlaceholder({ feature, index, segments, parents }: Linking, isFirst: boolean): boolean {
  const isStated = feature.has('Parent');
  const isSpliced = segments.length > 1;
  const gene = parents[0]?.feature.type === 'gene' ? parents[0] : undefined;
  // gffread drops a CDS that comes before the gene that is its parent.
  if (!isSpliced) return !isStated && gene !== undefined && (gene.partCount > gene.cdsCount || gene.index > index);
  if (parents.length === 0) return true;
  if (gene) return !isStated || gene.partCount > 1;
  return isStated ? parents.some(({ cdsCount }) => cdsCount > 1) : !isFirst;
}

/** Leaves each transcript one CDS, and gives a spliced CDS a transcript. `taken` holds the parents that have one. */
function placeCoding(entry: Linking, taken: Set<Linking>, idFor: (entry: Linking) => string): void {
  if (entry.feature.type !== 'CDS') return;
  const parent = entry.parents[0];
  const isStated = entry.feature.has('Parent');
  const isFirst = !parent || isStated || !taken.has(parent);
  // GenomeTools refuses a whole file for one CDS under a parent whose phases fail its check.
  const mayHaveParent = phasesFollowPositions(entry.feature, entry.segments);
  if (mayHaveParent && needsPlaceholder(entry, isFirst)) {
    entry.placeholder = idFor(entry);
    entry.parents = (parent?.feature.type === 'gene' ? entry.parents : (parent?.parents ?? NONE)).filter(
      ({ type }) => type === 'gene',
    );
  } else if (parent && !isStated) {
    if (isFirst && mayHaveParent) taken.add(parent);
    else [entry.parents, entry.derivesFrom] = [NONE, entry.derivesFrom.length > 0 ? entry.derivesFrom : [parent]];
  }
}

function entryFor(feature: Feature, index: number, isProtein: boolean, circle: Circle, ids: UniqueNames): Linking {
  const id = feature.get('ID');
  return {
    feature,
    index,
    segments: segmentsOf(feature.location, circle),
    type: feature.soType ?? typeOf(feature, isProtein),
    id: id ? ids.take(id) : undefined,
    parents: NONE,
    derivesFrom: NONE,
    exons: undefined,
    cdsCount: 0,
    partCount: 0,
    placeholder: undefined,
  };
}

function entriesAt(links: readonly FeatureLinks[], entries: readonly Linking[]): Linking[] {
  return links.length === 1 ? [entries[links[0]!.index]!] : links.map(({ index }) => entries[index]!);
}

const needsId = (entry: Linking): boolean => !entry.feature.soType || (entry.segments.length > 1 && !isJoinedByParent(entry));

/** A record's features with their IDs and parents: those that their qualifiers state, where these hold, or else new ones. */
export function linkFeatures(
  record: Pick<SeqRecord, 'features' | 'alphabet'>,
  seqid: string,
  circle: Circle,
  ids: UniqueNames,
): Entry[] {
  const isProtein = record.alphabet === 'protein';
  const entries = record.features.map((feature, index) => entryFor(feature, index, isProtein, circle, ids));
  const name = (entry: Linking): string => (entry.id ??= ids.take(suggestId(entry.feature, entry.type, seqid)));
  const placeholderId = ({ feature }: Linking): string => ids.take(suggestId(feature, 'mRNA', seqid));
  const taken = new Set<Linking>();
  // With loops in place of `forEach`, V8 compiles this function and all that it calls anew for each of them.
  featureLinks(record.features).forEach(({ index, parents, origins }) => {
    const entry = entries[index]!;
    if (origins.length > 0) entry.derivesFrom = entriesAt(origins, entries);
    if (parents.length > 0 && takesParents(entry)) adopt(entry, entriesAt(parents, entries));
  });
  entries.forEach((entry) => needsId(entry) && name(entry));
  entries.forEach((entry) => placeCoding(entry, taken, placeholderId));
  entries.forEach(({ parents, derivesFrom }) => {
    parents.forEach(name);
    derivesFrom.forEach(name);
  });
  return entries;
}
