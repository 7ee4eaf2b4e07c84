import type { Annotations } from '@seq/core';
import { scientificName } from '../fields.js';

// GenBank names an organelle before the organism in SOURCE; EMBL gives it a line of its own.
const ORGANELLES = [
  ['mitochondrion', 'Mitochondrion'],
  ['chloroplast', 'Plastid:Chloroplast'],
  ['apicoplast', 'Plastid:Apicoplast'],
  ['kinetoplast', 'Mitochondrion:Kinetoplast'],
  ['plastid', 'Plastid'],
] as const;

type Origin = Pick<Annotations, 'source' | 'organism' | 'organelle'>;

/** The model's fields for the text of OS and OG. */
export function readOrigin(species: string, organelle: string): Origin {
  const word = species && ORGANELLES.find(([, name]) => name === organelle)?.[0];
  return { organism: scientificName(species), ...(word ? { source: `${word} ${species}` } : { source: species, organelle }) };
}

/** The text of OS and OG, and whether they leave out what `source` says. */
export function originLines({ source = '', organism, organelle }: Origin): {
  species: string;
  organelle?: string;
  isLossy: boolean;
} {
  const found = organelle ? undefined : ORGANELLES.find(([word]) => source.startsWith(`${word} `));
  const named = source.slice(found ? found[0].length + 1 : 0);
  const agrees = !organism || named === organism || named.startsWith(`${organism} (`);
  return { species: agrees ? named : organism, organelle: organelle ?? found?.[1], isLossy: !agrees && source !== '' };
}
