// What GFF3 says through types and parents, and INSDC through keys and qualifiers.
import type { Qualifier } from '@seq/core';
import { isGenePartKey, isTranscriptKey } from '@seq/core/toolkit';
import type { Head, Linked } from './group.js';
import { type Meaning, meaningOf } from './types.js';

const MAX_ANCESTORS = 8;
const NONE: readonly Qualifier[] = [];

const ORGANELLES: Readonly<Record<string, string>> = {
  mitochondrion: 'mitochondrion',
  kinetoplast: 'mitochondrion:kinetoplast',
  plastid: 'plastid',
  chloroplast: 'plastid:chloroplast',
  apicoplast: 'plastid:apicoplast',
};

/** A feature's key, given what its children and parents show it to be. */
export function refinedKey(group: Linked): string {
  const { key, first, parent } = group;
  if (!group.hasChildren || first.isExact || first.gbkey !== undefined) return key;
  if (key === 'misc_RNA' && first.type !== 'pseudogenic_transcript' && group.has('CDS')) return 'mRNA';
  const mayBeRna = !meaningOf(first.type) || (key === 'gene' && parent?.key === 'gene');
  return mayBeRna && group.has('exon') ? (group.has('CDS') ? 'mRNA' : 'misc_RNA') : key;
}

function asNames(gene: string | undefined, tag: string | undefined): Qualifier[] {
  const names: Qualifier[] = gene ? [['gene', gene]] : [];
  if (tag) names.push(['locus_tag', tag]);
  return names;
}

/** The `/gene` and `/locus_tag` by which a flat file ties a gene to its parts. */
function namesOfGene(row: Head): Qualifier[] {
  const [name, gene] = [row.get('gene_name') ?? row.get('Name'), row.get('gene')];
  const tag =
    row.get('locus_tag') ?? row.get('gene_id') ?? (gene !== undefined || (name && name !== row.id) ? undefined : row.id);
  return asNames(gene ?? (name === tag ? undefined : name), tag);
}

/** GTF often has no gene lines, and names the gene on each transcript. */
function namesOnTranscript(row: Head): Qualifier[] {
  const [name, tag] = [row.get('gene_name'), row.get('locus_tag') ?? row.get('gene_id')];
  return asNames(row.get('gene') ?? (name === tag ? undefined : name), tag);
}

/** The gene that a feature is, derives from, or lies below. */
export function geneOf(group: Linked): Linked | undefined {
  let at: Linked | undefined = group;
  for (let depth = 0; at && at.key !== 'gene' && depth < MAX_ANCESTORS; depth++) at = at.gene ?? at.parent;
  return at?.key === 'gene' ? at : undefined;
}

/** The names that a gene or one of its parts takes from the gene. */
export function geneNamesOf(group: Linked, isGtf: boolean): readonly Qualifier[] {
  if (group.key !== 'gene' && !isGenePartKey(group.key)) return NONE;
  const gene = geneOf(group);
  if (gene) return (gene.names ??= namesOfGene(gene.first));
  const transcript = !isGtf ? undefined : isTranscriptKey(group.key) ? group : group.parent;
  return transcript ? (transcript.names ??= namesOnTranscript(transcript.first)) : NONE;
}

/** The qualifiers that the type of another program's line implies. */
export function impliedByType({ key, first: row }: Linked, meaning: Meaning | undefined): readonly Qualifier[] {
  const implies = meaning?.implies;
  if (implies) return (implies[0] === 'pseudo' ? row.get('pseudogene') === undefined : meaning.key === key) ? [implies] : NONE;
  if (key === 'ncRNA') return [['ncRNA_class', 'other']];
  if (key === 'regulatory') return [['regulatory_class', 'other']];
  if (key === 'gap') return [['estimated_length', `${row.end - row.start + 1}`]];
  const genome = key === 'source' ? row.get('genome') : undefined;
  return genome && Object.hasOwn(ORGANELLES, genome) ? [['organelle', ORGANELLES[genome]!]] : NONE;
}
