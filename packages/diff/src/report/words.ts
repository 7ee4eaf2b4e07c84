import type { Feature, SeqRecord } from '@seq/core';
import { grouped } from '@seq/core/toolkit';

export const shortened = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** The first few items, and how many more there are. */
export const listed = (items: readonly string[], most: number): string =>
  items.length > most + 1 ? `${items.slice(0, most).join(', ')} and ${grouped(items.length - most)} more` : items.join(', ');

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
