// How Sequence Ontology types and INSDC feature keys correspond.
import type { Feature, Qualifier } from '@seq/core';

/** What a type stands for: a key, and perhaps a qualifier that narrows it. */
export interface Meaning {
  readonly key: string;
  readonly implies?: Qualifier;
}

/** Each entry is a key, then the type that is written for it with its SO accession, then other types that are read as it. */
const KEYS = `gene gene:704 protein_coding_gene|mRNA mRNA:234|CDS CDS:316 cds|exon exon:147 pseudogenic_exon noncoding_exon coding_exon|intron intron:188
5'UTR five_prime_UTR:204 five_prime_utr 5UTR|3'UTR three_prime_UTR:205 three_prime_utr 3UTR|tRNA tRNA:253|rRNA rRNA:252|tmRNA tmRNA:584|ncRNA ncRNA:655
misc_RNA transcript:673 processed_transcript unconfirmed_transcript noncoding_transcript RNA|precursor_RNA primary_transcript:185 pre_miRNA miRNA_primary_transcript
misc_feature sequence_feature:110 region biological_region polypeptide_region|repeat_region repeat_region:657|operon operon:178|gap gap:730
mobile_element mobile_genetic_element:1037|rep_origin origin_of_replication:296 oriC oriV|oriT oriT:724|regulatory regulatory_region:5836
sig_peptide signal_peptide:418 signal_peptide_region_of_CDS|transit_peptide transit_peptide:725 transit_peptide_region_of_CDS
mat_peptide mature_protein_region:419 mature_protein_region_of_CDS|propeptide propeptide:1062 propeptide_region_of_CDS
misc_binding binding_site:409|protein_bind protein_binding_site:410|primer_bind primer_binding_site:5850|STS STS:331|D-loop D_loop:297
misc_difference sequence_difference:413|variation sequence_alteration:1059|unsure sequence_uncertainty:1086|modified_base modified_DNA_base:305
misc_recomb recombination_feature:298 recombination_region|misc_structure sequence_secondary_structure:2|stem_loop stem_loop:313|polyA_site polyA_site:553
C_region C_gene_segment:478|V_segment V_gene_segment:466|D_segment D_gene_segment:458|J_segment J_gene_segment:470|iDNA iDNA:723
N_region N_region:1835|S_region S_region:1836|V_region V_region:1833|centromere centromere:577|telomere telomere:624`;

/** Types that are one class of a key. `type=value` gives the qualifier's value where it is not the type's own name. */
const CLASSES: readonly (readonly [key: string, qualifier: string, types: string])[] = [
  [
    'ncRNA',
    'ncRNA_class',
    `lnc_RNA=lncRNA lncRNA lincRNA=lncRNA antisense_RNA guide_RNA hammerhead_ribozyme miRNA piRNA rasiRNA ribozyme
    RNase_MRP_RNA RNase_P_RNA scRNA siRNA snoRNA snRNA SRP_RNA telomerase_RNA vault_RNA Y_RNA`,
  ],
  [
    'regulatory',
    'regulatory_class',
    `attenuator CAAT_signal enhancer GC_rich_promoter_region=GC_signal insulator locus_control_region
    minus_10_signal minus_35_signal polyA_signal_sequence promoter ribosome_entry_site=ribosome_binding_site riboswitch silencer TATA_box terminator`,
  ],
  [
    'repeat_region',
    'rpt_type',
    'long_terminal_repeat direct_repeat=direct inverted_repeat=inverted tandem_repeat=tandem dispersed_repeat=dispersed',
  ],
  ['repeat_region', 'rpt_family', 'CRISPR'],
  ['mobile_element', 'mobile_element_type', 'transposable_element=transposon retrotransposon integron'],
];

