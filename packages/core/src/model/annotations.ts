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

/** A publication or submission that a record cites. */
export interface Reference {
  /** The number by which `/citation` qualifiers refer to it. */
  readonly number?: number;
  /** The residues that it is about. */
  readonly ranges?: readonly (readonly [start: number, end: number])[];
  readonly authors?: readonly string[];
  readonly consortium?: string;
  readonly title?: string;
  readonly journal?: string;
  /** PubMed, MEDLINE and DOI identifiers. */
  readonly crossReferences?: readonly CrossReference[];
  readonly remark?: string;
  /** Fields that have no typed place above, under the file's own keys. */
  readonly other?: readonly Field[];
}

/** A record's header, in terms that the formats share. */
export interface Annotations {
  /** The sequence version: 3 for NC_000913.3. */
  readonly version?: number;
  readonly secondaryAccessions?: readonly string[];
  /** As the file words it: `DNA`, `ss-RNA`, `genomic DNA`. An mRNA may still be spelled with T. */
  readonly moleculeType?: string;
  readonly division?: string;
  /** The date of the last change, as `21-JUL-2008`. */
  readonly date?: string;
  readonly keywords?: readonly string[];
  /** The organism in free text, often with its common name. */
  readonly source?: string;
  /** The scientific name. */
  readonly organism?: string;
  /** The lineage, broadest rank first. */
  readonly taxonomy?: readonly string[];
  readonly references?: readonly Reference[];
  readonly crossReferences?: readonly CrossReference[];
  /** One string for each comment, its lines joined by `\n`. */
  readonly comments?: readonly string[];
  /** How to assemble the sequence from other records, as an INSDC location. */
  readonly contig?: string;
  /** Fields that have no typed place above, under the file's own keys. */
  readonly other?: readonly Field[];
}
