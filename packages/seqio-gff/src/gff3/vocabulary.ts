// How attribute names and INSDC qualifier names correspond.

const lookup = (table: Readonly<Record<string, string>>, name: string): string | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

const ATTRIBUTE_OF = {
  note: 'Note',
  db_xref: 'Dbxref',
  EC_number: 'ec_number',
  PCR_primers: 'pcr_primers',
  PCR_conditions: 'pcr_conditions',
};
const QUALIFIER_OF = {
  Note: 'note',
  Dbxref: 'db_xref',
  ec_number: 'EC_number',
  pcr_primers: 'PCR_primers',
  pcr_conditions: 'PCR_conditions',
};

/** Other programs' spellings. */
const SYNONYMS = {
  dbxref: 'db_xref',
  eC_number: 'EC_number',
  ncrna_class: 'ncRNA_class',
  'nat-host': 'host',
  'plasmid-name': 'plasmid',
  substrain: 'sub_strain',
};

/** NCBI hyphenates these qualifiers of a source. */
const HYPHENATED =
  /^(bio-material|cell-(line|type)|clone-lib|collected-by|collection-date|culture-collection|dev-stage|environmental-sample|identified-by|isolation-source|lab-host|lat-lon|mating-type|metagenome-source|specimen-voucher|sub-species|tissue-(lib|type)|type-material)$/;

const FLAGS =
  /^(pseudo|partial|trans_splicing|ribosomal_slippage|circular_RNA|environmental_sample|focus|germline|macronuclear|proviral|rearranged|transgenic)$/;

/** Whether INSDC defines a qualifier as having no value. */
export const isFlag = (name: string): boolean => FLAGS.test(name);

/** Whether an attribute says where a feature lies or how it was written, and so is no qualifier. */
export const isControl = (name: string): boolean =>
  /^(gbkey|part|start_range|end_range|is_ordered|Is_circular|derived|insdc_location|qualifier_list|stated_parent)$/.test(name);

/** Whether a comma in another program's attribute is text. Many leave it unescaped, and none of these is a list. */
export const isSingleValued = (name: string): boolean => /^(ID|Name|Target|Gap|product|description|gene|organism)$/.test(name);

/** Whether an attribute describes one line of a feature and not the whole. */
export const isPerLine = (name: string): boolean => /^(score|Target|Gap|part_id|part_name|exon_(number|id|version))$/.test(name);

/** Whether an attribute ties lines together. */
export const isLink = (name: string): name is 'ID' | 'Parent' | 'Derives_from' =>
  name === 'ID' || name === 'Parent' || name === 'Derives_from';

/** The qualifier that an attribute stands for. */
export function qualifierName(attribute: string, isExact: boolean): string {
  const name = lookup(QUALIFIER_OF, attribute) ?? (isExact ? attribute : lookup(SYNONYMS, attribute));
  return name ?? (HYPHENATED.test(attribute) ? attribute.replace('-', '_') : attribute);
}

/** A name that GFF3 leaves free for programs to use. */
export function freeName(name: string): string {
  const plain = name.replace(/[^\w.-]/g, '_');
  const free = /^[A-Z]/.test(plain) ? plain.toLowerCase() : plain;
  return free === '' || isControl(free) ? `${free}_` : free;
}

/** The attribute that holds a qualifier. */
export function attributeName(qualifier: string): string {
  if (/^(ID|Name|Alias|Parent|Target|Gap|Derives_from|Ontology_term)$/.test(qualifier)) return qualifier;
  return lookup(ATTRIBUTE_OF, qualifier) ?? freeName(qualifier);
}
