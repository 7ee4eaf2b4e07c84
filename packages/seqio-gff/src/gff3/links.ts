import type { SeqRecord } from '@seq/core';
import type { UniqueNames } from '../lists.js';
import type { Links } from './attributes.js';
import { type Entry, findParents } from './family.js';
import { hintsOf } from './hints.js';
import type { Circle } from './origin.js';
import { segmentsOf } from './placement.js';
import { typeOf } from './types.js';

/** An ID in the manner of NCBI's: `gene-b0001`. */
function suggestId({ feature, type }: Entry, seqid: string): string {
  const name =
    feature.get('protein_id') || feature.get('transcript_id') || feature.get('locus_tag') || feature.get('gene') || seqid;
  return `${type === 'CDS' ? 'cds' : type}-${name}`;
}

/** Gives a record's features their IDs and parents: those that their qualifiers state, where these hold, or else new ones. */
export function linkFeatures(record: SeqRecord, seqid: string, circle: Circle, ids: UniqueNames): Entry[] {
  const entries = record.features.map((feature, index): Entry => ({
    feature,
    index,
    segments: segmentsOf(feature.location, circle),
    type: hintsOf(feature)?.type ?? typeOf(feature, record.alphabet === 'protein'),
    parents: [],
    exons: [],
  }));
  const named = new Map<string, Entry>();
  for (const entry of entries) {
    const id = entry.feature.get('ID');
    if (id) entry.id = ids.take(id);
    if (id && !named.has(id)) named.set(id, entry);
  }
  const isNew = ({ feature, id }: Entry): boolean => !id && !hintsOf(feature) && !feature.has('Parent');
  findParents(entries, entries.filter(isNew), circle);
  for (const entry of entries) {
    const stated = entry.feature.getAll('Parent').flatMap((id) => named.get(id) ?? []);
    if (stated.length > 0) entry.parents = stated.filter((parent) => parent !== entry);
    if (entry.feature.type === 'exon') for (const parent of entry.parents) parent.exons.push(entry);
  }
  const referred = new Set(entries.flatMap(({ parents, derivesFrom }) => derivesFrom ?? parents));
  for (const entry of entries) {
    if (!hintsOf(entry.feature) || entry.segments.length > 1 || referred.has(entry))
      entry.id ??= ids.take(suggestId(entry, seqid));
  }
  return entries;
}

export function linksOf({ id, parents, derivesFrom }: Entry): Links {
  const links: Links = new Map();
  if (id) links.set('ID', [id]);
  if (parents.length > 0)
    links.set(
      'Parent',
      parents.map((parent) => parent.id!),
    );
  if (derivesFrom) links.set('Derives_from', [derivesFrom.id!]);
  return links;
}
