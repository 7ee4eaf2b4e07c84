import type { Feature, SeqRecord } from '@seq/core';

/** A whole number with commas between its thousands. */
export const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Text from a file with its control characters spelled out, so that they are shown and not obeyed. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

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
