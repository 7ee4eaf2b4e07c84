// NCBI's programs refuse a qualifier that they do not know, and GFF3 and GTF bring many.
import type { Feature, Qualifier } from '@seq/core';

/** INSDC's qualifiers, and then those that only tables have. */
const KNOWN = `allele altitude anticodon artificial_location bio_material bound_moiety cell_line cell_type chromosome circular_RNA citation clone
  clone_lib codon_start collected_by collection_date compare country cultivar culture_collection db_xref dev_stage direction EC_number ecotype
  environmental_sample estimated_length exception experiment focus frequency function gap_type gene gene_synonym geo_loc_name germline haplogroup
  haplotype host identified_by inference isolate isolation_source lab_host lat_lon linkage_evidence locus_tag macronuclear map mating_type
  metagenome_source mobile_element_type mod_base mol_type ncRNA_class note number old_locus_tag operon organelle organism PCR_conditions PCR_primers
  phenotype plasmid pop_variant product protein_id proviral pseudo pseudogene rearranged recombination_class regulatory_class replace
  ribosomal_slippage rpt_family rpt_type rpt_unit_range rpt_unit_seq satellite segment serotype serovar sex specimen_voucher standard_name strain
  sub_clone sub_species sub_strain tag_peptide tissue_lib tissue_type trans_splicing transgenic transl_except transl_table translation type_material
  variety codon_recognized gene_desc gene_syn go_component go_function go_process prot_desc prot_note transcript_id`;

/** What holds GFF3's hierarchy and types in a record. */
const BOOKKEEPING = /^(ID|Parent|Derives_from|Name|so_type|part_id|part_name)$/;

let known: ReadonlySet<string> | undefined;

const isFromTable = (feature: Feature): boolean =>
  feature.soType !== undefined || feature.qualifiers.some(([name]) => BOOKKEEPING.test(name));

/** The qualifiers to write for a feature. One that came from GFF3, GTF or BED keeps only those that NCBI knows. */
export function submittable(feature: Feature): readonly Qualifier[] {
  if (!isFromTable(feature)) return feature.qualifiers;
  known ??= new Set(KNOWN.split(/\s+/));
  const kept = feature.qualifiers.filter(([name]) => known!.has(name) && !feature.assumed?.includes(name));
  // A misc_feature must say what it is.
  const what = feature.type === 'misc_feature' && !feature.has('note') ? (feature.get('so_type') ?? feature.soType) : undefined;
  return what ? [...kept, ['note', what]] : kept;
}

/** Whether a feature only marks the first or last codon of a CDS, which the CDS says already. */
export const isCodonMark = (feature: Feature): boolean => /^(start|stop)_codon$/.test(feature.get('so_type') ?? '');
