import type { Feature, SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import { transcriptOf } from './genes.js';
import type { Damage, ProteinDiff, ProteinEffect } from './results.js';

export const shortened = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** The first few items, and how many more there are. */
export const listed = (items: readonly string[], most: number, separator: string = ', '): string =>
  items.length > most + 1
    ? `${items.slice(0, most).join(separator)} and ${grouped(items.length - most)} more`
    : items.join(separator);

export const unitOf = ({ alphabet }: SeqRecord): string => (alphabet === 'protein' ? 'aa' : alphabet === 'rna' ? 'nt' : 'bp');

export function recordName({ accession, annotations, id }: SeqRecord): string {
  if (accession === 'unknown') return id || 'unnamed';
  const versioned = annotations.version === undefined ? accession : `${accession}.${annotations.version}`;
  return id && id !== accession && id !== versioned ? `${id} (${versioned})` : versioned;
}

const NAMING = [
  'gene',
  'label',
  'locus_tag',
  'standard_name',
  'mobile_element_type',
  'region_name',
  'product',
  'protein_id',
  'Name',
  'ID',
];

/** What a curator would call a feature, if it has a name. */
export function featureName(feature: Feature): string {
  for (const name of NAMING) {
    const value = feature.get(name);
    if (value) return shortened(value, 60);
  }
  return '';
}

/** Its name, with its locus tag if that is another. */
export function fullName(feature: Feature): string {
  const [name, tag] = [featureName(feature), feature.get('locus_tag')];
  return tag && tag !== name ? `${name} (${shortened(tag, 60)})` : name;
}

/** The name of a feature's transcript, where the gene's name does not say which it is. */
function transcriptName(record: SeqRecord, feature: Feature): [noun: string, name: string | null | undefined] | undefined {
  const transcript = transcriptOf(record, feature);
  if (!transcript) return undefined;
  const { id, feature: rna, cds, exons, gene } = transcript;
  if (gene.transcripts.length === 1) return rna && exons.length > 1 ? ['transcript', id] : undefined;
  const own = id ?? rna?.get('standard_name');
  if (own) return ['transcript', own];
  return rna?.has('product')
    ? ['transcript', rna.get('product')]
    : ['protein', cds?.get('protein_id') ?? cds?.get('ID') ?? cds?.get('product')];
}

/** Its full name, and that of its transcript. */
export function nameWithTranscript(record: SeqRecord, feature: Feature): string {
  const name = fullName(feature);
  const [noun, own] = transcriptName(record, feature) ?? [];
  return !own || own === name ? name : `${name && `${name}, `}${noun} ${shortened(own, 60)}`;
}

/** From the worst to the mildest. */
export const DAMAGE_NAMES: Readonly<Record<Damage, string>> = {
  frameshift: 'frameshift',
  'start-lost': 'lost start',
  'early-stop': 'early stop',
  'stop-lost': 'lost stop',
  'splice-donor-lost': 'splice donor lost',
  'splice-acceptor-lost': 'splice acceptor lost',
  interrupted: 'cut by a breakpoint',
  deleted: 'deleted',
};

export const EFFECT_NAMES: Readonly<Record<ProteinEffect, string>> = {
  frameshift: 'frameshift',
  'new-start': 'new start',
  'new-stop': 'new stop',
  'new-splicing': 'new splicing',
  'in-frame-indel': 'in-frame indel',
  'amino-acid-change': 'amino-acid change',
  silent: 'silent change',
};

export const PSEUDOGENE_FRAME = 'new frame in a former pseudogene';

/** The damage that a protein's line tells, and the effect whose place it takes there. */
const IN_PLACE_OF: Partial<Record<Damage, ProteinEffect>> = {
  frameshift: 'frameshift',
  'start-lost': 'new-start',
  'early-stop': 'new-stop',
  'stop-lost': 'new-stop',
};

/** What happened to a feature's product. */
export interface Outcome {
  readonly protein?: ProteinDiff;
  readonly damage?: readonly Damage[];
}

/** What happened to a protein, the worst first. */
export function proteinTerms({ protein, damage = [] }: Outcome): string[] {
  if (!protein) return [];
  const told = damage.filter((one) => IN_PLACE_OF[one]);
  const rest = protein.effects.filter((effect) => !told.some((one) => IN_PLACE_OF[one] === effect));
  // A frameshift that is no damage is one in what was a pseudogene.
  const names = rest.map((effect) => (effect === 'frameshift' ? PSEUDOGENE_FRAME : EFFECT_NAMES[effect]));
  return [...told.map((one) => DAMAGE_NAMES[one]), ...names];
}

/** The damage that `proteinTerms` does not tell. */
export const otherTerms = ({ protein, damage = [] }: Outcome): string[] =>
  damage.filter((one) => !protein || !IN_PLACE_OF[one]).map((one) => DAMAGE_NAMES[one]);

/** The first variants and any change of length, in brackets. A variant that ends the protein is shown however late it comes. */
export function proteinDetails({ variants, oldLength, newLength }: ProteinDiff, most: number): string {
  const last = variants.length > most + 1 && /fs$|\*/.test(variants.at(-1)!) ? variants.slice(-1) : [];
  const brief = (list: readonly string[]): string =>
    listed(
      list.map((variant) => shortened(variant, 5 * most)),
      most,
    );
  const details = [
    [brief(variants.slice(0, variants.length - last.length)), brief(last)].filter(Boolean).join(', then '),
    oldLength !== newLength && `${grouped(oldLength)} → ${grouped(newLength)} aa`,
  ].filter(Boolean);
  return details.length > 0 ? ` (${details.join('; ')})` : '';
}
