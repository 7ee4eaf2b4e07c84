/** Any value that JSON can hold. */
export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue | undefined };

/**
 * Hints on how a file laid a value out, such as where it broke a line, under keys that the format chooses.
 * They never carry meaning, and a writer follows one only if it still fits the value.
 */
export type Layout = Readonly<Record<string, JsonValue | undefined>>;

/** A named value. Lists of these keep order and repeats. */
export type Field = readonly [name: string, value: string];

/** A pointer to an entry in another database. */
export interface CrossReference {
  readonly database: string;
  readonly id: string;
  /** Further identifiers or remarks that the file gives after the id. */
  readonly details?: readonly string[];
}

/** One of UniProt's names for a protein or gene, such as `Full=Insulin {ECO:0000305}`. */
export interface Term {
  /** `Full`, `Short` or `EC` for a protein; `Name`, `Synonyms`, `OrderedLocusNames` or `ORFNames` for a gene. */
  readonly kind: string;
  readonly value: string;
  /** Evidence tags, such as `ECO:0000269|PubMed:1234`. */
  readonly evidence?: readonly string[];
}

/** A name of a protein, or of one of its parts, with its short forms and EC numbers. */
export interface ProteinName {
  /** `RecName`, `AltName` or `SubName`. */
  readonly category: string;
  readonly terms: readonly Term[];
}

/** What UniProt's DE, GN, OH and PE lines say. */
export interface ProteinAnnotations {
  readonly names?: readonly ProteinName[];
  /** The names of each domain that has a function of its own. */
  readonly includes?: readonly (readonly ProteinName[])[];
  /** The names of each chain that is cut from it. */
  readonly contains?: readonly (readonly ProteinName[])[];
  /** `Precursor`, `Fragment` or `Fragments`, each of the kind `Flags`. */
  readonly flags?: readonly Term[];
  /** The names of each gene that codes for it. */
  readonly genes?: readonly (readonly Term[])[];
  /** A virus's hosts, as `NCBI_TaxID=562; Escherichia coli.` */
  readonly hosts?: readonly string[];
  /** As `1: Evidence at protein level`. */
  readonly existence?: string;
  /** Evidence tags for keywords, each under its keyword. */
  readonly keywordEvidence?: readonly Field[];
  /** Evidence tags for `taxonId`. */
  readonly taxonEvidence?: readonly string[];
}

/** A dated event in a record's life, from a DT line. */
export interface HistoryEntry {
  readonly date: string;
  /** As the file words it: `Rel. 79, Created`, `sequence version 1`. */
  readonly event: string;
}

/** A publication or submission that a record cites. */
export interface Reference {
  /** The number by which `/citation` qualifiers refer to it. */
  readonly number?: number;
  /** The residues that it is about. */
  readonly ranges?: readonly (readonly [start: number, end: number])[];
  /** What it is cited for: GenBank's `sites`, or UniProt's `NUCLEOTIDE SEQUENCE [MRNA].` */
  readonly scope?: string;
  /** Each as `Surname A.B.`, whichever way the file spells that. */
  readonly authors?: readonly string[];
  readonly consortium?: string;
  readonly title?: string;
  readonly journal?: string;
  /** Identifiers under `PubMed`, `MEDLINE`, `DOI` and others. */
  readonly crossReferences?: readonly CrossReference[];
  readonly remark?: string;
  /** UniProt's evidence tags. */
  readonly evidence?: readonly string[];
  /** Fields that have no typed place above, under the file's own keys. */
  readonly other?: readonly Field[];
}

/** A record's header, in terms that the formats share. */
export interface Annotations {
  /** The sequence version: 3 for NC_000913.3. */
  readonly version?: number;
  readonly secondaryAccessions?: readonly string[];
  /** The part of the accession that an excerpt from NCBI covers, as an INSDC location. */
  readonly region?: string;
  /** As the file words it: `DNA`, `ss-RNA`, `genomic DNA`. An mRNA may still be spelled with T. */
  readonly moleculeType?: string;
  readonly division?: string;
  /** EMBL's data class, unless it is the standard one; UniProt's `Reviewed` or `Unreviewed`. */
  readonly dataClass?: string;
  /** The date of the last change, as `21-JUL-2008`. */
  readonly date?: string;
  /** Oldest first. A writer gives the last entry the record's `date`. */
  readonly history?: readonly HistoryEntry[];
  readonly keywords?: readonly string[];
  /** The organism in free text, often with its common name. */
  readonly source?: string;
  /** The scientific name. */
  readonly organism?: string;
  /** The lineage, broadest rank first. */
  readonly taxonomy?: readonly string[];
  /** The organism's number in NCBI's taxonomy, where the header gives it. */
  readonly taxonId?: number;
  /** The organelle or plasmid that the sequence lies in, where the header has a line for it. */
  readonly organelle?: string;
  readonly references?: readonly Reference[];
  readonly crossReferences?: readonly CrossReference[];
  /** One string for each comment, its lines joined by `\n`. */
  readonly comments?: readonly string[];
  /** How to assemble the sequence from other records, as an INSDC location. */
  readonly contig?: string;
  /** How many records a WGS, TSA or TLS master record stands for. It has no residues, and its length is 0. */
  readonly recordCount?: number;
  readonly protein?: ProteinAnnotations;
  /** Fields that have no typed place above, under the file's own keys. */
  readonly other?: readonly Field[];
}
