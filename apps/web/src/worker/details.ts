import type { Alignment, Reference, SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import type { Fact, Page, PageRequest } from '../protocol.js';
import type { Item } from './input.js';
import { ALPHABET_NAMES, UNITS } from './units.js';

/** What the page needs to lay out one record or alignment. */
export interface Details {
  readonly id: string;
  readonly description: string;
  /** What the picture's own heading does not say. */
  readonly tags: readonly string[];
  readonly header: readonly Fact[];
  readonly picture: 'map' | 'read' | 'alignment' | 'none';
  readonly length: number;
  readonly circular: boolean;
  readonly featureCount: number;
  readonly hasResidues: boolean;
}

export interface ResidueLine {
  readonly start: number;
  readonly residues: string;
}

const LINE_LENGTH = 60;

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

function recordDetails(record: SeqRecord): Details {
  const { id, description, length, circular, alphabet, features, quality, trace, residues } = record;
  const isRead = trace?.sampleCount || (quality?.length && features.length === 0);
  const picture = isRead ? 'read' : features.length > 0 ? 'map' : 'none';
  const tags = present([
    ...(picture === 'none' ? [`${grouped(length)} ${UNITS[alphabet]}`, ALPHABET_NAMES[alphabet], circular && 'circular'] : []),
    record.annotations.organism,
    quality?.some(Boolean) && `mean quality ${mean(quality).toFixed(1)}`,
  ]);
  return {
    id,
    description,
    tags,
    header: headerOf(record),
    picture,
    length,
    circular,
    featureCount: features.length,
    hasResidues: residues !== '',
  };
}

function alignmentDetails(alignment: Alignment): Details {
  const { id, rows, columnCount, alphabet, annotations } = alignment;
  const identity = rows.length > 1 && `${alignment.percentIdentity().toFixed(1)}% identity`;
  return {
    id: id || 'Alignment',
    description: '',
    tags: present([ALPHABET_NAMES[alphabet], identity]),
    header: annotations,
    picture: 'alignment',
    length: columnCount,
    circular: false,
    featureCount: 0,
    hasResidues: false,
  };
}

export const detailsOf = (item: Item): Details => ('rows' in item ? alignmentDetails(item) : recordDetails(item));

export function residueLines({ residues }: SeqRecord, { offset, size }: PageRequest): Page<ResidueLine> {
  const total = Math.ceil(residues.length / LINE_LENGTH);
  const rows = Array.from({ length: Math.min(size, total - offset) }, (_, line) => {
    const from = (offset + line) * LINE_LENGTH;
    return { start: from + 1, residues: residues.slice(from, from + LINE_LENGTH) };
  });
  return { rows, total };
}