/** Keys that are obsolete, or that share a type with another key. They are written with `gbkey`. */
const OTHER_KEYS = `source=region assembly_gap=gap prim_transcript=primary_transcript LTR=long_terminal_repeat RBS=ribosome_entry_site
  -10_signal=minus_10_signal -35_signal=minus_35_signal TATA_signal=TATA_box GC_signal=GC_rich_promoter_region polyA_signal=polyA_signal_sequence
  misc_signal=regulatory_region conflict=sequence_conflict old_sequence=sequence_difference repeat_unit=repeat_unit Protein=polypeptide`;

interface Tables {
  readonly meanings: Map<string, Meaning>;
  /** By key, or by `key/value` for a class. */
  readonly types: Map<string, string>;
}

let tables: Tables | undefined;

function buildTables(): Tables {
  const [meanings, types] = [new Map<string, Meaning>(), new Map<string, string>()];
  const pairs = (list: string): string[][] => list.split(/\s+/).map((entry) => entry.split('='));
  for (const [key, type] of pairs(OTHER_KEYS)) {
    meanings.set(key!, { key: key! });
    types.set(key!, type!);
  }
  for (const entry of KEYS.split(/[|\n]/)) {
    const [key, usual, ...others] = entry.split(' ') as [string, string, ...string[]];
    const [type, accession] = usual.split(':') as [string, string];
    for (const name of [key, type, `SO:${accession.padStart(7, '0')}`, ...others]) meanings.set(name, { key });
    types.set(key, type);
  }
  for (const [key, qualifier, list] of CLASSES) {
    for (const [type, value = type!] of pairs(list)) {
      meanings.set(type!, { key, implies: [qualifier, value] });
      if (!types.has(`${key}/${value}`)) types.set(`${key}/${value}`, type!);
      if (!types.has(type!)) types.set(type!, type!);
    }
  }
  const pseudo = { pseudogene: 'gene', pseudogenic_transcript: 'misc_RNA', pseudogenic_tRNA: 'tRNA', pseudogenic_rRNA: 'rRNA' };
  for (const [type, key] of Object.entries(pseudo)) meanings.set(type, { key, implies: ['pseudo', null] });
  return { meanings, types };
}

/** What a type stands for, if INSDC has a key for it. */
export function meaningOf(type: string): Meaning | undefined {
  return (tables ??= buildTables()).meanings.get(type) ?? (type.endsWith('_gene') ? { key: 'gene' } : undefined);
}

/** The key that a type and a `gbkey` attribute stand for, before the line's place in the file is considered. */
export function keyOf(type: string, gbkey: string | undefined, isExact: boolean): string {
  const plain = meaningOf(type)?.key ?? 'misc_feature';
  if (gbkey === undefined || isExact) return gbkey ?? plain;
  // NCBI gives an exon the key of its RNA, and names a few features as its own data model does.
  if (gbkey === 'Src') return 'source';
  return plain === 'exon' || type.endsWith('_codon') || /^(|Gene|Prot|Region|Site|Comment)$/.test(gbkey) ? plain : gbkey;
}

/** The type to write for a feature. */
export function typeOf(feature: Feature, isProtein: boolean): string {
  const { types } = (tables ??= buildTables());
  const { type: key } = feature;
  if (key === 'gene' && (feature.has('pseudo') || feature.has('pseudogene'))) return 'pseudogene';
  const qualifier = CLASSES.find(([one]) => one === key)?.[1];
  const narrow = qualifier && types.get(`${key}/${feature.get(qualifier)}`);
  return narrow || (types.get(key) ?? (isProtein ? 'polypeptide_region' : 'sequence_feature'));
}

/** Whether a type can stand for a whole sequence. */
export const isLandmarkType = (type: string): boolean =>
  /^(region|source|chromosome|chromosome_arm|contig|supercontig|ultracontig|scaffold|plasmid|databank_entry|SO:0000001)$/.test(
    type,
  );

/** Whether a line of this type marks a codon as selenocysteine or pyrrolysine. */
export const isRecodedType = (type: string): boolean =>
  /^(stop_codon_redefined_as_)?([sS]elenocysteine|[pP]yrrolysine)$/.test(type);
