import type { Feature } from '@seq/core';
import type { Segment } from '../segment.js';

interface Identified {
  readonly id: string | undefined;
}

/** A feature on its way out, with the links that its lines are to state. */
export interface Entry {
  readonly feature: Feature;
  readonly segments: readonly Segment[];
  readonly type: string;
  id: string | undefined;
  readonly parents: readonly Identified[];
  readonly derivesFrom: readonly Identified[];
  /** The stretches of the exon features that name it as their parent. */
  readonly exons: readonly Segment[] | undefined;
  /** The ID of the mRNA that is made up to hold this CDS. `parents` and `derivesFrom` are then that mRNA's. */
  readonly placeholder: string | undefined;
}

/** The values of `ID`, `Parent` and `Derives_from` that a feature's qualifiers are held against. */
export interface Links {
  readonly ID: readonly string[];
  readonly Parent: readonly string[];
  readonly Derives_from: readonly string[];
  /** The `Parent` that is written in place of those. */
  readonly placeholder: string | undefined;
}

const NONE: readonly string[] = [];

export const idsOf = (entries: readonly Identified[]): readonly string[] =>
  entries.length === 0 ? NONE : entries.map(({ id }) => id!);

export const linksOf = ({ feature, id, parents, derivesFrom, placeholder }: Entry): Links => ({
  ID: id ? [id] : NONE,
  Parent: placeholder ? feature.getAll('Parent').filter(Boolean) : idsOf(parents),
  Derives_from: placeholder && !feature.has('Derives_from') ? NONE : idsOf(derivesFrom),
  placeholder,
});
