/** A range in Open Vector Editor: counted from 0, with both ends included. Across the origin, the start is after the end. */
export interface OveRange {
  start: number;
  end: number;
}

/** A feature, primer or part in Open Vector Editor. */
export interface OveAnnotation extends OveRange {
  id?: string | number;
  name?: string;
  type?: string;
  strand?: number;
  forward?: boolean;
  /** `NONE` for a feature that has no strand. */
  arrowheadType?: string;
  color?: string;
  /** The parts of a join. */
  locations?: OveRange[];
  /** The qualifiers. A flag has the value `true`. */
  notes?: Record<string, (string | number | boolean)[]>;
  /** A primer's own sequence. */
  bases?: string;
}

/** Open Vector Editor's `sequenceData`. The editor takes lists of annotations, and gives back objects keyed by id. */
export interface OveData<Annotations = OveAnnotation[] | Record<string, OveAnnotation>> {
  name?: string;
  description?: string;
  sequence?: string;
  circular?: boolean;
  isRna?: boolean;
  /** A protein's positions count three for each residue. */
  isProtein?: boolean;
  proteinSequence?: string;
  features?: Annotations;
  primers?: Annotations;
  parts?: Annotations;
}

/** The id of an annotation that stands for a feature, or for one piece of it. */
export const idOf = (index: number, piece: number): string => `seq-${index}-${piece}`;

/** The inverse of `idOf`. An annotation that was made in the editor has an id of another shape. */
export function readId(id: OveAnnotation['id']): { index: number; piece: number } | undefined {
  const [, index, piece] = /^seq-(\d+)-(\d+)$/.exec(String(id)) ?? [];
  return index ? { index: Number(index), piece: Number(piece) } : undefined;
}

// Open Vector Editor 0.8 turns any other type into misc_feature as it loads.
const KNOWN_TYPES = `-10_signal -35_signal 3'clip 3'utr 5'clip 5'utr allele assembly_gap attenuator c_region caat_signal cds centromere
conserved d-loop d_segment enhancer exon gap gc_signal gene het idna intron j_region ltr m_rna mat_peptide misc_binding
misc_difference misc_marker misc_part misc_recomb misc_rna misc_signal misc_structure mobile_element modified_base mrna n_region
ncrna old_sequence operator operon orit plasmid polya_signal polya_site precursor_rna prim_transcript primer_bind promoter
proprotein protein protein_bind protein_domain rbs regulatory rep_origin repeat_region repeat_unit rrna s_mutation s_region satellite
scrna secstr sig_peptide site snorna snrna source start stem_loop stop sts tag tata_signal telomere terminator tmrna transit_peptide
transposon trna unsure v_region v_segment variation`;

/** Whether the editor may have made `type` of `old` by itself, with no change by the user. */
export function isSameType(old: string, type: string): boolean {
  const name = old.toLowerCase();
  return name === type.toLowerCase() || (type === 'misc_feature' && !KNOWN_TYPES.split(/\s/).includes(name));
}
