import type { Feature, SeqRecord } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import { type ColorOptions, painter } from '../map/colours.js';
import { featureName } from '../map/kinds.js';
import { isWholeSource, type Stretch, stretchesOf } from './stretches.js';

/** One stretch of a feature, as SeqViz takes it. */
export interface SeqVizRange<Direction = 1 | -1 | 0> {
  /** The feature's index in `record.features`. SeqViz ignores it. */
  featureIndex: number;
  name: string;
  /** Counted from 0. */
  start: number;
  /** Not included. Across the origin, it is before `start`. */
  end: number;
  direction: Direction;
  color: string;
}

/** The props of SeqViz's component that come from a record. */
export interface SeqVizData {
  name: string;
  seq: string;
  seqType: 'dna' | 'rna' | 'aa';
  viewer: 'both' | 'linear';
  annotations: SeqVizRange[];
  primers: SeqVizRange<1 | -1>[];
  translations: { name: string; start: number; end: number; direction: 1 | -1 }[];
}

/** SeqViz reads a range that ends where it starts as empty, so a whole circle that begins elsewhere than the origin is cut there. */
function rangesOf({ start, length }: Stretch, size: number): { start: number; end: number }[] {
  const end = start + length;
  if (end <= size) return [{ start, end }];
  if (length < size) return [{ start, end: end - size }];
  return [
    { start, end: size },
    { start: 0, end: start },
  ];
}

/** SeqViz knows only the standard amino acids, which tables 1 and 11 share. Other proteins are better not shown than shown wrong. */
function canTranslate(cds: Feature, length: number): boolean {
  const isHere = cds.parts.every(({ accession, end }) => !accession && end <= length);
  return isHere && !isPseudo(cds) && !cds.has('transl_except') && ['1', '11'].includes(cds.get('transl_table') ?? '1');
}

/** The whole codons of each exon. SeqViz rounds a range that wraps out of frame, so across the origin the end runs on instead. */
function translationsOf(cds: Feature, exons: readonly Stretch[], size: number): SeqVizData['translations'] {
  let skipped = (Number(cds.get('codon_start')) || 1) - 1;
  return exons.flatMap(({ start, length, strand }) => {
    const coding = 3 * Math.floor((length - skipped) / 3);
    const from = (strand > 0 ? start + skipped : start + length - skipped - coding) % size;
    skipped = (((skipped - length) % 3) + 3) % 3;
    return coding > 0 ? { name: '', start: from, end: from + coding, direction: strand } : [];
  });
}

/** A record as props for SeqViz: `<SeqViz {...toSeqViz(record)} />`. SeqViz has no joins, so each exon is an annotation. */
export function toSeqViz(record: SeqRecord, options: ColorOptions = {}): SeqVizData {
  record = toRecord(record);
  const { id, residues, length, alphabet, circular } = record;
  const isProtein = alphabet === 'protein';
  const seqType = isProtein ? 'aa' : alphabet === 'rna' && !/t/i.test(residues) ? 'rna' : 'dna';
  const viewer = circular ? 'both' : 'linear';
  const data: SeqVizData = { name: id, seq: residues, seqType, viewer, annotations: [], primers: [], translations: [] };
  const paint = painter(options);
  record.features.forEach((feature, index) => {
    if (isWholeSource(feature, length)) return;
    const stretches = stretchesOf(feature, record, true);
    const look = { featureIndex: index, name: featureName(feature) || feature.type, color: paint(feature, index).colour };
    const hasArrow = !isProtein && !feature.strandMark;
    for (const stretch of stretches) {
      for (const range of rangesOf(stretch, length)) {
        if (feature.type === 'primer_bind' && hasArrow) data.primers.push({ ...look, ...range, direction: stretch.strand });
        else data.annotations.push({ ...look, ...range, direction: hasArrow ? stretch.strand : 0 });
      }
    }
    if (feature.type !== 'CDS' || isProtein || !canTranslate(feature, length)) return;
    for (const translation of translationsOf(feature, stretches, length)) data.translations.push(translation);
  });
  return data;
}
