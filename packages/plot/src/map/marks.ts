import { type Feature, formatLocation, type SeqRecord } from '@seq/core';
import { groupBy } from '../layout/lanes.js';
import type { LegendEntry } from '../svg/sheet.js';
import { CODING, featureName, type Kind, kindOf, RNA, typeOf } from './kinds.js';
import { type Run, runsOf } from './runs.js';

/** A feature, ready to be drawn. */
export interface Mark {
  readonly feature: Feature;
  /** Its place among the record's features. */
  readonly index: number;
  readonly kind: Kind;
  readonly runs: readonly Run[];
  /** How many residues it covers. */
  readonly size: number;
  readonly name: string;
  readonly colour: string;
  readonly rank: number;
  readonly isDirected: boolean;
  /** Labelled only where the name fits inside. */
  readonly isQuiet?: boolean;
  readonly remark?: string;
}

const UNDIRECTED = /^(source|variation|misc_difference|gap|assembly_gap|unsure|modified_base|STS|repeat_region|intron)$/;

/** A mark for each feature that has a place on the record. */
export function marksOf(record: SeqRecord, wraps: boolean): Mark[] {
  return record.features.flatMap((feature, index) => {
    const runs = runsOf(feature, record.length, wraps);
    if (runs.length === 0) return [];
    const kind = kindOf(feature);
    const size = runs.reduce((sum, { blocks }) => blocks.reduce((total, [from, to]) => total + to - from, sum), 0);
    const isDirected = record.alphabet !== 'protein' && !UNDIRECTED.test(feature.type);
    return { feature, index, kind, runs, size, name: featureName(feature), colour: kind.colour, rank: kind.rank, isDirected };
  });
}

/** A `gene` that lies exactly where its product does would draw the same arrow twice. The product stays, and may take its name. */
export function withoutTwinGenes(marks: readonly Mark[], variety: (mark: Mark) => string = () => ''): Mark[] {
  const placeOf = (mark: Mark): string => `${variety(mark)} ${mark.runs.map((run) => [run.from, run.to, run.strand]).join()}`;
  return [...groupBy(marks, placeOf).values()].flatMap((twins) => {
    if (!twins.some(({ feature, kind }) => feature.type === 'mRNA' || kind === CODING || kind === RNA)) return twins;
    const gene = twins.find(({ feature }) => feature.type === 'gene');
    return twins.filter((mark) => mark !== gene).map((mark) => (gene && !mark.name ? { ...mark, name: gene.name } : mark));
  });
}

/** The order in which marks are given lanes and labels. */
export const byImportance = (a: Mark, b: Mark): number => a.rank - b.rank || b.size - a.size || a.index - b.index;

export function tooltipOf({ feature, name, remark }: Mark): string {
  const shortened = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);
  return [remark, feature.type, name, formatLocation(feature.location)]
    .flatMap((text) => (text ? shortened(text) : []))
    .join(' · ');
}

/** Each colour in use, named by the commonest types that have it. */
export function legendOf(marks: readonly Mark[]): LegendEntry[] {
  const groups = [...groupBy(marks, ({ colour }) => colour)].sort((a, b) => a[1][0]!.rank - b[1][0]!.rank);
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
}
