/**
 * One difference within a chain: `referenceLength` residues of the reference stand against `queryLength` of the query.
 * Equal lengths of 1 are a substitution, and a length of 0 is a gap. If both are longer, the two stretches are unrelated.
 */
export interface ChainEdit {
  /** The edit's first position in the reference. If it has none there, the position that it goes before. */
  readonly referenceStart: number;
  readonly referenceLength: number;
  /** The edit's lowest position in the query as it was given, on either strand. If it has none, the position that it goes before. */
  readonly queryStart: number;
  readonly queryLength: number;
}

/**
 * A stretch of a reference aligned to a stretch of a query. Positions count from 1 and include the end. Where a chain crosses the
 * origin of a circle they count on, as in GFF3: on a circle of 100 bases, 103 is base 3.
 */
export interface Chain {
  /** The index of the record among the references. */
  readonly reference: number;
  /** The index of the record among the queries. */
  readonly query: number;
  /** On strand -1, `referenceStart` faces `queryEnd`. */
  readonly strand: 1 | -1;
  readonly referenceStart: number;
  readonly referenceEnd: number;
  readonly queryStart: number;
  readonly queryEnd: number;
  /** In order along the reference, each gap at its leftmost place there. All residues between them match. */
  readonly edits: readonly ChainEdit[];
  /** The number of residues that match. */
  readonly matches: number;
  /** The number of residues that face another: the matches and the substitutions. */
  readonly aligned: number;
  /**
   * Absent in a primary chain; no base is aligned by two primary chains. Otherwise the side that holds an extra copy: with `query`,
   * no other chain aligns these bases of the query, though one may align those of the reference.
   */
  readonly copyIn?: 'reference' | 'query';
}
