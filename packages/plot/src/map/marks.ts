import { type Feature, formatLocation, geneModel, type SeqRecord } from '@seq/core';
import { groupBy } from '@seq/core/toolkit';
import { toRecord } from '../input.js';
import type { Attributes } from '../svg/markup.js';
import type { LegendEntry } from '../svg/sheet.js';
import { type ColorOptions, type Paint, painter } from './colours.js';
import { CODING, featureName, type Kind, kindOf, RNA, typeOf } from './kinds.js';
import { type Run, runsOf } from './runs.js';

/** A feature, ready to be drawn. */
export interface Mark extends Paint {
  readonly feature: Feature;
  /** Its place among the record's features. */
  readonly index: number;
  readonly kind: Kind;
  readonly runs: readonly Run[];
  /** How many residues it covers. */
  readonly size: number;
  readonly name: string;
  /** The gene whose product it is. */
  readonly gene?: Feature;
  /** The index of that gene, if this mark is drawn in its stead. */
  readonly twinIndex?: number;
  readonly isSelected?: boolean;
  readonly rank: number;
  readonly isDirected: boolean;
  /** Labelled only where the name fits inside. */
  readonly isQuiet?: boolean;
  readonly remark?: string;
}

const UNDIRECTED = /^(source|variation|misc_difference|gap|assembly_gap|unsure|modified_base|STS|repeat_region|intron)$/;

/** A mark for each feature that has a place on the record. A gene's product that has no name takes the gene's. */
export function marksOf(given: SeqRecord, wraps: boolean, colours: ColorOptions = {}): Mark[] {
  const record = toRecord(given);
  const model = geneModel(record);
  const paint = painter(colours);
  return record.features.flatMap((feature, index) => {
    const runs = runsOf(feature, record.length, wraps);
    if (runs.length === 0) return [];
    const kind = kindOf(feature);
    const size = runs.reduce((sum, { blocks }) => blocks.reduce((total, [from, to]) => total + to - from, sum), 0);
    const isDirected = record.alphabet !== 'protein' && !UNDIRECTED.test(feature.type) && !feature.strandMark;
    const isProduct = feature.type === 'mRNA' || kind === CODING || kind === RNA;
    const gene = isProduct ? model.geneOf(feature)?.feature : undefined;
    const name = featureName(feature) || (gene ? featureName(gene) : '');
    return { feature, index, kind, runs, size, name, gene, ...paint(feature, index), rank: kind.rank, isDirected };
  });
}

/** A gene that lies exactly where its product does would draw the same arrow twice. The product stays, and stands for both. */
export function withoutTwinGenes(marks: readonly Mark[], variety: (mark: Mark) => string = () => ''): Mark[] {
  const placeOf = (mark: Mark): string => `${variety(mark)} ${mark.runs.map((run) => [run.from, run.to, run.strand]).join()}`;
  const markOf = new Map(marks.map((mark) => [mark.feature, mark]));
  const paired = marks.map((mark) => {
    const gene = mark.gene && markOf.get(mark.gene);
    return gene && gene !== mark && placeOf(gene) === placeOf(mark) ? { ...mark, twinIndex: gene.index } : mark;
  });
  const hidden = new Set(paired.map(({ twinIndex }) => twinIndex));
  return paired.filter(({ index }) => !hidden.has(index));
}

/** What a page needs to tell which feature was clicked. */
export const dataOf = ({ index, twinIndex }: Mark): Attributes => ({ 'data-feature': index, 'data-gene': twinIndex });

/** The fill and outline of a mark's shape. */
export const lookOf = ({ colour, isSelected }: Mark): Attributes => ({
  fill: colour,
  stroke: 'currentColor',
  ...(isSelected ? { 'stroke-width': 2.5, 'stroke-linejoin': 'round' } : { 'stroke-opacity': '.45', 'stroke-width': '.6' }),
});

/** The order in which marks are given lanes and labels. */
export const byImportance = (a: Mark, b: Mark): number => a.rank - b.rank || b.size - a.size || a.index - b.index;

export function tooltipOf({ feature, name, remark }: Mark): string {
  const shortened = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);
  return [remark, feature.type, name, formatLocation(feature.location)]
    .flatMap((text) => (text ? shortened(text) : []))
    .join(' · ');
}

/** Each colour that goes by type, named by the commonest types that have it. */
export function legendOf(marks: readonly Mark[]): LegendEntry[] {
  const mixed = new Set(marks.filter(({ origin }) => origin === 'feature').map(({ feature }) => typeOf(feature)));
  const byType = marks.filter(({ feature }) => !mixed.has(typeOf(feature)));
  const groups = [...groupBy(byType, ({ colour }) => colour)].sort((a, b) => a[1][0]!.rank - b[1][0]!.rank);
  return groups.map(([colour, members]) => {
    const types = [...groupBy(members, ({ feature }) => typeOf(feature))].sort((a, b) => b[1].length - a[1].length);
    const names = types.slice(0, 3).map(([type]) => type);
    return { colour, name: names.join(', ') + (types.length > 3 ? ', …' : '') };
  });
}

/** What a picture had no room for. */
export class Omissions {
  readonly undrawn: Set<Mark> = new Set();
  readonly unlabelled: Set<Mark> = new Set();
  cutSites: number = 0;
}
