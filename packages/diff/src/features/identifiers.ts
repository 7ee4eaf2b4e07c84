import type { Feature } from '@seq/core';
import { NONE } from '../collections.js';
import type { MatchedBy } from '../results.js';
import { databaseOf } from './qualifiers.js';

/** A kind of name that stays with a feature from one version to the next. */
export interface Identifier {
  readonly name: MatchedBy;
  values(feature: Feature): readonly string[];
}

function valuesOf({ qualifiers }: Feature, name: string, otherName?: string): readonly string[] {
  let values: string[] | undefined;
  for (let at = 0; at < qualifiers.length; at++) {
    const qualifier = qualifiers[at]!;
    if ((qualifier[0] !== name && qualifier[0] !== otherName) || !qualifier[1]) continue;
    if (values) values.push(qualifier[1]);
    else values = [qualifier[1]];
  }
  return values ?? NONE;
}

const plain = (name: MatchedBy): Identifier => ({ name, values: (feature) => valuesOf(feature, name) });

const unversioned = (name: MatchedBy): Identifier => ({
  name,
  values: (feature) => valuesOf(feature, name).map((value) => value.replace(/\.\d{1,3}$/, '')),
});

export const PROTEIN_ID: Identifier = /* @__PURE__ */ plain('protein_id');
export const LOCUS_TAG: Identifier = /* @__PURE__ */ plain('locus_tag');
export const ACCESSIONS: readonly Identifier[] = [
  /* @__PURE__ */ unversioned('protein_id'),
  /* @__PURE__ */ unversioned('transcript_id'),
];

/** A feature's tags, present and former. RefSeq lists several former ones in one value. */
function tagsOf(feature: Feature): readonly string[] {
  const values = valuesOf(feature, 'locus_tag', 'old_locus_tag');
  return values.some((value) => /[,\s]/.test(value)) ? values.flatMap((value) => value.split(/[,\s]+/)) : values;
}

/** The identifiers to try once `/protein_id` and `/locus_tag` have settled the certain cases, the most trusted first. */
export function furtherIdentifiers(databases: readonly string[] | undefined): Identifier[] {
  const wanted = databases?.map((name) => name.replace(/:$/, '').toLowerCase());
  const isWanted = (value: string): boolean => wanted!.includes(databaseOf(value).toLowerCase());
  return [
    ...ACCESSIONS,
    LOCUS_TAG,
    { name: 'old_locus_tag', values: tagsOf },
    wanted ? { name: 'db_xref', values: (feature) => valuesOf(feature, 'db_xref').filter(isWanted) } : plain('db_xref'),
    plain('gene'),
    plain('label'),
  ];
}

/** Whether a gene's identifiers name this very feature. An exon or a domain only borrows them. */
export const ownsIdentifiers = ({ type }: Feature): boolean =>
  type === 'gene' || type === 'CDS' || type === 'source' || type === 'Protein' || type.endsWith('RNA');
