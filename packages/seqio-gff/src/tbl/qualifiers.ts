// NCBI's programs refuse a qualifier that they do not know, and GFF3 and GTF bring many.
import { type Feature, type Gene, type GeneModel, geneModel, type Qualifier, type SeqRecord, type WriteContext } from '@seq/core';
import { addTo, isPseudo } from '@seq/core/toolkit';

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
/** What the reader may add for a type. */
const IMPLIED = /^(pseudo|ncRNA_class)$/;

const LEFT_OUT =
  "IDs, parents, codon lines and attributes that NCBI's programs do not know are left out; the option qualifiers=all keeps them";
const NO_PRODUCT = "a CDS has no product, which NCBI's programs require; none is made up";

let known: ReadonlySet<string> | undefined;

const isFromTable = (feature: Feature): boolean =>
  feature.soType !== undefined || feature.qualifiers.some(([name]) => BOOKKEEPING.test(name));

/** Codon lines only restate their CDS, and a source that names no organism would hide the one in the FASTA title. */
const isLeftOut = (feature: Feature): boolean =>
  /^(start|stop)_codon$/.test(feature.get('so_type') ?? '') || (feature.type === 'source' && !feature.has('organism'));

/** What NCBI requires of a feature, where GFF3 says it elsewhere: what an unclassed feature is, and the product of a CDS. */
function required(feature: Feature, model: GeneModel): Qualifier[] {
  const { type, soType } = feature;
  if (type === 'CDS') {
    const product = feature.has('product') ? undefined : model.transcriptsOf(feature)[0]?.feature?.get('product');
    return product ? [['product', product]] : [];
  }
  const isUnclassed = type === 'misc_feature' || feature.get('regulatory_class') === 'other';
  const what = isUnclassed && !feature.has('note') ? (feature.get('so_type') ?? soType) : undefined;
  return what ? [['note', what]] : [];
}

function isOfPseudogene(feature: Feature, model: GeneModel): boolean {
  const gene = model.geneOf(feature)?.feature;
  return isPseudo(feature) || (gene !== undefined && isPseudo(gene));
}

/** The `/locus_tag` that the reader made of a gene's `gene_id`. It puts that last, after the `/gene` that it made of the name. */
function derivedTag({ feature, transcripts }: Gene): string | undefined {
  const named = feature ?? transcripts[0]?.feature;
  const [symbol, tag] = named?.qualifiers.filter(([name]) => !IMPLIED.test(name)).slice(-2) ?? [];
  if (!named || symbol?.[0] !== 'gene' || tag?.[0] !== 'locus_tag') return undefined;
  const isDerived = symbol[1] === (named.get('gene_name') ?? named.get('Name')) && tag[1] === named.get('gene_id');
  return isDerived ? (tag[1] ?? undefined) : undefined;
}

/** The derived tags that a table can do without. A gene whose symbol is missing or shared has nothing else to be known by. */
function spareTags({ genes }: GeneModel): Set<string | null> {
  const bySymbol = new Map<string, Gene[]>();
  for (const gene of genes) if (gene.name) addTo(bySymbol, gene.name, gene);
  return new Set([...bySymbol.values()].flatMap(([gene, namesake]) => (namesake ? [] : (derivedTag(gene!) ?? []))));
}

/** A record's features, where those from GFF3, GTF or BED keep only what NCBI knows. */
export function forNcbi(record: SeqRecord, context: Pick<WriteContext, 'warn'>): readonly Feature[] {
  if (!record.features.some(isFromTable)) return record.features;
  const names = (known ??= new Set(KNOWN.split(/\s+/)));
  const model = geneModel(record);
  const spare = spareTags(model);
  return record.features.flatMap((feature) => {
    if (!isFromTable(feature)) return feature;
    const kept = feature.qualifiers.filter(([name]) => names.has(name));
    const isDropped = isLeftOut(feature);
    if (isDropped || kept.length < feature.qualifiers.length) context.warn('data-loss', LEFT_OUT);
    if (isDropped) return [];
    const stated = kept.filter(
      ([name, value]) => !feature.assumed?.includes(name) && !(name === 'locus_tag' && spare.has(value)),
    );
    const written = feature.with({ qualifiers: [...stated, ...required(feature, model)] });
    if (written.type === 'CDS' && !written.has('product') && !isOfPseudogene(feature, model))
      context.warn('missing-data', NO_PRODUCT);
    return written;
  });
}
