import { type Alphabet, type Feature, geneModel, SeqError, type SeqRecord, translateFeature } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { featureColor, featureName } from '@seq/plot';
import type { Stretch } from '../protocol.js';
import { hasBases } from '../units.js';

/** A feature, as the sequence view needs it. */
export interface Glyph {
  readonly name: string;
  readonly type: string;
  readonly colour: string;
  /** Its parts on this record, in biological order. */
  readonly parts: readonly Stretch[];
  /** Whether it also has parts that are not on this record. */
  readonly isIncomplete: boolean;
  readonly isDirected: boolean;
  /** A `source` that covers the record is not drawn. */
  readonly isHidden: boolean;
  /** For a gene, the index of a product that lies at just the same place and is drawn in its stead. */
  readonly twin?: number;
  /** For a CDS: its protein without the stop, and how many bases come before the first codon. */
  readonly coding?: { readonly protein: string; readonly skipped: number };
  /** Its `/transl_table`. */
  readonly table?: number;
}

/** All that the page needs to scroll through a record without asking again. */
export interface SequenceData {
  readonly residues: string;
  readonly alphabet: Alphabet;
  readonly hasBases: boolean;
  readonly circular: boolean;
  /** One for each feature, in the record's order. */
  readonly glyphs: readonly Glyph[];
}

const UNDIRECTED = /^(source|variation|misc_difference|gap|assembly_gap|unsure|modified_base|STS|repeat_region|intron)$/;

function codingOf(record: SeqRecord, feature: Feature): Glyph['coding'] {
  if (feature.type !== 'CDS' || isPseudo(feature) || !hasBases(record)) return undefined;
  try {
    return { protein: translateFeature(record, feature).residues, skipped: Number(feature.get('codon_start') ?? 1) - 1 };
  } catch (error) {
    // A CDS that cannot be translated is still drawn.
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}

function glyphOf(record: SeqRecord, feature: Feature): Glyph {
  const all = feature.parts;
  const here = all.filter(({ accession, start, end }) => accession === undefined && start >= 1 && end <= record.length);
  const parts = here.map(({ start, end, strand }) => ({ start, end, strand }));
  return {
    name: featureName(feature) || feature.type,
    type: feature.type,
    colour: featureColor(feature),
    parts,
    isIncomplete: here.length < all.length,
    isDirected: hasBases(record) && !feature.strandMark && !UNDIRECTED.test(feature.type),
    isHidden: feature.type === 'source' && parts.some(({ start, end }) => end - start + 1 === record.length),
    coding: codingOf(record, feature),
    table: Number(feature.get('transl_table')) || undefined,
  };
}

export function sequenceData(record: SeqRecord): SequenceData {
  const { residues, alphabet, circular, features } = record;
  const glyphs = features.map((feature) => glyphOf(record, feature));
  const model = geneModel(record);
  const indices = new Map<Feature | undefined, number>(features.map((feature, index) => [feature, index]));
  const placeOf = (index: number): string => JSON.stringify(glyphs[index]!.parts);
  features.forEach((feature, index) => {
    const gene = /CDS|RNA/.test(feature.type) ? indices.get(model.geneOf(feature)?.feature) : undefined;
    if (gene === undefined || gene === index || placeOf(gene) !== placeOf(index)) return;
    glyphs[gene] = { ...glyphs[gene]!, twin: index };
    if (!featureName(feature)) glyphs[index] = { ...glyphs[index]!, name: glyphs[gene].name };
  });
  return { residues, alphabet, hasBases: hasBases(record), circular, glyphs };
}
