import type { Feature } from '@seq/core';
import { COLOURS } from '../svg/palette.js';

/** Feature types that share a colour. */
export interface Kind {
  readonly colour: string;
  /** The lower gets a lane and a label first. */
  readonly rank: number;
  readonly types: string;
}

export const CODING: Kind = { colour: COLOURS.sky, rank: 0, types: ' cds ' };
export const RNA: Kind = { colour: COLOURS.purple, rank: 0, types: ' trna rrna ncrna tmrna misc_rna snrna snorna scrna mirna ' };
export const GENE: Kind = {
  colour: '#c3d9ee',
  rank: 1,
  types: ' gene mrna exon pseudogene transcript prim_transcript precursor_rna ',
};
export const ORIGIN: Kind = { colour: COLOURS.yellow, rank: 0, types: ' rep_origin orit origin_of_replication ori centromere ' };
const OTHER: Kind = { colour: COLOURS.grey, rank: 2, types: '' };

const KINDS: readonly Kind[] = [
  CODING,
  RNA,
  GENE,
  ORIGIN,
  { colour: COLOURS.green, rank: 1, types: ' promoter enhancer regulatory rbs -10_signal -35_signal tata_signal protein_bind ' },
  { colour: COLOURS.vermilion, rank: 1, types: ' terminator polya_signal polya_site ' },
  { colour: COLOURS.orange, rank: 2, types: ' ltr repeat_region mobile_element transposable_element repeat_unit ' },
];

/** The type, or for `regulatory` the class that was once a type of its own, such as `terminator`. */
export const typeOf = (feature: Feature): string =>
  (feature.type === 'regulatory' && feature.get('regulatory_class')) || feature.type;

export function kindOf(feature: Feature): Kind {
  const find = (type: string): Kind | undefined => KINDS.find(({ types }) => types.includes(` ${type.toLowerCase()} `));
  return find(typeOf(feature)) ?? find(feature.type) ?? OTHER;
}

const NAMES = ['label', 'ApEinfo_label', 'standard_name', 'Name', 'region_name'];
const GENE_NAMES = ['gene', 'product', 'locus_tag', 'name'];
const DETAILS = ['mobile_element_type', 'rpt_family', 'bound_moiety', 'regulatory_class', 'site_type', 'product', 'name', 'note'];

/** A note's first clause, without the words that Geneious puts before it. */
function gistOf(note: string): string {
  const [clause = ''] = note.replace(/^Geneious (type|name): /, '').split('; ', 1);
  const bracket = clause.lastIndexOf(' (');
  return bracket > 0 && !clause.includes(')', bracket) ? clause.slice(0, bracket) : clause;
}

function firstOf(feature: Feature, qualifiers: readonly string[]): string | undefined {
  for (const name of qualifiers) {
    const value = feature.get(name)?.trim();
    if (!value || value === 'hypothetical protein' || value === 'other') continue;
    if (name === 'regulatory_class') return value.replaceAll('_', ' ');
    return name === 'note' ? gistOf(value) : value.replace(/^"(?=[^"]*$)/, '');
  }
  return undefined;
}

/** What people call a feature, or `""` if its qualifiers do not say. */
export function featureName(feature: Feature): string {
  // On a site or a repeat, /gene names the gene around it and not the feature itself.
  const isGene = [CODING, RNA, GENE].includes(kindOf(feature));
  const name = firstOf(feature, NAMES) ?? firstOf(feature, isGene ? GENE_NAMES : DETAILS);
  if (name || isGene) return name ?? firstOf(feature, DETAILS) ?? '';
  const gene = firstOf(feature, GENE_NAMES);
  return gene && feature.type === 'intron' ? `${gene} intron` : (gene ?? '');
}
