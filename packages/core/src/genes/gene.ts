import type { LocationPart } from '../location/parts.js';
import type { Feature } from '../model/feature.js';

/** A gene with its transcripts. */
export interface Gene {
  /** The `gene` feature. It is absent where the record has only the gene's RNAs or CDSs. */
  readonly feature?: Feature;
  /** Its `/gene_id`, `/locus_tag`, `/ID` or `/gene`, whichever is found first. */
  readonly id?: string;
  /** Its symbol, such as `lacZ`. */
  readonly name?: string;
  readonly transcripts: readonly Transcript[];
}

/** One RNA with the protein that it codes for. An RNA with several CDSs gives one transcript for each. */
export interface Transcript {
  readonly gene: Gene;
  /** The mRNA, tRNA or other RNA. It is absent where the record has only the CDS, as in most bacteria. */
  readonly feature?: Feature;
  /** Its `/transcript_id` or `/ID`. */
  readonly id?: string;
  readonly cds?: Feature;
  /** From 5' to 3', each on its own strand. Without an RNA, they are the parts of the CDS. */
  readonly exons: readonly LocationPart[];
  /** The stretches of the exons before the CDS. */
  readonly fivePrimeUtr: readonly LocationPart[];
  /** The stretches of the exons after the CDS, which includes its stop codon. */
  readonly threePrimeUtr: readonly LocationPart[];
}

/** A record's features, seen as genes. Its methods take the record's own `Feature` objects. */
export interface GeneModel {
  /** In the order of their first features. */
  readonly genes: readonly Gene[];
  /** The gene that a feature is, or is part of. */
  geneOf(feature: Feature): Gene | undefined;
  /** The transcripts that an RNA or CDS gives, or that name an exon or the like as their part. */
  transcriptsOf(feature: Feature): readonly Transcript[];
  /** The features directly above one: a CDS's mRNA, or else its gene; an RNA's gene; whatever `/Parent` names. */
  parentsOf(feature: Feature): readonly Feature[];
  /** The features directly below one, in the record's order. */
  childrenOf(feature: Feature): readonly Feature[];
}
