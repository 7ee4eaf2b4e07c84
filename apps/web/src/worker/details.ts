import type { Alignment, Reference, SeqRecord } from '@seq/core';
import type { Fact } from '../protocol.js';
import { titleOf } from '../words.js';
import type { Item } from './input.js';
import { ALPHABET_NAMES, hasBases } from '../units.js';

/** What the page needs to lay out one record or alignment. */
export interface Details {
  readonly title: string;
  readonly description: string;
  /** What the picture's own heading does not say. */
  readonly tags: readonly string[];
  readonly header: readonly Fact[];
  readonly picture: 'map' | 'read' | 'alignment' | 'none';
  readonly length: number;
  readonly circular: boolean;
  readonly featureCount: number;
  readonly hasResidues: boolean;
  readonly hasBases: boolean;
  readonly hasTrace: boolean;
}

const present = (values: readonly (string | false | undefined)[]): string[] => values.filter((value): value is string => !!value);

function citation({ authors, consortium, title, journal }: Reference): string {
  return present([authors?.join(', '), consortium, title, journal]).join('\n');
}

function headerOf({ description, accession, annotations }: SeqRecord): Fact[] {
  const { version, references = [], comments = [], crossReferences = [], other = [] } = annotations;
  const fields: (readonly [string, string | undefined])[] = [
    ['Description', description],
    ['Accession', accession === 'unknown' ? undefined : [accession, version ?? []].flat().join('.')],
    ['Organism', annotations.organism],
    ['Lineage', annotations.taxonomy?.join('; ')],
    ['Molecule', annotations.moleculeType],
    ['Date', annotations.date],
    ['Keywords', annotations.keywords?.join('; ')],
    ['Contig', annotations.contig],
    ['Cross-references', crossReferences.map(({ database, id }) => `${database}: ${id}`).join('; ')],
    ...comments.map((comment): Fact => ['Comment', comment]),
    ...references.map((reference, index): Fact => [`Reference ${reference.number ?? index + 1}`, citation(reference)]),
    ...other,
  ];
  return fields.filter((field): field is Fact => Boolean(field[1]));
}

const mean = (scores: Uint8Array): number => scores.reduce((sum, score) => sum + score, 0) / scores.length;

function recordDetails(record: SeqRecord, file: File): Details {
  const { id, description, length, circular, alphabet, features, quality, trace, residues } = record;
  const isRead = trace?.sampleCount || (quality?.length && features.length === 0);
  const picture = isRead ? 'read' : features.length > 0 || circular ? 'map' : 'none';
  const tags = present([
    picture === 'none' && ALPHABET_NAMES[alphabet],
    record.annotations.organism,
    quality?.some(Boolean) && `mean quality ${mean(quality).toFixed(1)}`,
  ]);
  return {
    title: titleOf(id, file),
    description,
    tags,
    header: headerOf(record),
    picture,
    length,
    circular,
    featureCount: features.length,
    hasResidues: residues !== '',
    hasBases: hasBases(record),
    hasTrace: Boolean(trace?.sampleCount),
  };
}

function alignmentDetails(alignment: Alignment): Details {
  const { id, rows, columnCount, alphabet, annotations } = alignment;
  const identity = rows.length > 1 && `${alignment.percentIdentity().toFixed(1)}% identity`;
  return {
    title: id || 'Alignment',
    description: '',
    tags: present([ALPHABET_NAMES[alphabet], identity]),
    header: annotations,
    picture: 'alignment',
    length: columnCount,
    circular: false,
    featureCount: 0,
    hasResidues: false,
    hasBases: false,
    hasTrace: false,
  };
}

export const detailsOf = (item: Item, file: File): Details =>
  'rows' in item ? alignmentDetails(item) : recordDetails(item, file);
