// What GFF3 says through types, parents and phases, and INSDC through keys and qualifiers.
import type { Qualifier } from '@seq/core';
import { isGenePart } from '../keys.js';
import type { Group } from './group.js';
import { firstValue, type Row } from './row.js';
import { meaningOf } from './types.js';

const MAX_ANCESTORS = 8;
/** These programs annotate only bacteria and archaea, and name no genetic code on their lines. */
const PROKARYOTIC_SOURCE = /^(Prodigal|Pyrodigal|Prokka|Bakta)/i;

const ORGANELLES: Readonly<Record<string, string>> = {
  mitochondrion: 'mitochondrion',
  kinetoplast: 'mitochondrion:kinetoplast',
  plastid: 'plastid',
  chloroplast: 'plastid:chloroplast',
  apicoplast: 'plastid:apicoplast',
};

/** A feature's key, given what its children and parents show it to be. */
export function refinedKey({ key, rows, parents, children }: Group): string {
  const row = rows[0]!;
  if (row.isExact || row.attributes.has('gbkey')) return key;
  const has = (wanted: string): boolean => children.some(({ group }) => group.key === wanted);
  const isUnknown = !meaningOf(row.type);
  if (key === 'misc_RNA' && row.type !== 'pseudogenic_transcript' && has('CDS')) return 'mRNA';
  if ((isUnknown || (key === 'gene' && parents[0]?.key === 'gene')) && has('exon')) return has('CDS') ? 'mRNA' : 'misc_RNA';
  return key;
}

/** The `/gene` and `/locus_tag` by which a flat file ties a gene to its parts. */
function namesOfGene(row: Row): Qualifier[] {
  const [name, id, geneId] = [
    firstValue(row, 'gene_name') ?? firstValue(row, 'Name'),
    firstValue(row, 'ID'),
    firstValue(row, 'gene_id'),
  ];
  const tag = firstValue(row, 'locus_tag') ?? geneId ?? (row.attributes.has('gene') || (name && name !== id) ? undefined : id);
  const gene = firstValue(row, 'gene') ?? (name === tag ? undefined : name);
  const names: Qualifier[] = [];
  if (gene) names.push(['gene', gene]);
  if (tag) names.push(['locus_tag', tag]);
  return names;
}

function geneOf(group: Group): Group | undefined {
  let at: Group | undefined = group;
  for (let depth = 0; at && at.key !== 'gene' && depth < MAX_ANCESTORS; depth++) at = at.parents[0];
  return at?.key === 'gene' ? at : undefined;
}

/** The qualifiers that a line of another program implies. The caller adds those that the feature lacks. */
export function impliedQualifiers(group: Group, table: number): Qualifier[] {
  const { key, rows } = group;
  const row = rows[0]!;
  const gene = key === 'gene' || isGenePart(key) ? geneOf(group) : undefined;
  const implied = gene ? namesOfGene(gene.rows[0]!) : [];
  const meaning = meaningOf(row.type);
  const isSaid = meaning?.implies?.[0] === 'pseudo' ? row.attributes.has('pseudogene') : meaning?.key !== key;
  if (meaning?.implies && !isSaid) implied.push(meaning.implies);
  if (key === 'ncRNA' && !meaning?.implies) implied.push(['ncRNA_class', 'other']);
  if (key === 'regulatory' && !meaning?.implies) implied.push(['regulatory_class', 'other']);
  if (key === 'gap') implied.push(['estimated_length', `${row.end - row.start + 1}`]);
  const code = table || (PROKARYOTIC_SOURCE.test(row.source) ? 11 : 0);
  if (key === 'CDS' && code) implied.push(['transl_table', `${code}`]);
  const genome = key === 'source' ? firstValue(row, 'genome') : undefined;
  if (genome && Object.hasOwn(ORGANELLES, genome)) implied.push(['organelle', ORGANELLES[genome]!]);
  return implied;
}
